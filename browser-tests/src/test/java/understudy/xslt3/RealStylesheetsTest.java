package understudy.xslt3;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.Xslt30Transformer;
import org.junit.jupiter.api.Test;
import understudy.harness.FolderCase;
import understudy.harness.Jars;

/** Published stylesheets give the same results in the command as in Saxon-HE. */
class RealStylesheetsTest extends FolderCase {
  private final Processor saxon = new Processor(false);

  @Test
  void schematronIsCompiledAndRun() throws Exception {
    String pipeline = unpack("/xslt/2.0", "pipeline-for-svrl.xsl");
    write(
        "rules.sch",
        """
        <schema xmlns='http://purl.oclc.org/dsdl/schematron' queryBinding='xslt2'>
          <pattern abstract='true' id='unique'>
            <rule context='$item'><report test='@id = preceding-sibling::*/@id'><name/> <value-of select='@id'/> is repeated</report></rule>
          </pattern>
          <pattern is-a='unique'><param name='item' value='line'/></pattern>
          <pattern>
            <rule context='invoice'>
              <let name='sum' value='sum(line/xs:decimal(@amount))'/>
              <assert test='xs:decimal(@total) = $sum'>The total is not <value-of select='$sum'/></assert>
              <assert test="every $id in line/@id satisfies matches($id, '^\\d+$')">An id is no number</assert>
            </rule>
          </pattern>
          <ns prefix='xs' uri='http://www.w3.org/2001/XMLSchema'/>
        </schema>""");
    write(
        "invoice.xml",
        "<invoice total='1'><line id='x' amount='0.1'/><line id='x' amount='0.2'/></invoice>");
    runBoth("rules.sch", pipeline, pipeline, "validator");
    runBoth("invoice.xml", "validator.ours", "validator.saxon", "report");
    String report =
        assertAgree("report", "//*:failed-assert | //*:successful-report | //*:fired-rule");
    assertContains("The total is not 0.3", report);
  }

  @Test
  void docBookBuildsABookWithAnIndex() throws Exception {
    String stylesheet = unpack("/org/docbook/xsltng/xslt", "docbook.xsl");
    try (InputStream book = getClass().getResourceAsStream("book.xml")) {
      write("book.xml", book.readAllBytes());
    }
    runBoth("book.xml", stylesheet, stylesheet, "page");
    assertContains("rowspan=2", assertAgree("page", "//*:body"));
    String index = assertAgree("page", "//*[contains-token(@class, 'index-list')]");
    assertTrue(index.matches("(?s).*Essen.*Évora.*Newark.*New York.*Zürich.*"), index);
  }

  private String unpack(String root, String file) throws IOException {
    return folder.relativize(Jars.unpack(root, file, folder)).toString();
  }

  private void runBoth(String source, String ours, String theirs, String result)
      throws SaxonApiException {
    assertEquals("", xslt(source, ours, "-o", result + ".ours").output());
    Xslt30Transformer transformer = saxon.newXsltCompiler().compile(file(theirs)).load30();
    transformer.transform(
        file(source), transformer.newSerializer(folder.resolve(result + ".saxon").toFile()));
  }

  /** Compares the names, attributes and text under the selected elements, and returns them. */
  private String assertAgree(String result, String selection) throws SaxonApiException {
    String expected = outline(result + ".saxon", selection);
    assertEquals(expected, outline(result + ".ours", selection));
    return expected;
  }

  private String outline(String name, String selection) throws SaxonApiException {
    XdmNode document = saxon.newDocumentBuilder().build(file(name));
    String parts =
        "descendant-or-self::node() ! (if (self::*) then (name(), sort(@* ! (name() || '=' || .))) else normalize-space()[.])";
    return saxon
        .newXPathCompiler()
        .evaluateSingle("string-join((" + selection + ")/" + parts + ", '\n')", document)
        .getStringValue();
  }

  private StreamSource file(String name) {
    return new StreamSource(folder.resolve(name).toFile());
  }
}
