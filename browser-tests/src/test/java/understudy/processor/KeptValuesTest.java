package understudy.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What is kept to save work, within a transform or from one to the next, changes no result. */
class KeptValuesTest extends ProcessorCase {
  @Test
  void aNodeIsTheSameAfterAWalkAndAfterASearch() {
    assertEquals(
        "6 3 3 3 6",
        script(
            """
            const counts = ['r/node() | r/*', 'r/*/*', 'r/*/* | //b', 'r/a | r/comment()/following-sibling::*',
              'r/node() | r/node()[last()]/preceding-sibling::node()'].map((path) => value(`count(${path})`));
            return text(counts.join('<xsl:text> </xsl:text>'), '', xml('<r>t<a><b/></a><!--c--><a><b/></a>u<a><b/></a></r>'));
            """));
  }

  @Test
  void aNameHasTheNamespaceOfItsOwnDocument() {
    assertEquals(
        List.of("urn:a urn:p", "urn:b urn:q", " urn:p"),
        script(
            """
            const p = processor(sheet(value("concat(namespace-uri(*/*), ' ', namespace-uri(*/*[2]))")));
            return ['xmlns="urn:a" xmlns:p="urn:p"', 'xmlns="urn:b" xmlns:p="urn:q"', 'xmlns:p="urn:p"']
              .map((declared) => run(p, xml(`<r ${declared}><c/><p:c/></r>`)).textContent);
            """));
  }

  @Test
  void oneInstructionComputesAnyNumberOfNames() {
    assertEquals(
        List.of(600, 300, "e299"),
        script(
            """
            const style = sheet('<xsl:for-each select="r/*"><xsl:element name="e{(position() - 1) mod 300}"/></xsl:for-each>');
            const names = [...run(processor(style), xml(`<r>${'<i/>'.repeat(600)}</r>`)).children].map((e) => e.localName);
            return [names.length, new Set(names).size, names.at(-1)];
            """));
  }

  @Test
  void aNumberPatternIsReadForEachFormatAndSign() {
    assertEquals(
        "1,234.50|(1,234.50)|1234,5|1,234.50",
        script(
            """
            const calls = ["1234.5, '#,##0.00;(#)'", "-1234.5, '#,##0.00;(#)'", "1234.5, '#,##0.00;(#)', 'other'", "1234.5, '#,##0.00;(#)'"];
            return text(calls.map((call) => value(`format-number(${call})`)).join('|'),
              '<xsl:decimal-format name="other" decimal-separator="," grouping-separator="."/>');
            """));
  }
}
