package understudy.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import understudy.collection.FileCollections;
import understudy.xdm.XdmError;

/** The answers are Saxon-HE's, but for the order of a folder, which it leaves to the system. */
class CollectionsTest {
  private final Site site =
      new Site()
          .with("source.xml", "<r/>")
          .with("docs/a.xml", "<a> <x/> </a>")
          .with("docs/b.xml", "<b/>")
          .with("docs/c.txt", "c")
          .with("docs/d.json", "{\"k\": 1}")
          .with("docs/e.dita", "<e/>")
          .with("docs/f.dat", "hi")
          .with("docs/g.dat", "<?xml version='1.0'?><g/>")
          .with("docs/sub/s.xml", "<s/>")
          .with("bad/no.xml", "<no")
          .with("bad/ok.xml", "<ok/>")
          .with(
              "list.xml",
              "<collection><doc href='docs/b.xml'/><doc xml:base='docs/' href='c.txt'/></collection>");

  private String evaluate(String expression) {
    site.with(
        "main.xsl",
        Site.stylesheet(
            "3.0",
            "<xsl:strip-space elements='*'/><xsl:template match='/'><xsl:value-of select=\""
                + expression
                + "\"/></xsl:template>"));
    Job job = site.newJob();
    job.loader().findCollectionsWith(new FileCollections(job.loader(), site)::find);
    try {
      return site.slowly(job, () -> Site.transform(job));
    } catch (XdmError error) {
      return error.codeName();
    }
  }

  private String members(String uri) {
    return evaluate(
        "collection('"
            + uri
            + "') ! (if (. instance of node()) then name(*) else if (. instance of map(*)) then ?k else .)");
  }

  @Test
  void parametersChooseTheFiles() {
    assertEquals("a b", members("docs?select=*.xml"));
    assertEquals("a b s", members("docs/?select=*.xml;recurse=yes"));
    assertEquals("a b s", members("docs?recurse=yes&amp;select=?.xml"));
    assertEquals("b c", members("docs?select=(b|c).(xml|txt)"));
    assertEquals("a b", members("docs?select=%5Bab%5D.xml"));
    assertEquals("a b", members("docs?match=[a-c]\\.xml"));
    assertEquals("", members("docs?match=a"));
    assertEquals("s", members("docs/sub"));
    assertEquals("FODC0004", members("docs?select=(a"));
  }

  @Test
  void aNameOrAStartTellsTheKind() {
    assertEquals("c 1 aGk= g", members("docs?select=*.(txt|json|dat)"));
    assertEquals("e", members("docs?select=*.dita;content-type=application/xml"));
    assertEquals("hi", members("docs?select=f.dat;content-type=text/plain"));
  }

  @Test
  void aListNamesItsMembers() {
    assertEquals("b c", members("list.xml"));
    assertEquals("FODC0004", members("docs/a.xml"));
    assertEquals("FODC0002", members("nowhere"));
    assertEquals("FODC0002", evaluate("collection()"));
  }

  @Test
  void aBadFileFailsTheCollectionUnlessItIsForgiven() {
    assertEquals("FODC0002", members("bad"));
    assertEquals("ok", members("bad?on-error=ignore"));
    assertEquals(List.of(), site.warnings);
    assertEquals("ok", members("bad?on-error=warning"));
    assertEquals(1, site.warnings.size());
  }

  @Test
  void addressesAndMetadataLoadNothing() {
    assertEquals(
        Site.ROOT + "bad/no.xml " + Site.ROOT + "bad/ok.xml", evaluate("uri-collection('bad')"));
    assertEquals("3 5", evaluate("collection('bad?metadata=yes')?length"));
    assertFalse(site.requests.contains("bad/no.xml"));
    assertEquals("ok", evaluate("name(collection('bad?metadata=yes')[2]?fetch()/*)"));
  }

  @Test
  void aMemberIsTheDocumentThatDocGives() {
    assertEquals(
        "true 1",
        evaluate("collection('docs?select=a.xml') ! (. is doc('docs/a.xml'), count(a/node()))"));
  }

  @Test
  void membersLoadSideBySide() {
    assertEquals("8", evaluate("count(collection('docs?recurse=yes'))"));
    assertEquals(3, site.rounds);
  }
}
