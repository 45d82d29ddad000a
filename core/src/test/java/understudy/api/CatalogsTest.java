package understudy.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import understudy.load.catalog.Catalogs;
import understudy.serialize.OutputProperties;
import understudy.xdm.BaseUri;
import understudy.xdm.XdmError;
import understudy.xml.ExternalId;

class CatalogsTest {
  private final Site site = new Site().with("source.xml", "<r/>");

  private void catalog(String name, String entries) {
    site.with(
        name,
        "<!DOCTYPE catalog SYSTEM 'http://example.com/catalog.dtd'>"
            + "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>"
            + entries
            + "</catalog>");
  }

  private Job job() {
    Job job = site.newJob();
    job.loader().locateWith(new Catalogs(List.of(Site.ROOT + "catalog.xml"), job.loader()));
    return job;
  }

  private String uri(String name) {
    return job().loader().locate(name).replace(Site.ROOT, "");
  }

  private String entity(String publicId, String systemId) {
    return new Catalogs(List.of(Site.ROOT + "catalog.xml"), site.newJob().loader())
        .locate(new ExternalId(publicId, systemId, BaseUri.resolve(systemId, Site.ROOT)))
        .replace(Site.ROOT, "");
  }

  private String transform() {
    Job job = job();
    return site.slowly(job, () -> Site.transform(job));
  }

  @Test
  void exactBeatsTheLongestStartWhichBeatsTheLongestEnd() {
    catalog(
        "catalog.xml",
        """
        <uriSuffix uriSuffix='.xsl' uri='any'/><uriSuffix uriSuffix='/b.xsl' uri='b'/>
        <rewriteURI uriStartString='http://x/' rewritePrefix='x/'/>
        <rewriteURI uriStartString='http://x/y/' rewritePrefix='y/'/>
        <group xml:base='lib/'><uri name='http://x/y/é a.xsl' uri='first'/></group>
        <uri name='http://x/y/%C3%A9%20a.xsl' uri='second'/>
        <other xmlns='urn:other'><uri xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog' name='urn:no' uri='no'/></other>""");
    assertEquals("lib/first", uri("http://x/y/%C3%A9%20a.xsl"));
    assertEquals("y/b.xsl", uri("http://x/y/b.xsl"));
    assertEquals("x/b.xsl", uri("http://x/b.xsl"));
    assertEquals("b", uri("http://z/b.xsl"));
    assertEquals("any", uri("http://z/c.xsl"));
    assertEquals("urn:no", uri("urn:no"));
  }

  @Test
  void aSystemIdentifierComesBeforeAPublicOne() {
    catalog(
        "catalog.xml",
        """
        <public publicId='-//A//DTD  A//EN' uri='public'/><system systemId='a.dtd' uri='system'/>
        <rewriteSystem systemIdStartString='http://x/' rewritePrefix='x/'/>
        <systemSuffix systemIdSuffix='/s.dtd' uri='suffix'/><uri name='urn:u' uri='u'/>
        <group prefer='system'><public publicId='B' uri='b'/></group>""");
    assertEquals("system", entity("-//A//DTD A//EN", "a.dtd"));
    assertEquals("public", entity("-//A//DTD A//EN", "other.dtd"));
    assertEquals("public", entity("", "urn:publicid:-:A:DTD+A:EN"));
    assertEquals("public", uri("urn:publicid:-:A:DTD+A:EN"));
    assertEquals("x/c.dtd", entity("", "http://x/c.dtd"));
    assertEquals("suffix", entity("", "deep/s.dtd"));
    assertEquals("other.dtd", entity("B", "other.dtd"));
    assertEquals("b", entity("", "urn:publicid:B"));
    assertEquals("u", entity("", "urn:u"));
    assertEquals("x/m.xsl", uri("http://x/m.xsl"));
  }

