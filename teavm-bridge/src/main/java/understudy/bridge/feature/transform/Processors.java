package understudy.bridge.feature.transform;

import org.teavm.jso.JSExport;
import understudy.api.XsltChoice;
import understudy.api.XsltImplementation;
import understudy.api.XsltVersions;
import understudy.bridge.feature.processor.Settings;
import understudy.bridge.feature.select.TraceScopes;

/** The XSLT processors of the bundles that have more than one. */
public final class Processors {
  public static final XsltImplementation XSLT_1 = XsltVersions.xslt1();
  private static final XsltImplementation XSLTPROC = XsltVersions.xsltproc();
  private static final XsltImplementation XSLT_3 = XsltVersions.xslt3(TraceScopes::register);

  private Processors() {}

  /** Makes {@code XSLTProcessor} and pages run their stylesheets as XSLT 3.0. */
  @JSExport
  public static void useXslt3(Settings settings) {
    settings.use(XSLT_3);
  }

  /** The empty version leaves the choice to each stylesheet. */
  static XsltChoice choose(String version, boolean sortsLikeXsltproc) {
    XsltImplementation xslt1 = sortsLikeXsltproc ? XSLTPROC : XSLT_1;
    if (version.isEmpty()) {
      return XsltVersions.asDeclared(xslt1, XSLT_3);
    }
    return version.equals("3.0") ? XSLT_3 : xslt1;
  }
}
