package understudy.compat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import understudy.harness.BrowserCase;
import understudy.harness.NodeJs;
import understudy.harness.Tab;

/**
 * What {@code xslt-understudy/marcheur} adds to the package. {@link DifferentialTest} has the rest.
 */
class MarcheurTest extends BrowserCase {
  private static final String SETUP =
      """
      const { default: Marcheur, Matcher, LookupMatcher, createTreeWalker } = await import('/lib/esm/subpaths/marcheur.js');
      const { qname } = await import('/lib/esm/subpaths/marcheur/qname.js');
      const xml = (text) => new DOMParser().parseFromString(text, 'text/xml');
      const el = (element, attrs, ...children) => ({ element, attrs, children });
      const book = xml('<book xmlns:m="urn:m"><title>B</title><chapter n="1"><title>1</title><title>2</title></chapter><m:note/></book>');
      const objects = el('book', { 'xmlns:m': 'urn:m' }, el('title', {}, 'B'),
        el('chapter', { n: 1 }, el('title', {}, '1'), el('title', {}, '2')), el('m:note'));
      const saying = (match, word, priority) => ({ match, priority, apply: () => word });
      """;

  private Tab page;

  @BeforeEach
  void openPage() {
    server.serve("/index.html", "<!DOCTYPE html><body><ul><li>a</li><li class='x'>b</li></ul>");
    page = open("/index.html");
  }

  /** What the script returns as JSON with single quotes, or the message of what it throws. */
  private String run(String script) {
    Object json =
        page.evaluate(
            "async () => {"
                + SETUP
                + "try { return JSON.stringify(await (() => {"
                + script
                + "})()); }"
                + " catch (error) { return error.message; } }");
    return json.toString().replace('"', '\'');
  }

