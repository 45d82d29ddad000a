package understudy.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The lazy view of a DOM must be the tree that the parser makes of the same XML. */
class DomSourceTest extends ProcessorCase {
  private static final String COMPARE =
      """
      const { transform } = await import('/lib/esm/entry/index.js');
      let seed = 7;
      const pick = (list) => list[(seed = seed * 48271 % 2147483647) % list.length];
      function grow(parent, depth) {
        const owner = parent.ownerDocument;
        for (let count = pick([0, 1, 3, 5]); count > 0; count--) {
          const element = () => {
            const child = owner.createElement(pick(['a', 'b']));
            if (pick([0, 1])) child.setAttribute('k', pick(['', 'v']));
            if (!pick([0, 1, 1, 1])) child.setAttributeNS('http://www.w3.org/XML/1998/namespace', 'xml:space', pick(['preserve', 'default']));
            return depth < 3 ? grow(child, depth + 1) : child;
          };
          parent.append(pick([element, element, () => pick(['', ' ', ' ', 't']), () => owner.createCDATASection(pick([' ', 'c'])),
            () => owner.createComment('c'), () => owner.createProcessingInstruction('p', 'd')])());
        }
        return parent;
      }
      const paths = ['preceding-sibling::node()[1]', 'preceding::node()', 'following::node()[2]', 'node()[last()]',
        '@*|node()', '*|text()', '../node() | preceding-sibling::node()', 'self::*[@k]', "self::*[@k != 'v']", '.'];
      const differences = [];
      for (let round = 0; round < 60; round++) {
        const source = xml('<r/>');
        grow(grow(source.documentElement, 0), 0);
        const report = [pick(paths), pick(paths), pick(paths)].map((path) => `${value(`count(${path})`)}=${value(`(${path})[last()]`)};`);
        // Starting from the elements alone, backwards, reaches text by other links than a plain walk does.
        const style = sheet(`<xsl:for-each select="${pick(['//*', '//node()'])}"><xsl:sort select="-position()" data-type="number"/>${report}</xsl:for-each>.`,
          `<xsl:output method="text"/>${pick(['', '<xsl:strip-space elements="a r"/>'])}`);
        const [stylesheetText, sourceText] = [style, source].map((node) => new XMLSerializer().serializeToString(node));
        const { principalResult } = await transform({ stylesheetText, sourceText });
        if (run(processor(style), source).textContent !== principalResult) differences.push(stylesheetText + sourceText);
      }
      return differences;
      """;

  @Test
  void everyAxisAgreesWithTheParsersTree() {
    assertEquals(List.of(), script(COMPARE));
  }
}
