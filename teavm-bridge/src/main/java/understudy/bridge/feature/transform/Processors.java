package understudy.bridge.feature.transform;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import understudy.api.XsltImplementation;
import understudy.bridge.feature.processor.Settings;
import understudy.bridge.feature.select.TraceScopes;
import understudy.exslt.FullExslt;
import understudy.serialize.w3c.W3cOutput;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.StringValue;
import understudy.xdm.Uris;
import understudy.xdm.atomic.Casts;
import understudy.xdm.atomic.Collation;
import understudy.xslt.XsltEngine;
import understudy.xslt.v1.Xslt1;
import understudy.xslt.v3.Xslt3;

/** Chooses the processor for a stylesheet. Each is assembled on first use. */
public final class Processors {
  private static @Nullable XsltImplementation xslt1;
  private static @Nullable XsltImplementation xsltproc;
  private static @Nullable XsltImplementation xslt3;

  private Processors() {}

  public static XsltImplementation xslt1() {
    if (xslt1 == null) {
      xslt1 = XsltImplementation.xslt1(FullExslt.addTo(Xslt1.engine()));
    }
    return xslt1;
  }

  /** XSLT 1.0 that sorts by code point unless told a language, where Chrome assumes English. */
  static XsltImplementation xsltproc() {
    if (xsltproc == null) {
      xsltproc =
          XsltImplementation.xslt1(FullExslt.addTo(Xslt1.engine(Collation.CODEPOINT::compare)));
    }
    return xsltproc;
  }

  public static XsltImplementation xslt3() {
    if (xslt3 == null) {
      XsltEngine engine = Xslt3.engine();
      TraceScopes.register(engine.vocabulary().functions());
      xslt3 =
          new XsltImplementation(
              engine,
              (result, forcesHtml) -> new W3cOutput(result.value(), result.output(), forcesHtml));
    }
    return xslt3;
  }

  /** Makes {@code XSLTProcessor} and pages run their stylesheets as XSLT 3.0. */
  @JSExport
  public static void useXslt3(Settings settings) {
    settings.useFlavor(Processors::xslt3);
  }

  /** Whether a stylesheet says that it is of a version after 1.x. */
  static boolean asksForXslt3(Node module) {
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
