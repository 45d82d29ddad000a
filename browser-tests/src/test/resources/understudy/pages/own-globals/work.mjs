// Uses our APIs in a frame, from a window whose own globals are sound.

const text = async (file) => (await fetch(new URL(file, import.meta.url))).text();
const [feed, main, items] = await Promise.all(['feed.xml', 'main.xsl', 'items.xsl'].map(text));
const parse = (xml) => new DOMParser().parseFromString(xml, 'application/xml');
const serialize = (node) => new XMLSerializer().serializeToString(node);
const LATER = `<r xsl:version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:for-each-group select="//item" group-by="exists(@kind)">
    <xsl:value-of select="replace(upper-case(.), 'E', '-'), 1 div 3, parse-json('[1]')?1"/>
  </xsl:for-each-group></r>`;

/** A function that gives what the synchronous APIs make. With `fromServer`, it loads an import. */
export function quickWork(view) {
  const { XSLTProcessor, Frameless, document } = view;
  const [source, stylesheet] = [feed, main].map((xml) => {
    const own = Reflect.get(Document.prototype, 'implementation', document).createDocument(
      null,
      null,
    );
    Node.prototype.appendChild.call(own, parse(xml).documentElement);
    return own;
  });
  return (fromServer) => {
    const processor = new XSLTProcessor();
    if (!fromServer) processor.engine.setStylesheetLoader(() => items);
    processor.importStylesheet(stylesheet, `${new URL('main.xsl', import.meta.url)}`);
    const results = [
      processor.transformToFragment(source, document),
      processor.transformToDocument(source),
    ];
    if (results.includes(null)) throw processor.lastError;
    const selected = Frameless?.select(
      'string-join(sort(//item ! (replace(., "e", "-") || 1 div 3)))',
      source,
    );
    return [...results.map(serialize), `${selected}`].join('\n');
  };
}

/** A function that gives what every kind of API makes. */
export function wholeWork(view) {
  const quick = quickWork(view);
  const { XSLTProcessor, XSLT2Processor, Frameless, document } = view;
  const { renderXML } = view.Understudy;
  const [target, form] = Document.prototype.querySelectorAll.call(document, '#target, #form');
  const source = parse(feed);
  return async () => {
    const results = [quick(true)];
    const failing = new XSLTProcessor();
    failing.importStylesheet(parse(main), `${new URL('main.xsl', import.meta.url)}`);
    failing.setParameter(null, 'fail', 'yes');
    results.push(failing.transformToDocument(source), failing.lastError.description);

    const identity = new XSLTProcessor();
    identity.importStylesheet(
      parse(
        `<r xsl:version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:copy-of select="/*"/></r>`,
      ),
    );
    results.push(serialize(identity.transformToDocument(form)));

    const frame = await renderXML(new URL('feed.xml', import.meta.url), target);
    results.push(frame.contentDocument.documentElement.textContent);
    if (Frameless) {
      const later = new XSLT2Processor();
      later.importStylesheet(parse(LATER));
      results.push(serialize(await later.transformToDocument(source)));
      Frameless.variable('app', { names: ['a', 'b'] });
      Frameless.text(target, 'string-join($app/names, "+")');
      results.push(target.textContent);
    }
    return results.join('\n');
  };
}
