package understudy.xslt.v1;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import understudy.serialize.chrome.ChromeOutput;
import understudy.xslt.Transforms;
import understudy.xslt.run.ResultDocument;

/** Where libxslt goes its own way. The expected values are those of Chromium 156's own XSLT. */
class LibxsltHabitsTest {
  private static final String SOURCE =
      "<r xmlns='urn:1' xmlns:p='urn:2' xmlns:q='urn:3' k=''><a xmlns:s='urn:4'/><b xmlns=''> </b></r>";

  private static DynamicTest habit(String name, String declarations, String body, String expected) {
    String stylesheet =
        Transforms.sheet(
            "1.0", declarations + "<xsl:template match='/'>" + body + "</xsl:template>");
    return DynamicTest.dynamicTest(
        name,
        () -> {
          ResultDocument result = Transforms.run(Xslt1.engine(), stylesheet, SOURCE).principal();
          assertEquals(expected, new ChromeOutput(result.tree(), result.output(), false).toParse());
        });
  }

  @TestFactory
  Stream<DynamicTest> carelessStylesheets() {
    return Stream.of(
        habit(
            "a parameter's content is ignored beside select",
            "<xsl:param name='p' select='1'>2</xsl:param>",
            "<xsl:value-of select='$p'/>",
            "1"),
        habit(
            "text before a parameter is dropped",
            "",
            "x<xsl:param name='p' select='1'/><xsl:value-of select='$p'/>",
            "1"),
        habit(
            "anything after the run of xsl:when ends it",
            "",
            "[<xsl:choose><xsl:when test='0'/>x<xsl:otherwise>o</xsl:otherwise></xsl:choose>]",
            "[]"),
        habit(
            "xsl:otherwise ends the branches",
            "",
            "<xsl:choose><xsl:when test='0'/><xsl:otherwise>o</xsl:otherwise><xsl:when test='1'/></xsl:choose>",
            "o"),
        habit(
            "some faults count only when they are reached",
            "",
            "ok<xsl:if test='0'><xsl:choose/><a b='}' xsl:use-attribute-sets='no:s'/></xsl:if>",
            "ok"),
        habit(
            "a parameter for no node is not evaluated",
            "",
            "ok<xsl:apply-templates select='none'><xsl:with-param name='p'><xsl:value-of select='$no'/></xsl:with-param></xsl:apply-templates>",
            "ok"),
        habit(
            "a sort key that breaks no tie is not evaluated",
            "",
            "<xsl:for-each select='*/*'><xsl:sort select='name()' order='descending'/><xsl:sort select='$no'/><xsl:value-of select='name()'/></xsl:for-each>",
            "ba"),
        habit(
            "nameless declarations and instructions are ignored",
            "<xsl:attribute-set/><xsl:decimal-format name='no:f'/>",
            "ok<xsl:processing-instruction/>",
            "ok"),
        habit("a number that is no expression is left out", "", "[<xsl:number value='('/>]", "[]"),
        habit(
            "an attribute set may be used in its own content",
            "<xsl:attribute-set name='s'><xsl:attribute name='k'><b xsl:use-attribute-sets='s'/></xsl:attribute></xsl:attribute-set>",
            "ok",
            "ok"),
        habit(
            "a pattern may end in a bar",
            "<xsl:template match='b|'>b</xsl:template><xsl:template match='|b'>none</xsl:template>",
            "<xsl:apply-templates select='*/b'/>",
            "b"),
        habit(
            "a key may match by any path",
            "<xsl:key name='k' match='./b' use='1'/>",
            "<xsl:value-of select=\"count(key('k', 1))\"/>",
            "1"),
        habit(
            "the first rule for an element's white space wins",
            "<xsl:preserve-space elements='b'/><xsl:strip-space elements='b'/>",
            "<xsl:value-of select='count(*/b/text())'/>",
            "1"));
  }

