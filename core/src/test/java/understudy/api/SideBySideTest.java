package understudy.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import understudy.xdm.XdmError;

/** Files whose addresses only a run can work out take a few rounds of waiting, not one each. */
class SideBySideTest {
  private static final int FILES = 40;

  private final Site site = new Site().with("source.xml", "<r/>");

  private String run(String body) {
    for (int i = 1; i <= FILES; i++) {
      site.with(i + ".xml", "<n>1</n>").with(i + ".txt", "1").with(i + ".json", "{\"n\": 1}");
    }
    Job job = site.onRoot("3.0", body).newJob();
    String result = site.slowly(job, () -> Site.transform(job));
    // The stylesheet and the source each took a round.
    site.rounds -= 2;
    return result;
  }

  private void assertRounds(int rounds, String each) {
    site.rounds = 0;
    assertEquals(
        "1".repeat(FILES),
        run("<xsl:for-each select='1 to " + FILES + "'>" + each + "</xsl:for-each>"),
        each);
    assertEquals(rounds, site.rounds, each);
  }

  @Test
  void everyWayToLoadTakesOneRound() {
    for (String select :
        List.of(
            "doc(. || '.xml')/n",
            "document(. || '.xml')",
            "unparsed-text(. || '.txt')",
            "unparsed-text-lines(. || '.txt')",
            "json-doc(. || '.json')?n")) {
      assertRounds(1, "<xsl:value-of select=\"" + select + "\"/>");
    }
    assertRounds(
        1, "<xsl:source-document href='{.}.xml'><xsl:value-of select='n'/></xsl:source-document>");
  }

  @Test
  void declaredTypesCostOneRoundMore() {
    assertRounds(2, "<xsl:value-of select=\"xs:integer(exactly-one(doc(. || '.xml')/n))\"/>");
    assertRounds(2, "<xsl:value-of select=\"parse-json(unparsed-text(. || '.json'))?n\"/>");
  }

  @Test
  void aChainAsksForNothingButItsLinks() {
    site.with("a.xml", "<a next='b.xml'/>")
        .with("b.xml", "<b next='c.xml'/>")
        .with("c.xml", "<c>end</c>");
    assertEquals(
        "end", run("<xsl:value-of select=\"doc(doc(doc('a' || '.xml')/*/@next)/*/@next)\"/>"));
    assertEquals(List.of("main.xsl", "source.xml", "a.xml", "b.xml", "c.xml"), site.requests);
  }

  @Test
  void aSearchThatBlanksCannotEndIsCutShort() {
    site.with("p3.xml", "<last/>").with("p2.xml", "<p/>").with("p1.xml", "<p/>");
    assertEquals(
        "3",
        run(
            """
            <xsl:iterate select='1 to 1000000'>
              <xsl:if test="doc('p' || . || '.xml')/last"><xsl:break select='.'/></xsl:if>
            </xsl:iterate>"""));
    assertTrue(site.requests.size() < 200, site.requests.size() + " requests");
  }

  @Test
  void aStylesheetThatWasCompiledWithAStandInIsNotKept() {
    site.with("v.xml", "<v>real</v>")
        .with(
            "main.xsl",
            Site.stylesheet(
                "3.0",
                """
                <xsl:variable name='v' static='yes' select="string(doc('v' || '.xml'))"/>
                <xsl:template name='xsl:initial-template'><xsl:value-of select='$v'/></xsl:template>"""));
    Job job = site.newJob();
    var fixed = new ParameterizedStylesheet.Fixed(Map.of(), List.of(), false);
    List<ParameterizedStylesheet> kept = new ArrayList<>();
    site.slowly(
        job,
        () ->
            kept.add(
                new ParameterizedStylesheet(
                    job, job.loader().module("main.xsl", Site.ROOT), fixed, Map.of())));
    assertEquals(
        "real",
        kept.get(0).forParameters(job, Map.of()).render(job.invocation(null), false).toFile());
  }

  @Test
  void aMissingFileIsStillAnError() {
    XdmError error =
        assertThrows(
            XdmError.class, () -> run("<xsl:copy-of select=\"(40 to 41) ! doc(. || '.xml')\"/>"));
    assertEquals("FODC0002", error.codeName());
  }
}
