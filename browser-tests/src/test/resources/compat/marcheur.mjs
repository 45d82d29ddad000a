const NAMESPACES = { p: 'urn:p', other: 'urn:p', d: 'urn:d', any: '*', up: 'URN:P' };
const XML =
  '<!DOCTYPE r><r xmlns:p="urn:p" id="top" p:k="v" empty="">a<A>b<![CDATA[c]]></A><a/><p:b>d<p:B/><c xmlns="urn:d">e</c></p:b><!--f--><?g h?></r>';
const NAMES = [
  'a',
  'A',
  'c',
  '*',
  'p:b',
  'other:b',
  'p:*',
  'any:b',
  'up:B',
  'd:c',
  'q:b',
  ':b',
  'p:',
];

/** Each mode, with the subpath of its matcher. */
const MODES = { function: 'matcher.js', lookup: 'lookup-matcher.js' };

/** Declares rules, for each mode. `note` makes a template that records its call and walks on. */
const RULES = {
  'no rules': () => {},
  'the first that matches': (w, m, note) => w.match(m.el('*'), note(1)).match(m.el('p:b'), note(2)),
  'a list of matchers': (w, m, note) => w.match([m.el('p:b'), m.text(), m.document()], note(1)),
  'an empty list': (w, _, note) => w.match([], note(1)),
  'text twice': (w, m, note) => w.match(m.text(), note(1)).match(m.text(), note(2)),
  'a name twice': (w, m, note) => w.match(m.el('p:b'), note(1)).match(m.el('other:b'), note(2)),
  'a function': (w, _, note) => w.match((node) => node.nodeType > 6, note(1)),
  'a key': (w, _, note) => w.match({ nt: 'element', ns: null, ln: 'a' }, note(1)),
  'an unknown key': (w, _, note) => w.match({ nt: 'comment' }, note(1)),
  'a template that stops': (w, m) => w.match(m.el('p:b'), () => 'stop'),
  'one selected node': (w, m) => w.match(m.el('p:b'), (b, out) => w.walk(out, b.lastChild)),
  'selected nodes': (w, m) =>
    w.match(m.el('p:b'), (b, out) => w.walk(out, [b.lastChild, b.firstChild, b.lastChild])),
  'no output': (w, m, note) => w.match(m.el('p:b'), () => w.walk()).match(m.el('d:c'), note(1)),
  'a new output': (w, m) =>
    w.match(m.el('*'), (_, out) => w.walk(out.appendChild(out.ownerDocument.createElement('e')))),
  'a rule added on the way': (w, m, note) =>
    w.match(m.el('p:b'), (_, out) => w.match(m.el('d:c'), note(1)).walk(out)),
  'a template that removes its node': (w, m) => w.match(m.el('p:b'), (b) => b.remove()),
  'a template that throws': (w, m) => w.match(m.el('p:b'), () => w.missing()),
};

export function cases(test, Marcheur, dom, load) {
  const part = async (name) => (await load(name)).default;

  /** Starts from an element of its own, so that the first output can be given. */
  async function walk(mode, caseInsensitive, declare) {
    const matcher = new (await part(MODES[mode]))(NAMESPACES, caseInsensitive);
    const source = dom.parse(XML);
    const output = dom.parse('<out/>').documentElement;
    const start = source.createElementNS('urn:start', 'start');
    const calls = [];
    const note = (label) => (node, out, w) => {
      calls.push([label, node, out?.nodeName, w.stack.length, w.out.length]);
      return w.walk(out);
    };
    const walker = new Marcheur({ mode }).match(
      mode === 'lookup'
        ? { nt: 'element', ns: 'urn:start', ln: 'start' }
        : (node) => node === start,
      (_, __, w) => w.result(w.walk(output, source)),
    );
    declare(walker, matcher, note);
    return [walker.run(start), calls, dom.serialize(output)];
  }

  for (const mode of Object.keys(MODES)) {
    for (const [name, declare] of Object.entries(RULES)) {
      test(`${mode}: ${name}`, () => walk(mode, false, declare));
    }
    for (const name of NAMES) {
      for (const anyCase of [false, true]) {
        test(`${mode}: el(${name}), any case ${anyCase}`, () =>
          walk(mode, anyCase, (w, m, note) => w.match(m.el(name), note(1))));
      }
    }
  }

  test('an unknown mode', () => new Marcheur({ mode: 'other' }).match(() => true, Boolean));
  test('run without a result', () => new Marcheur().run(dom.parse(XML)));
  test('run forgets the last result', () => {
    const walker = new Marcheur().match(
      (node) => node.nodeName === 'A',
      (a, _, w) => w.result(a),
    );
    return [walker.run(dom.parse(XML)), walker.run(dom.parse('<r/>'))];
  });
  test('run with a callback', async () => {
    const events = [];
    const walker = new Marcheur().match(Boolean, (_, __, w) => w.result(events.push('walked')));
    await new Promise((resolve) => {
      events.push(walker.run(dom.parse(XML), (...given) => resolve(events.push(given))));
    });
    return events;
  });

  for (const name of [...NAMES, 'p:a:b', '']) {
    test(`qname(${name})`, async () => {
      const qname = await part('qname.js');
      return [qname(name, NAMESPACES), qname(name)];
    });
  }

  test('nodal: el', async () => {
    const document = dom.parse('<out/>');
    const { el } = (await part('nodal.js'))(document, {}, NAMESPACES);
    const attributes = { a: 'x', zero: 0, no: false, empty: '', none: null, 'p:k': 'v' };
    el('plain', undefined, el('p:e', attributes, document.documentElement));
    return [dom.serialize(document), el('d:loose').namespaceURI];
  });
  test('nodal: amap', async () => {
    const names = { id: 'name', 'other:k': 'key', empty: 'e', none: 'n', 'd:id': 'wrong' };
    const { amap } = (await part('nodal.js'))(null, names, NAMESPACES);
    const source = dom.parse(XML).documentElement;
    return [amap(source), amap(source, { name: 'old', kept: 1 })];
  });
}
