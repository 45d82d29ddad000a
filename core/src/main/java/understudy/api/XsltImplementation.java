package understudy.api;

import understudy.serialize.Output;
import understudy.serialize.chrome.ChromeOutput;
import understudy.xslt.XsltEngine;
import understudy.xslt.run.ResultDocument;

/** An XSLT processor together with the serializer that belongs to it. */
public record XsltImplementation(XsltEngine engine, Serializing serializing) {
  public interface Serializing {
    /** {@code forcesHtml} stands for a declaration of the html method. */
    Output of(ResultDocument result, boolean forcesHtml);
  }

  public static XsltImplementation xslt1(XsltEngine engine) {
    return new XsltImplementation(
        engine,
        (result, forcesHtml) -> new ChromeOutput(result.tree(), result.output(), forcesHtml));
  }
}