  @TestFactory
  Stream<DynamicTest> values() {
    return Stream.of(
        habit(
            "an attribute set sees the variables where it is used",
            "<xsl:attribute-set name='s'><xsl:attribute name='k'><xsl:value-of select='$v'/></xsl:attribute></xsl:attribute-set>",
            "<xsl:variable name='v' select='1'/><a xsl:use-attribute-sets='s'/>",
            "<a k=\"1\"/>"),
        habit(
            "a set's own attributes beat those of the sets it uses",
            "<xsl:attribute-set name='s'><xsl:attribute name='k'>own</xsl:attribute></xsl:attribute-set><xsl:attribute-set name='s' use-attribute-sets='t'/><xsl:attribute-set name='t'><xsl:attribute name='k'>used</xsl:attribute></xsl:attribute-set>",
            "<a xsl:use-attribute-sets='s'/>",
            "<a k=\"own\"/>"),
        habit(
            "namespaces come outermost first, and backwards",
            "",
            "<xsl:for-each select='*/*[1]/namespace::*'>[<xsl:value-of select='name()'/>]</xsl:for-each>",
            "[xml][q][p][][s]"),
        habit(
            "an undeclaration is a namespace node",
            "",
            "<xsl:value-of select='count(*/b/namespace::*[not(name())])'/>",
            "1"),
        habit(
            "a needless undeclaration is kept",
            "",
            "<a xmlns=''><xsl:copy-of select='*/b'/></a>",
            "<a xmlns=\"\"><b xmlns:p=\"urn:2\" xmlns:q=\"urn:3\"> </b></a>"),
        habit(
            "an element's content does not follow its attributes",
            "",
            "<xsl:value-of select='count(*/@k/following::*)'/>",
            "0"),
        habit(
            "a level that is not known is single",
            "",
            "<xsl:for-each select='*/*'><xsl:number level='all' count='*'/></xsl:for-each>",
            "12"),
        habit("the document is not numbered", "", "[<xsl:number/>]", "[]"),
        habit(
            "a percent sign before other text is swallowed",
            "",
            "<xsl:value-of select=\"concat(format-number(.5, '0% x'), format-number(-.5, '0;(0%)'))\"/>",
            "50 x(50%)"),
        habit(
            "node-set puts a string in a document",
            "",
            "<xsl:value-of xmlns:e='http://exslt.org/common' select=\"count(e:node-set('')/..)\"/>",
            "1"),
        habit(
            "a stylesheet's data keeps its white space",
            "<f:data> </f:data>",
            "<xsl:value-of select=\"count(document('')/*/f:data/text())\"/>",
            "1"));
  }

  @TestFactory
  Stream<DynamicTest> slipsThatPass() {
    return Stream.of(
        habit(
            "slashes can be repeated at the root",
            "",
            "<xsl:value-of select=\"concat(count(///@k), count(////b))\"/>",
            "11"),
        habit(
            "only the prefix of a name in a string is checked",
            "",
            "<xsl:value-of select=\"concat(system-property('xsl:(a'), function-available('xsl:(a'), count(key('xsl:(a', 1)))\"/>",
            "false0"),
        habit(
            "a number whose value fails is left out",
            "",
            "[<xsl:number value='POSITION()'/><xsl:number value='count(1)'/>]",
            "[]"),
        habit("a stray bracket cuts a value template off", "", "<o k='a{1}b}c'/>", "<o k=\"a1\"/>"),
        habit(
            "what follows id() in a pattern is ignored",
            "<xsl:template match=\"id('a'))\"/>",
            "x",
            "x"),
        habit(
            "a namespace node cannot take its element's prefix",
            "",
            "<xsl:element name='p:e' namespace='urn:p'><xsl:copy-of select='*/namespace::p'/></xsl:element>",
            "<p:e xmlns:p=\"urn:p\"/>"),
        habit(
            "a set's own attributes come first, and the first set that it uses wins",
            "<xsl:attribute-set name='s' use-attribute-sets='t u'><xsl:attribute name='a'></xsl:attribute></xsl:attribute-set><xsl:attribute-set name='t'><xsl:attribute name='b'>t</xsl:attribute></xsl:attribute-set><xsl:attribute-set name='u'><xsl:attribute name='b'>u</xsl:attribute><xsl:attribute name='c'></xsl:attribute></xsl:attribute-set>",
            "<o xsl:use-attribute-sets='s'/>",
            "<o a=\"\" b=\"t\" c=\"\"/>"));
  }

  @TestFactory
  Stream<DynamicTest> output() {
    return Stream.of(
        habit(
            "an empty comment is indented around",
            "<xsl:output indent='yes'/>",
            "<a><xsl:comment/></a>",
            "<a>\n  \n</a>"),
        habit(
            "an XHTML comment is not indented",
            "<xsl:output indent='yes' doctype-public='-//W3C//DTD XHTML 1.0 Strict//EN'/>",
            "<a><xsl:comment>c</xsl:comment><b/></a>",
            "<!DOCTYPE a PUBLIC \"-//W3C//DTD XHTML 1.0 Strict//EN\" \"\">\n<a>\n<!--c-->\n  <b></b>\n</a>"),
        habit(
            "HTML has no CDATA sections",
            "<xsl:output method='html' cdata-section-elements='b'/>",
            "<b>&lt;i></b>",
            "<b>&lt;i&gt;</b>"),
        habit(
            "an empty result has no doctype",
            "<xsl:output method='html' doctype-system='a'/>",
            "",
            ""),
        habit(
            "raw text ends with the first element in it",
            "<xsl:output method='html'/>",
            "<script>&lt;<b>&lt;</b>&lt;</script>",
            "<script><<b><</b>&lt;</script>"),
        habit(
            "an unknown method undoes a known one",
            "<xsl:output method='text'/><xsl:output method='xhtml'/>",
            "<a/>",
            "<a/>"));
  }
}
