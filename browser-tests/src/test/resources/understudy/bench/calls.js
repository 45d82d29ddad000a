// Runs in the page, and measures whichever XSLTProcessor that has.
const WARM_MILLISECONDS = 400;

/** Loads as old pages do, so that the document knows its address. */
function load(url) {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open('GET', url);
    request.overrideMimeType('application/xml');
    request.onloadend = () => resolve(request.responseXML);
    request.send();
  });
}

function importing(stylesheet) {
  const processor = new XSLTProcessor();
  processor.importStylesheet(stylesheet);
  return processor;
}

/** Milliseconds for the first import and transform, the median of later ones, and the result. */
export async function time(stylesheetUrl, sourceUrl) {
  const [stylesheet, source] = await Promise.all([load(stylesheetUrl), load(sourceUrl)]);
  // Chrome makes no fragment of XML that has a doctype.
  const isDocument = stylesheet.querySelector('output[method=xml][doctype-system]') !== null;
  const transform = (processor, xml) =>
    isDocument ? processor.transformToDocument(xml) : processor.transformToFragment(xml, document);

  const start = performance.now();
  const processor = importing(stylesheet);
  const result = transform(processor, source);
  const first = performance.now() - start;

  const later = [];
  for (let spent = 0; later.length < 5 || (spent < WARM_MILLISECONDS && later.length < 200); ) {
    // No script has touched a new copy's nodes, so each call pays for reaching them.
    const fresh = source.cloneNode(true);
    const begin = performance.now();
    transform(processor, fresh);
    later.push(performance.now() - begin);
    spent += later.at(-1);
  }
  const warm = later.sort((a, b) => a - b)[later.length >> 1];
  return { first, warm, result: result && new XMLSerializer().serializeToString(result) };
}

/** The mean microseconds of a call that starts from nothing. Parsing the two is not counted. */
export async function timeSmall(stylesheetUrl, calls) {
  const stylesheetText = await (await fetch(stylesheetUrl)).text();
  const parse = (text) => new DOMParser().parseFromString(text, 'application/xml');
  let spent = 0;
  for (let call = 0; call < calls; call++) {
    const stylesheet = parse(stylesheetText);
    const source = parse(`<order id="${call}"><item>tea</item><item>milk</item></order>`);
    const start = performance.now();
    const result = importing(stylesheet).transformToDocument(source);
    spent += performance.now() - start;
    if (result.documentElement.id !== `${call}`) throw new Error('A result is wrong.');
  }
  return (spent * 1000) / calls;
}
