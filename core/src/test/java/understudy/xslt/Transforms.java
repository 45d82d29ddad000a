package understudy.xslt;

import understudy.serialize.OutputProperties;
import understudy.serialize.w3c.Serializer;
import understudy.xdm.Limits;
import understudy.xdm.TreeInfo;
import understudy.xdm.Uris;
import understudy.xml.XmlParser;
import understudy.xslt.compile.CompileOptions;
import understudy.xslt.run.Invocation;

/** Runs small stylesheets that are written in a test. */
public final class Transforms {
  private Transforms() {}

  public static String sheet(String version, String declarations) {
    return "<xsl:stylesheet version='"
        + version
        + "' xmlns:xsl='"
        + Uris.XSLT
        + "' xmlns:xs='"
        + Uris.XS
        + "' xmlns:f='urn:f' exclude-result-prefixes='xs f'>\n"
        + declarations
        + "</xsl:stylesheet>";
  }

  public static Stylesheet.Results run(XsltEngine engine, String stylesheet, String source) {
    Invocation invocation = new Invocation();
    invocation.source = XmlParser.parse(source, TreeInfo.loadedFrom("urn:source"), Limits.DEFAULT);
    return engine
        .compile(XmlParser.parse(stylesheet, "test.xsl"), new CompileOptions())
        .transform(invocation);
  }

  public static String asXml(XsltEngine engine, String stylesheet, String source) {
    return Serializer.serialize(
        run(engine, stylesheet, source).principal().value(),
        new OutputProperties().set("omit-xml-declaration", "yes"));
  }
}
