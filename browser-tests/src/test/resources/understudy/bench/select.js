// Runs in the page, which has Frameless and fontoxpath as globals.

/** Each section has 1,000 nodes, counting elements and text. */
export function fill(sections) {
  const row = (s, r) =>
    `<li id="r${s}-${r}" class="${r % 10 ? 'item' : 'item new'}" data-n="${r}"><a href="${r % 4 ? '/' : 'http://a.example/'}${r}">Link ${s}.${r}</a><span>${r}</span></li>`;
  const section = (s) =>
    `<section id="s${s}"><h2>Part ${s}</h2><ul>${Array.from({ length: 199 }, (_, r) => row(s, r)).join('')}</ul><hr></section>`;
  document.body.innerHTML = Array.from({ length: sections }, (_, s) => section(s)).join('');
}

function nativeItems(xpath, context) {
  const result = document.evaluate(xpath, context);
  if (result.resultType === XPathResult.NUMBER_TYPE) return [result.numberValue];
  if (result.resultType === XPathResult.STRING_TYPE) return [result.stringValue];
  const nodes = [];
  for (let node = result.iterateNext(); node; node = result.iterateNext()) nodes.push(node);
  return nodes;
}

const ENGINES = [
  (xpath, context) => Frameless.selectAll(xpath, context),
  (xpath, context) =>
    fontoxpath.evaluateXPath(xpath, context, null, null, fontoxpath.ReturnType.ALL_RESULTS),
  nativeItems,
];

/** Milliseconds for a call: the median of batches that each last long enough for the clock. */
function time(call) {
  const batch = () => {
    const start = performance.now();
    let calls = 0;
    for (let size = 1; performance.now() - start < 50; size *= 2) {
      for (let i = 0; i < size; i++) call();
      calls += size;
    }
    return (performance.now() - start) / calls;
  };
  return [batch(), batch(), batch()].sort((a, b) => a - b)[1];
}

/** The time of each engine, once they have all given the same items. */
export function compare(xpath, contextSelector) {
  const context = contextSelector ? document.querySelector(contextSelector) : document;
  const [ours, ...others] = ENGINES.map((engine) => engine(xpath, context));
  const items = new Set(ours);
  if (
    ours.length === 0 ||
    others.some((other) => other.length !== ours.length || !other.every((item) => items.has(item)))
  ) {
    throw new Error(`The engines disagree on ${xpath}`);
  }
  return ENGINES.map((engine) => time(() => engine(xpath, context)));
}