  @Test
  void aDelegateEndsTheSearchAndTheNextCatalogGoesOn() {
    catalog(
        "catalog.xml",
        """
        <nextCatalog catalog='absent.xml'/><nextCatalog catalog='more/next.xml'/>
        <delegateURI uriStartString='urn:d' catalog='short.xml'/>
        <delegateURI uriStartString='urn:d:' catalog='long.xml'/>
        <delegateSystem systemIdStartString='http://d/' catalog='long.xml'/>
        <delegatePublic publicIdStartString='-//D' catalog='long.xml'/>""");
    catalog("short.xml", "<uri name='urn:d:1' uri='short'/><uri name='urn:d:2' uri='two'/>");
    catalog(
        "long.xml",
        "<uri name='urn:d:1' uri='long'/><system systemId='http://d/s' uri='s'/><public publicId='-//D//P' uri='p'/>");
    catalog(
        "more/next.xml",
        "<uri name='urn:d:3' uri='unseen'/><uri name='urn:n' uri='n'/><nextCatalog catalog='../catalog.xml'/>");
    assertEquals("long", uri("urn:d:1"));
    assertEquals("two", uri("urn:d:2"));
    assertEquals("urn:d:3", uri("urn:d:3"));
    assertEquals("s", entity("", "http://d/s"));
    assertEquals("p", entity("-//D//P", "http://d/unknown"));
    assertEquals("more/n", uri("urn:n"));
    assertEquals("urn:none", uri("urn:none"));
    assertTrue(site.warnings.get(0).contains("absent.xml"), site.warnings.get(0));
  }

  @Test
  void modulesDocumentsAndDtdsAreFoundAndAreTheBaseOfTheirReferences() {
    catalog(
        "catalog.xml",
        """
        <uri name='urn:style' uri='lib/style.xsl'/><uri name='urn:data' uri='lib/data.xml'/>
        <public publicId='-//R' uri='dtd/r.dtd'/>""");
    site.with("source.xml", "<!DOCTYPE r PUBLIC '-//R' 'http://example.com/r.dtd'><r>&e;</r>")
        .with("dtd/r.dtd", "<!ENTITY % part SYSTEM 'parts/part.mod'>%part;")
        .with("dtd/parts/part.mod", "<!ENTITY e 'entity '>")
        .with("lib/data.xml", "<d>data</d>");
    for (String version : List.of("1.0", "3.0")) {
      site.with("main.xsl", Site.stylesheet(version, "<xsl:include href='urn:style'/>"))
          .with("lib/style.xsl", Site.stylesheet(version, "<xsl:include href='root.xsl'/>"))
          .with(
              "lib/root.xsl",
              Site.stylesheet(
                  version,
                  "<xsl:template match='/'><xsl:value-of select=\"concat(r, document('urn:data'))\"/></xsl:template>"));
      assertEquals("entity data", transform());
    }
  }

  @Test
  void aSourceReachesNoOtherFileThroughACatalog() {
    catalog(
        "catalog.xml",
        "<public publicId='-//R' uri='r.dtd'/><rewriteSystem systemIdStartString='urn:x:' rewritePrefix='x/'/>"
            + "<rewriteURI uriStartString='urn:styles:' rewritePrefix='./'/>");
    site.onRoot("1.0", "<xsl:value-of select='.'/>")
        .with("r.dtd", "")
        .with("private.txt", "private");
    for (String address :
        List.of(
            "private.txt",
            "private.txt#.ent",
            "urn:x:../private.txt",
            "urn:x:%2E./private.txt",
            "urn:styles:private.txt")) {
      site.with(
          "source.xml",
          "<!DOCTYPE r PUBLIC '-//R' 'r' [<!ENTITY e SYSTEM '" + address + "'>]><r>&e;</r>");
      String refusal = assertThrows(XdmError.class, this::transform).description();
      assertTrue(refusal.endsWith("it is not trusted"), refusal);
    }
  }

  @Test
  void aQueryFindsAModuleByItsNamespace() {
    catalog("catalog.xml", "<uri name='urn:m' uri='lib/m.xqm'/>");
    site.with(
            "lib/m.xqm",
            "module namespace m = 'urn:m'; declare variable $m:v := unparsed-text('v.txt');")
        .with("lib/v.txt", "found");
    Job job = job();
    assertEquals(
        "found\n",
        CompiledQuery.compile(job, Site.ROOT, "import module namespace m = 'urn:m'; $m:v")
            .run(job, null, Map.of(), new OutputProperties())
            .get(0)
            .content());
  }

  @Test
  void aCatalogThatTheCallerNamesMustBeOne() {
    assertTrue(
        assertThrows(XdmError.class, () -> uri("urn:a")).description().contains("catalog.xml"));
    site.with("catalog.xml", "<catalog/>");
    assertTrue(
        assertThrows(XdmError.class, () -> uri("urn:a")).description().contains("namespace"));
  }
}
