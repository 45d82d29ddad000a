package understudy.api;

import java.util.function.Consumer;
import understudy.expr.Library;
import understudy.exslt.FullExslt;
import understudy.serialize.Output;
import understudy.serialize.w3c.W3cOutput;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.StringValue;
import understudy.xdm.Uris;
import understudy.xdm.atomic.Casts;
import understudy.xdm.atomic.Collation;
import understudy.xslt.XsltEngine;
import understudy.xslt.run.ResultDocument;
import understudy.xslt.v1.Xslt1;
import understudy.xslt.v3.Xslt3;

/** The processors that the polyfill does without, and the choice between XSLT 1.0 and 3.0. */
public final class XsltVersions {
  private XsltVersions() {}

  /** Chrome's XSLT 1.0, with all of EXSLT. */
  public static XsltImplementation xslt1() {
    return XsltImplementation.xslt1(() -> FullExslt.addTo(Xslt1.engine()));
  }

  /** The same, but it sorts by code point unless told a language, where Chrome assumes English. */
  public static XsltImplementation xsltproc() {
    return XsltImplementation.xslt1(
        () -> FullExslt.addTo(Xslt1.engine(Collation.CODEPOINT::compare)));
  }

  /** {@code additions} may add to the standard functions, or replace some. */
  public static XsltImplementation xslt3(Consumer<Library> additions) {
    return new XsltImplementation() {
      @Override
      XsltEngine assemble() {
        XsltEngine engine = Xslt3.engine();
        additions.accept(engine.vocabulary().functions());
        return engine;
      }

      @Override
      Output output(ResultDocument result, boolean forcesHtml) {
        return new W3cOutput(result.value(), result.output(), forcesHtml);
      }

      @Override
      public boolean isXslt3() {
        return true;
      }
    };
  }

  /** Gives a stylesheet to {@code xslt3} if it says that it is of a version after 1.x. */
  public static XsltChoice asDeclared(XsltImplementation xslt1, XsltImplementation xslt3) {
    return module -> asksForXslt3(module) ? xslt3 : xslt1;
  }

  private static boolean asksForXslt3(Node module) {
    Node root = module.outermostElement();
    if (root == null) {
      return false;
    }
    boolean isSimplified = !root.requireName().uri().equals(Uris.XSLT);
    String version = root.attributeValue(new QName("", isSimplified ? Uris.XSLT : "", "version"));
    return root.requireName().is(Uris.XSLT, "package")
        || root.attributeValue(QName.of("_version")) != null
        || (version != null && Casts.number(StringValue.of(version)) >= 2);
  }
}
