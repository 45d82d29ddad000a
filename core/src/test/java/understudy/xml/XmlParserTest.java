package understudy.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import understudy.xdm.BaseUri;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.TreeInfo;
import understudy.xdm.XdmError;

class XmlParserTest {
  private static final String BASE = "http://site.test/doc.xml";

  private static Node parse(String xml, Map<String, String> files) {
    return XmlParser.parse(
        xml,
        TreeInfo.loadedFrom(BASE),
        (uri, isDtd) -> files.get(uri.replace("http://site.test/", "")),
        Limits.DEFAULT,
        StrictSyntax.INSTANCE);
  }

  private static XdmError refusal(String xml) {
    return assertThrows(XdmError.class, () -> parse(xml, Map.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <a>~<b>~</a>                             | 3:1  | <b> from line 2 is still open
      <a>~ fish & chips</a>                    | 2:8  | write &amp;
      <a>&nbsp;</a>                            | 1:10 | write &#160;
      <a b=c/>                                 | 1:6  | a value in quotes
      <a b='' b=''/>                           | 1:10 | twice
      <p:a/>                                   | 1:5  | prefix
      ~<?xml version='1.0'?><a/>               | 2:6  | very start
      <a/><b/>                                 | 1:5  | follow the root
      <!DOCTYPE a [<!ENTITY e '&e;'>]><a>&e;</a> | 1:39 | refers to itself
      <!DOCTYPE a [<!ENTITY e '<b>'>]><a>&e;</b></a> | 1:39 | never closed
      <?xml encoding='UTF-8'?><a/>             | 1:6  | must start with version
      <?xml version='1.0' standalone='Yes'?><a/> | 1:32 | must be yes or no
      <?xml version='1.0' standalone='no' encoding='UTF-8'?><a/> | 1:37 | in that order
      <!DOCTYPE a [~<!ELEMENT a (b,c,(d,e)?f)>]><a/> | 2:24 | expected ',' or ')'
      <!DOCTYPE a [<!ATTLIST a b STRING #IMPLIED>]><a/> | 1:34 | not a type of attribute
      <!DOCTYPE a [<!ENTITY e '100%'>]><a/>    | 1:30 | write &#37;
      <!DOCTYPE a [<!ENTITY e SYSTEM 'e' NDATA n>]><a>&e;</a> | 1:52 | is not XML
      """)
  void errorsNameTheCauseAndThePlace(String xml, String place, String cause) {
    XdmError error = refusal(xml.replace("~", "\r\n"));
    assertEquals(BASE + ":" + place, error.location().position());
    assertTrue(error.description().contains(cause), error.description());
  }

  @Test
  void externalDtdWithParameterEntitiesAndConditionalSections() {
    Node document =
        parse(
            "<!DOCTYPE a SYSTEM 'dtd/main.dtd' [<!ENTITY % draft 'INCLUDE'>]><a key=' k '>&state;&part;</a>",
            Map.of(
                "dtd/main.dtd",
                    "<?xml encoding='UTF-8'?><!ENTITY % draft 'IGNORE'><!ENTITY % more SYSTEM 'more.ent'>%more;"
                        + "<![IGNORE[<![INCLUDE[<!ENTITY state 'no'>]]>]]><![%draft;[<!ENTITY state 'draft'>]]><!ATTLIST a key %id; #IMPLIED>",
                "dtd/more.ent",
                    "<!ENTITY % id 'ID'><!ENTITY part SYSTEM 'part.xml'><!ENTITY logo SYSTEM 'logo.gif' NDATA gif>",
                "dtd/part.xml", "<b>, part</b>"));
    assertEquals("draft, part", document.elementWithId("k").stringValue());
    assertEquals("http://site.test/dtd/part.xml", BaseUri.of(document.lastChild().lastChild()));
    assertEquals(
        "http://site.test/dtd/logo.gif", document.info().unparsedEntities().get("logo").systemId());
  }

  @Test
  void aContentModelMayNeedAFileThatIsNotRead() {
    String dtd =
        "<!ENTITY % far SYSTEM 'far.ent'>%far;<!ELEMENT a (b %more;, %rest;)><!ENTITY e 'kept'>";
    assertEquals(
        "kept", parse("<!DOCTYPE a SYSTEM 'a.dtd'><a>&e;</a>", Map.of("a.dtd", dtd)).stringValue());
  }

  @Test
  void lenientSyntaxPassesOverFaultsButLosesNoDeclaration() {
    String careless = "<?xml encoding='UTF-8'?><!DOCTYPE a [<!ELEMENT a (b,|c><!ENTITY e'x'>]>";
    assertEquals("x", XmlParser.parse(careless + "<a>&e;</a>", "").stringValue());
    assertThrows(
        XdmError.class,
        () -> XmlParser.parse("<!DOCTYPE a [<!ELEMENT a ANY <!ENTITY e 'x'>]><a/>", ""));
  }

  @Test
  void htmlEntitiesStandInForADtdThatIsNotRead() {
    assertEquals(
        "\u00A0é€⟩",
        parse("<!DOCTYPE a SYSTEM 'far.dtd'><a>&nbsp;&eacute;&euro;&rang;</a>", Map.of())
            .stringValue());
  }

  @Test
  void fragmentsMayHaveTextAndSeveralElements() {
    assertEquals(
        "one two",
        XmlParser.parseFragment("one<a/> <b>two</b>", TreeInfo.UNKNOWN, Limits.DEFAULT)
            .stringValue());
  }

  @Test
  void fragmentsTakeOnlyATextDeclaration() {
    assertEquals(
        "x",
        XmlParser.parseEntity("<?xml encoding='UTF-8'?>x", TreeInfo.UNKNOWN, Limits.DEFAULT)
            .stringValue());
    for (String wrong : List.of("version='1.0'", "encoding='UTF-8' standalone='yes'")) {
      assertThrows(
          XdmError.class,
          () -> XmlParser.parseEntity("<?xml " + wrong + "?>x", TreeInfo.UNKNOWN, Limits.DEFAULT));
    }
  }

  @Test
  void xmlIdIsNormalizedWithoutADtd() {
    assertEquals("x", parse("<a xml:id=' k '>x</a>", Map.of()).elementWithId("k").stringValue());
  }

  @Test
  void depthCostsNoStackAndHasALimit() {
    int limit = Limits.DEFAULT.maxDocumentDepth();
    assertEquals(
        "x", parse("<a>".repeat(limit) + "x" + "</a>".repeat(limit), Map.of()).stringValue());
    assertTrue(refusal("<a>".repeat(limit + 1)).description().contains("maxDocumentDepth"));
  }

  @Test
  void expansionHasALimitHoweverItComesAbout() {
    String large = "x".repeat(100_000);
    for (String xml :
        List.of(
            "<!DOCTYPE a [<!ENTITY e '" + large + "'>]><a>" + "&e;".repeat(1000) + "</a>",
            "<!DOCTYPE a [<!ATTLIST b c CDATA '" + large + "'>]><a>" + "<b/>".repeat(1000) + "</a>",
            "<!DOCTYPE a [<!ENTITY e ''><!ENTITY f '"
                + "&e;".repeat(9000)
                + "'>]><a>"
                + "&f;".repeat(9000)
                + "</a>")) {
      assertTrue(refusal(xml).description().contains("maxEntityExpansion"));
    }
  }
}
