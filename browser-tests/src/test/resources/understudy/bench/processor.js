// Runs in the page, and measures whichever XSLTProcessor that has.
let stylesheet;
let source;

async function parse(url) {
  return new DOMParser().parseFromString(await (await fetch(url)).text(), 'application/xml');
}

export async function load(stylesheetUrl, sourceUrl) {
  // Only the page with the Wasm build has this promise.
  await globalThis.loaded;
  [stylesheet, source] = await Promise.all([parse(stylesheetUrl), parse(sourceUrl)]);
}

function newProcessor() {
  const processor = new XSLTProcessor();
  processor.importStylesheet(stylesheet);
  return processor;
}

/** The first call's time, the median of the later ones, and the result. */
export async function time(warmRuns) {
  const times = [];
  let processor;
  let result;
  for (let run = 0; run <= warmRuns; run++) {
    // No script has touched a new copy's nodes, so each call pays for reaching them.
    const fresh = source.cloneNode(true);
    // The collector does much of its work between tasks.
    await new Promise((resolve) => setTimeout(resolve));
    const start = performance.now();
    processor ??= newProcessor();
    result = processor.transformToDocument(fresh);
    times.push(performance.now() - start);
  }
  const [first, ...later] = times;
  const warm = later.sort((a, b) => a - b)[warmRuns >> 1];
  return { first, warm, result: new XMLSerializer().serializeToString(result) };
}

let kept;

/** Takes turns between a processor that is kept and new ones, since either could leak. */
export function repeat(count) {
  kept ??= newProcessor();
  for (let i = 0; i < count; i++) {
    const result = (i % 2 ? kept : newProcessor()).transformToFragment(
      source.cloneNode(true),
      document,
    );
    if (!result?.hasChildNodes()) throw new Error('A transform gave nothing.');
  }
}
