package understudy.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import understudy.serialize.Output;
import understudy.serialize.OutputProperties;
import understudy.xdm.IntegerValue;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.XdmError;

class JobTest {
  private final Site site = new Site().with("source.xml", "<r next='b.xml'/>");
  private final Job job = site.newJob();

  @Test
  void theDeclaredVersionChoosesTheProcessor() {
    for (String[] row : new String[][] {{"1.0", "1.0"}, {"1.1", "1.0"}, {"2.0", "3.0"}}) {
      site.onRoot(row[0], "<xsl:value-of select=\"system-property('xsl:version')\"/>");
      assertEquals(row[1], Site.transform(site.newJob()));
    }
  }

  @Test
  void aReplayedRunFetchesEachFileOnceAndLogsOnce() {
    site.with("b.xml", "<b next='c.xml'/>").with("c.xml", "<c>end</c>");
    site.onRoot(
        "1.0",
        "<xsl:message>hello</xsl:message><xsl:value-of select='document(document(r/@next)/b/@next)'/>");
    assertEquals("end", site.slowly(job, () -> Site.transform(job)));
    assertEquals(List.of("main.xsl", "source.xml", "b.xml", "c.xml"), site.requests);
    assertEquals(List.of("hello"), site.messages);
  }

  @Test
  void onlyACallIsFetchedAhead() {
    site.onRoot(
            "3.0",
            "<xsl:value-of select=\"count(doc('b.xml')), &quot; doc('text')&quot; (: doc('comment') :)\"/>")
        .with("b.xml", "<b/>");
    site.slowly(job, () -> Site.transform(job));
    assertEquals(List.of("main.xsl", "b.xml", "source.xml"), site.requests);
  }

  @Test
  void aFailedRunKeepsItsMessages() {
    site.onRoot("3.0", "<xsl:message>before</xsl:message><xsl:copy-of select='doc(r/@next)'/>");
    XdmError error =
        assertThrows(XdmError.class, () -> site.slowly(job, () -> Site.transform(job)));
    assertEquals("FODC0002", error.codeName());
    assertEquals(List.of("before"), site.messages);
  }

  @Test
  void theEnginesLimitsHold() {
    site.onRoot("1.0", "<xsl:value-of select='.'/>");
    site.with("source.xml", "<a><b><c><d><e>deep</e></d></c></b></a>");
    assertEquals("deep", Site.transform(job));
    Job strict =
        job.engine().withLimits(new Limits(9, 4, 9, 9, 9, 999)).newJob(site, m -> {}, w -> {});
    XdmError error = assertThrows(XdmError.class, () -> Site.transform(strict));
    assertEquals(XdmError.LIMIT_EXCEEDED, error.codeName());
  }

  @Test
  void aSourceNamesItsStylesheet() {
    site.onRoot("1.0", "linked");
    site.with("page.xml", "<?xml-stylesheet type='text/xsl' href='main.xsl'?><r/>");
    Node page = job.loader().document(Site.ROOT + "page.xml");
    CompiledStylesheet stylesheet = job.compile(job.linkedModule(Job.linkOf(page), page));
    assertEquals("linked", stylesheet.render(job.invocation(page), false).toFile().strip());

    Node plain = job.loader().document(Site.ROOT + "source.xml");
    assertEquals("XTSE0165", assertThrows(XdmError.class, () -> Job.linkOf(plain)).codeName());
  }

  @Test
  void resultsBecomeHtmlByTheCallersRule() {
    site.onRoot(
        "3.0", "<p><br/></p><xsl:result-document href='t' method='text'>t</xsl:result-document>");
    List<Result> results =
        job.compile(job.loader().module("main.xsl", Site.ROOT))
            .run(job.invocation(job.loader().document(Site.ROOT + "source.xml")));
    assertEquals(Output.Method.XML, results.get(0).output(Result.AsHtml.IF_ROOT_IS_HTML).method());
    assertEquals(Output.Method.HTML, results.get(0).output(Result.AsHtml.UNLESS_DECLARED).method());
    assertEquals(Output.Method.TEXT, results.get(1).output(Result.AsHtml.ALWAYS).method());
  }

  @Test
  void onlyAnotherValueOfAStaticParameterCompilesAgain() {
    site.with(
        "main.xsl",
        Site.stylesheet(
            "3.0",
            """
            <xsl:param name='s' static='yes' select='0'/><xsl:param name='d'/>
            <xsl:param name='fixed' static='yes' select='0'/>
            <xsl:template name='xsl:initial-template'><xsl:value-of _select='{$s}, {$fixed}'/></xsl:template>"""));
    ParameterizedStylesheet stylesheet =
        new ParameterizedStylesheet(
            job,
            job.loader().module("main.xsl", Site.ROOT),
            new ParameterizedStylesheet.Fixed(
                Map.of("fixed", IntegerValue.of(7)), List.of(), false),
            Map.of());
    Sequence two = IntegerValue.of(2);
    CompiledStylesheet first = stylesheet.forParameters(job, Map.of("s", two));
    assertEquals("2 7", first.render(job.invocation(null), false).toFile());
    assertSame(first, stylesheet.forParameters(job, Map.of("s", two, "d", two, "fixed", two)));
    assertEquals(
        "0 7",
        stylesheet.forParameters(job, Map.of()).render(job.invocation(null), false).toFile());
  }

  @Test
  void aQueryImportsModulesAndUpdatesACopy() {
    site.with("m.xqm", "module namespace m = 'm'; declare variable $m:name := 'n';")
        .with(
            "q.xq",
            "import module namespace m = 'm' at 'm.xqm'; declare variable $v external;"
                + " insert node element {$m:name} {$v} into /r");
    String text =
        site.slowly(
            job,
            () ->
                CompiledQuery.compile(job, Site.ROOT + "q.xq", null)
                    .run(
                        job,
                        job.loader().document(Site.ROOT + "source.xml"),
                        Map.of("v", StringValue.of("x")),
                        new OutputProperties())
                    .get(0)
                    .content());
    assertEquals("<r next=\"b.xml\"><n>x</n></r>\n", text);
  }
}
