// Runs in the page. Each function gives the milliseconds until a build is ready for its first call.

/** A new page's process is busy starting for a while. */
const settle = () => new Promise((resolve) => setTimeout(resolve, 300));

/** Compiles and runs a script that has arrived. */
export async function evaluate(url) {
  const text = await (await fetch(url)).text();
  const script = Object.assign(document.createElement('script'), { text });
  await settle();
  const start = performance.now();
  document.head.append(script);
  const time = performance.now() - start;
  if (!globalThis.XSLTProcessor) throw new Error(`${url} did not start.`);
  return time;
}

/** Includes fetching its files from loopback. */
export async function importModule(url) {
  await settle();
  const start = performance.now();
  await import(url);
  return performance.now() - start;
}
