package understudy.xslt.v1;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import understudy.xdm.XdmError;
import understudy.xml.XmlParser;
import understudy.xslt.Stylesheet;
import understudy.xslt.Transforms;
import understudy.xslt.XsltEngine;
import understudy.xslt.compile.CompileOptions;
import understudy.xslt.run.Invocation;

/** Bodies that are compiled when they first run, beside the same bodies compiled at once. */
class DeferredTemplatesTest {
  private static final XsltEngine ENGINE = Xslt1.engine();

  /** A namespace declaration keeps a template from waiting. This one makes nothing. */
  private static final String AT_ONCE = "<xsl:if test='0' xmlns:now='urn:now'/>";

  private static final String[] ELEMENTS =
      ("p;p class;xsl:apply-imports;xsl:apply-templates mode;xsl:attribute name;xsl:call-template name;"
              + "xsl:choose;xsl:comment;xsl:copy;xsl:copy-of select;xsl:element name;xsl:for-each select;"
              + "xsl:if test;xsl:message;xsl:number;xsl:otherwise;xsl:param name;xsl:sort;xsl:text;"
              + "xsl:value-of select;xsl:variable name;xsl:when test;xsl:with-param name;xsl:template name")
          .split(";");
  private static final String[] ATTRIBUTES =
      ("select test name mode count from value level format order data-type namespace terminate"
              + " use-attribute-sets xsl:use-attribute-sets xsl:version disable-output-escaping")
          .split(" ");
  private static final String[] VALUES =
      "a;a;a;b;$a;*;;f:a;g:a;{a};{;a b;(a, b);1;count(a);..;yes;any".split(";");

  @Test
  void compilesOnlyWhatRuns() {
    List<String> looked = new ArrayList<>();
    CompileOptions options = new CompileOptions();
    options.functions =
        (name, arity) -> {
          looked.add(name.local());
          return null;
        };
    String templates =
        """
        <xsl:template match='/'><xsl:if test='0'><xsl:value-of select='f:branch()'/></xsl:if>
          <xsl:value-of select='0 and f:runs()'/></xsl:template>
        <xsl:template name='idle'><xsl:value-of select='f:idle()'/></xsl:template>""";
    Stylesheet stylesheet =
        ENGINE.compile(XmlParser.parse(Transforms.sheet("1.0", templates), ""), options);
    assertEquals(List.of(), looked);

    Invocation invocation = new Invocation();
    invocation.source = XmlParser.parse("<a/>", "");
    stylesheet.transform(invocation);
    assertEquals(List.of("runs"), looked.stream().distinct().toList());
  }

  @Test
  void givesLateVariablesRoomInFramesThatAreOpen() {
    String templates =
        """
        <xsl:template match='*'><xsl:variable name='own' select='name()'/><xsl:apply-templates/>
          <xsl:if test='1'><xsl:variable name='late' select='concat($own, "!")'/>
            <xsl:apply-templates/><xsl:value-of select='$late'/></xsl:if>
          <xsl:value-of select='$own'/></xsl:template>""";
    assertEquals(
        "b!bb!ba!a", Transforms.asXml(ENGINE, Transforms.sheet("1.0", templates), "<a><b/></a>"));
  }

  @Test
  void leavesTheStackWhereBuiltInRulesTakeTurnsWithTemplates() {
    String templates = "<xsl:template match='a'><xsl:apply-templates/></xsl:template>";
    for (String outermost : List.of("a", "b")) {
      String inner = "<a><b>".repeat(9_000) + "end" + "</b></a>".repeat(9_000);
      String source = "<" + outermost + ">" + inner + "</" + outermost + ">";
      assertEquals("end", Transforms.asXml(ENGINE, Transforms.sheet("1.0", templates), source));
    }
  }

  @Test
  void findsTheSameStaticErrorsAndGivesTheSameResults() {
    Random random = new Random(1);
    int refused = 0;
    int cases = 8_000;
    for (int i = 0; i < cases; i++) {
      String body = content(random, 0);
      String idle = outcome("name='idle'", body);
      assertEquals(outcome("name='idle'", body + AT_ONCE), idle, body);
      assertEquals(outcome("match='a'", body + AT_ONCE), outcome("match='a'", body), body);
      refused += idle.startsWith("error") ? 1 : 0;
    }
    assertTrue(refused > cases / 10 && refused < cases * 9 / 10, refused + " were refused");
  }

  private static String outcome(String attribute, String body) {
    String template = "<xsl:template " + attribute + ">" + body + "</xsl:template>";
    try {
      return Transforms.asXml(ENGINE, Transforms.sheet("1.0", template), "<a>t<b/></a>");
    } catch (XdmError error) {
      return "error " + error.code();
    }
  }

  private static String content(Random random, int depth) {
    StringBuilder content = new StringBuilder();
    for (int left = random.nextInt(depth < 2 ? 3 : 2); left > 0 && depth < 4; left--) {
      String[] form = pick(random, ELEMENTS).split(" ");
      String extra = random.nextInt(3) == 0 ? pick(random, ATTRIBUTES) : "";
      content.append("<").append(form[0]);
      if (form.length > 1 && !form[1].equals(extra) && random.nextInt(12) > 0) {
        content.append(attribute(form[1], random.nextBoolean() ? "a" : pick(random, VALUES)));
      }
      content.append(extra.isEmpty() ? "" : attribute(extra, pick(random, VALUES))).append(">");
      if (form[0].equals("xsl:choose") && random.nextInt(4) > 0) {
        content.append("<xsl:when test='b'/>");
      }
      content.append(random.nextInt(6) == 0 ? "t" : "").append(content(random, depth + 1));
      content.append("</").append(form[0]).append(">");
    }
    return content.toString();
  }

  private static String attribute(String name, String value) {
    return " " + name + "='" + value + "'";
  }

  private static String pick(Random random, String[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
