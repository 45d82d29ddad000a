package understudy.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** HTML that is built without the parser has the nodes that the parser gives. */
class PlainHtmlTest extends ProcessorCase {
  private static final int CASES = Integer.getInteger("cases", 4000);

  /** For an XML owner, HTML always goes through the parser. */
  private static final String COMPARISON =
      """
      const parse = Range.prototype.createContextualFragment;
      let parsed = 0;
      Range.prototype.createContextualFragment = function (text) { parsed++; return parse.call(this, text); };
      const dump = (node) => node.nodeType === 3 ? node.data : [node.namespaceURI, node.localName ?? node.nodeType,
        [...node.attributes ?? []].map((a) => [a.namespaceURI, a.name, a.value]), [...node.childNodes].map(dump)];
      const outputs = ['', 'indent="no"', 'version="5"', 'doctype-system="a&gt;b"'];
      const copiers = outputs.map((output) => processor(sheet(`<xsl:copy-of select="r/node()"/>`, `<xsl:output method="html" ${output}/>`)));
      const compare = (markup, output = 0) => {
        const source = xml(`<r>${markup}</r>`), before = parsed;
        const ours = JSON.stringify(dump(copiers[output].transformToFragment(source, document)));
        const isBuilt = parsed === before;
        return { isBuilt, isSame: !isBuilt || ours === JSON.stringify(dump(copiers[output].transformToFragment(source, source))) };
      };
      """;

  private static final String GENERATOR =
      """
      let seed = 1;
      const below = (limit) => (seed = seed * 48271 % 2147483647) % limit;
      const pick = (list) => list[below(list.length)];
      const usual = 'a b b font i span div p h1 h2 ul ol li dl dt dd br hr img table table row Row TD html head body title meta'.split(' ');
      const rare = `abbr address applet area article aside audio base basefont bgsound big blockquote button canvas caption
        center code col colgroup command datalist details dialog dir em embed fieldset figcaption figure footer form frame
        frameset header hgroup iframe image input isindex keygen label legend link listing main map marquee math menu menuitem
        meter nav nobr noembed noframes noscript object optgroup option output param picture plaintext pre progress rb rp rt
        rtc ruby s script search section select selectedcontent slot small source strike strong style sub summary svg tbody td
        template textarea tfoot th thead tr track tt u var video wbr xmp my-tag a.b _a`.split(/\\s+/);
      const parts = { table: 'tr tr tbody thead tfoot', tbody: 'tr', thead: 'tr', tfoot: 'tr', tr: 'td th', ul: 'li', ol: 'li', dl: 'dt dd', html: 'head body', head: 'title meta' };
      const attributes = ['id="x"', 'class="a &amp; &lt;b&gt; &quot;"', 'href=" a b&#233;&lt;"', 'name="n n"', 'checked="no"', 'charset="x"', 'title="a&#10;&#9;b"'];
      const odd = ['ID="y"', 'onclick="1"', 'is="a-b"', 'alt="&#13;"', 'xmlns:p="urn:p"', 'xml:lang="en"', 'xmlns="urn:d"'];
      const element = (parent, depth) => {
        const name = parts[parent] && below(5) ? pick(parts[parent].split(' ')) : pick(below(12) ? usual : rare);
        const attribute = (below(3) ? '' : pick(attributes)) + ' ' + (below(60) ? '' : pick(odd));
        return `<${name} ${attribute}>${content(name, depth + 1)}</${name}>`;
      };
      const content = (parent, depth) => Array.from({ length: below(depth > 3 ? 2 : 4) + !depth }, () =>
        below(3) ? element(parent, depth)
          : !below(40) ? pick(['&#13;', '<!--c-->', '<?p d?>'])
          : parts[parent] && below(10) ? pick([' ', '\\n']) : pick(['t', '\\nt &amp; &lt;', ' ', '&#160;'])).join('');
      """;

  @Test
  void generatedTreesGiveTheSameNodes() {
    Map<?, ?> outcome =
        (Map<?, ?>)
            script(
                COMPARISON
                    + GENERATOR
                    + """
                    const different = [];
                    let built = 0;
                    for (let i = 0; i < %d; i++) {
                      const markup = content('', 0), { isBuilt, isSame } = compare(markup, below(10) ? below(3) : 3);
                      built += isBuilt;
                      if (!isSame) different.push(markup);
                    }
                    return { built, different: different.sort((a, b) => a.length - b.length).slice(0, 5) };
                    """
                        .formatted(CASES));
    assertEquals(List.of(), outcome.get("different"));
    int built = ((Number) outcome.get("built")).intValue();
    assertTrue(built > CASES / 4 && built < CASES, built + " were built");
  }

  @Test
  void deepAndRepeatedElementsGiveTheSameNodes() {
    assertEquals(
        List.of(),
        script(
            COMPARISON
                + """
                const nested = (names, depth) => names.map((name) => `<${name}>`).join('').repeat(depth) + 'x'
                  + names.toReversed().map((name) => `</${name}>`).join('').concat('y').repeat(depth);
                return [
                  `<b id="outer">${nested(['b'], 6)}z</b>w`,
                  `<table><b id="outer">${nested(['b', 'i'], 6)}z</b> <tr/></table>`,
                  nested(['div'], 240), nested(['div'], 600), nested(['table', 'tr', 'td'], 82), nested(['table', 'tr', 'td'], 140),
                  `<p>${'long '.repeat(30000)}</p>`,
                ].filter((markup) => !compare(markup).isSame).map((markup) => markup.slice(0, 60));
                """));
  }
}