  @Test
  void rewritesATreeOfObjects() {
    assertEquals(
        "{'element':'shop','attrs':{'xmlns:s':'urn:stock'},'children':["
            + "{'element':'entry','attrs':{'id':'a','seen':'yes'},'children':['TEA']},"
            + "{'element':'s:count','attrs':{'was':'12'},'children':[]},'end']}",
        run(
            """
            const shop = el('shop', { 'xmlns:s': 'urn:stock' },
              el('item', { id: 'a' }, 'tea'), el('s:level', { value: '12' }), 'end');
            return createTreeWalker([
              { match: new Matcher().element('item'),
                apply: (node) => el('entry', { ...node.attrs, seen: 'yes' }, node.children[0].toUpperCase()) },
              { match: new Matcher().element(qname('stock:level', { stock: 'urn:stock' })),
                apply: (node) => el('s:count', { was: node.attrs.value }) },
              { match: new Matcher().any(),
                apply: (node, walk) => typeof node === 'string' ? node : { ...node, children: node.children.map(walk) } },
            ]).walk(shop);
            """));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          `` => B12
          saying('chapter/title[1]', 'F'), saying('title', 'T') => TFT
          saying('title', 'T'), saying('chapter/title[1]', 'F') => TFT
          saying('title', 'T', 1), saying('chapter/title[1]', 'F') => TTT
          saying('title', 'a'), saying('title', 'b') => bbb
          saying('title | chapter/title[last()]', 'U'), saying('title', 'T') => TTU
          saying(['/book/title', 'm:*'], 'L') => L12L
          saying('chapter[xs:integer(@n) lt 2]//text()[matches(., "2")]', 'X') => B1X
          saying('*[let $n := @n return $n = 1]', 'V') => BV
          saying('title[xs:integer(.) = 2]', 'E') => B1E
          saying(new Matcher().element('title'), 'M'), saying('chapter/title', 'P') => MMM
          saying('chapter/title', 'P'), saying(new Matcher().element('title'), 'M') => MPP
          saying((node)=>new Matcher({ n: 'urn:m' }).el('n:note')(node), 'N') => B12N
          saying(new Matcher().text(), '.') => ...
          { match: 'chapter', apply: (node, walk)=>'(' + walk() + ')' } => B(1,2)
          """)
  void choosesAlikeInBothKindsOfTree(String rules, String expected) {
    assertEquals(
        "['" + expected + "','" + expected + "']",
        run(
            "return [book, objects].map((tree) => createTreeWalker(["
                + rules
                + "]).walk(tree).join(''));"));
  }

  @Test
  void tellsEqualStringsApartAndFindsAnyObjectOfTheTree() {
    assertEquals(
        "[['x','last'],['deep'],['deep','x']]",
        run(
            """
            const walked = (tree, apply) => createTreeWalker([
              { match: '/p', apply }, saying('text()[2]', 'last'), saying('p/b/i | p/i[2]', 'deep'),
            ]).walk(tree);
            return [
              walked(el('p', {}, 'x', 'x'), (p, walk) => p.children.map(walk)),
              walked(el('p', {}, el('b', {}, el('i'))), (p, walk) => p.children[0].children.map(walk)),
              walked(el('p', {}, el('i', {}, 'x'), el('i')), (p, walk) => p.children.reverse().flatMap(walk)),
            ];
            """));
  }

  @Test
  void takesPrefixesFromTheCaller() {
    assertEquals(
        "['a','b']",
        run(
            """
            return createTreeWalker([saying('a', 'a'), saying('m:b', 'b')], { namespaces: { '': 'urn:d', m: 'urn:e' } })
              .walk(xml('<r xmlns="urn:d" xmlns:m="urn:m"><a/><m:b/><b xmlns="urn:e"/></r>'));
            """));
  }

  @Test
  void matchesThePagesOwnElements() {
    assertEquals(
        "['a','X']",
        run("return createTreeWalker([saying('ul/LI[@class]', 'X')]).walk(document);"));
  }

  @ParameterizedTest
  @CsvSource({"function, Matcher", "lookup, LookupMatcher"})
  void takesPatternsInBothModes(String mode, String matcher) {
    assertEquals(
        "['title B','first 1','title 2','@n 1','note ']",
        run(
            """
            const seen = [];
            const note = (label) => (node) => seen.push(`${label} ${node.textContent}`);
            return new Marcheur({ mode: '%s' })
              .match('/', (_, out, w) => { w.result(seen); w.walk(out); })
              .match('chapter', (node, out, w) => { w.walk(out); w.walk(out, node.attributes); })
              .match('chapter/title[1]', note('first'))
              .match('title', note('title'))
              .match('@n', note('@n'), { priority: -1 })
              .match('@*', note('other'), { priority: -2 })
              .match(new %s({ n: 'urn:m' }).el('n:note'), note('note'))
              .run(book);
            """
                .formatted(mode, matcher)));
  }

  @Test
  void eachWalkSeesTheTreeAsItIsThen() {
    assertEquals(
        "[['B','F','2'],['B','F']]",
        run(
            """
            const walker = createTreeWalker([saying('chapter/title[1]', 'F')]);
            const before = walker.walk(book);
            book.querySelector('chapter > title').remove();
            return [before, walker.walk(book)];
            """));
  }

  @Test
  void aCallbackGetsTheErrorOfATemplate() {
    assertEquals(
        "'no'",
        run(
            """
            const walker = new Marcheur().match('title', () => { throw new Error('no'); });
            return new Promise((resolve) => walker.run(book, (error) => resolve(error.message)));
            """));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          createTreeWalker([saying('title[', '')]) => XTSE0340
          new Marcheur().match('../title', String) => is not a pattern
          createTreeWalker([saying('q:a', '')]).walk(book) => XPST0081
          createTreeWalker([saying('a', '', 'high')]) => A priority must be a number, not high
          createTreeWalker([saying('a', ''), { match: 'b' }]) => The rule at index 1 needs
          createTreeWalker([]).walk(el('a', {}, { name: 'b' })) => in <a>, but found { name }
          objects.children.push(objects); createTreeWalker([]).walk(objects) => contains itself
          new Marcheur().run('<a/>') => Expected a DOM node, but found <a/>
          """)
  void namesWhatIsWrong(String script, String message) {
    String thrown = run(script + "; return 'accepted';");
    assertTrue(thrown.contains(message), thrown);
  }

  @Test
  void requireGivesEachClassOrFunctionItselfAndByName() {
    assertEquals(
        "true true true true true",
        NodeJs.commonJs(
            """
            const parts = { '': 'Marcheur', '/matcher': 'Matcher', '/lookup-matcher': 'LookupMatcher', '/nodal': 'Nodal', '/qname.js': 'qname' };
            const main = require('xslt-understudy/marcheur');
            console.log(...Object.entries(parts).map(([path, name]) => {
              const part = require(`xslt-understudy/marcheur${path}`);
              return typeof part === 'function' && part[name] === part && main[name] === part;
            }));
            """));
  }
}
