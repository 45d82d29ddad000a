package understudy.node;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import understudy.harness.FolderCase;

/** What Node and JavaScript add to the rules, which the tests of {@code understudy.api} hold. */
class CollectionsAndCatalogsTest extends FolderCase {
  private static String xslt3(String expression) {
    return printing(expression).replace("version='1.0'", "version='3.0'");
  }

  @Test
  void aFolderIsListedInOrderThroughLinksButNotInCircles() throws IOException {
    write("docs/b #é.xml", "<b/>");
    write("docs/a.xml", "<a/>");
    write("elsewhere/c.xml", "<c/>");
    Files.createSymbolicLink(folder.resolve("docs/c"), folder.resolve("elsewhere"));
    Files.createSymbolicLink(folder.resolve("docs/loop"), folder.resolve("docs"));
    Files.createSymbolicLink(folder.resolve("docs/broken.xml"), folder.resolve("absent"));
    write("s.xsl", xslt3("collection('docs?select=*.xml;recurse=yes') ! name(*)"));
    assertEquals("a b c", xslt("docs/a.xml", "s.xsl").output());
    assertEquals("2", pipeToXslt("count(uri-collection('docs'))", "query", "-").output());
  }

  @Test
  void aStylesheetInsideASourceListsOnlyItsOwnTree() throws IOException {
    write("private/p.xml", "<p/>");
    for (String name : List.of(".", "../private")) {
      write(
          "inbox/a" + name.length() + ".xml",
          "<?xml-stylesheet type='text/xsl' href='#s'?><r>"
              + xslt3("count(uri-collection('" + name + "?recurse=yes'))")
                  .replace("version=", "id='s' version=")
              + "</r>");
    }
    Files.createSymbolicLink(folder.resolve("inbox/link"), folder.resolve("private"));
    assertEquals("2", xslt("inbox/a1.xml").output());
    assertContains("--allow-external-files", xslt("inbox/a10.xml").errors());
    assertEquals("1", xslt("inbox/a10.xml", "--allow-external-files").output());
  }

  @Test
  void aFinderIsAskedOnceAndMayTakeItsTime() throws IOException {
    write("docs/a.xml", "<a/>");
    write(
        "s.xsl",
        xslt3(
            "collection()[1] ! name(*), collection()[2], count(uri-collection()), count(collection('docs'))"));
    assertEquals(
        "a text 1 1\ndefault docs\n0 2 1",
        api(
            """
            import { pathToFileURL } from 'node:url';
            import { select, selectAsync } from 'xslt-understudy';
            const asked = [];
            async function collectionFinder(uri) {
              asked.push(uri?.split('/').pop() ?? 'default');
              return uri ? null : [pathToFileURL('docs/a.xml'), 'text'];
            }
            const stylesheet = await compile({ stylesheetLocation: 's.xsl', collectionFinder });
            console.log((await stylesheet.transform({ sourceText: '<r/>' })).principalResult);
            console.log(...asked);
            console.log(
              select('count((collection(), uri-collection()))', null),
              select('count(collection("x"))', null, { collectionFinder: () => [1, 2] }),
              await selectAsync('collection()/n', null, { collectionFinder: async () => [{ n: 1 }] }));
            """));
  }

  @Test
  void aCatalogLetsASourceUseADtdOutsideItsFolder() throws IOException {
    write(
        "etc/catalog.xml",
        """
        <catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>
          <public publicId='-//R' uri='r.dtd'/><uri name='urn:style' uri='style.xsl'/>
        </catalog>""");
    write("etc/r.dtd", "<!ENTITY e 'found'>");
    write("etc/style.xsl", printing("."));
    write("in/a.xml", "<!DOCTYPE r PUBLIC '-//R' 'urn:r'><r>&e;</r>");
    write("s.xsl", stylesheet("<xsl:import href='urn:style'/>"));
    assertEquals("found", xslt("in/a.xml", "s.xsl", "--catalog", "etc/catalog.xml").output());
    assertContains("absent.xml", xslt("in/a.xml", "s.xsl", "--catalog", "absent.xml").errors());
    assertEquals(
        "found",
        api(
            """
            const stylesheet = await compile({ stylesheetLocation: 's.xsl', catalogs: ['etc/catalog.xml'] });
            console.log(stylesheet.transformSync({ sourceLocation: 'in/a.xml' }).principalResult);
            """));
  }

  @Test
  void documentsLoadSideBySideAndAddedFunctionsSeeNoStandIn() throws IOException {
    write("s.xsl", xslt3("Q{urn:f}note(sum((1 to 20) ! doc('app:' || .)/n))"));
    assertEquals(
        "20 at once, 20 noted",
        api(
            """
            import { addFunctionsNS } from 'xslt-understudy';
            const noted = [];
            let open = 0, most = 0;
            addFunctionsNS('urn:f', { note: (value) => noted.push(value) });
            const wait = (resolve) => setTimeout(() => { open--; resolve('<n>1</n>'); });
            const loader = (uri) => uri.startsWith('app:') ? (most = Math.max(most, ++open), new Promise(wait)) : null;
            await transform({ stylesheetLocation: 's.xsl', sourceText: '<r/>', loader });
            console.log(`${most} at once, ${noted} noted`);
            """));
  }
}
