// Loads the Wasm GC build of the engine. The bundler puts its exports behind '#engine'.
import { load } from '#wasm-runtime';

async function read(url: URL): Promise<BufferSource> {
  // Not an import, which bundlers for the browser would try to follow.
  const fs = url.protocol === 'file:' && globalThis.process?.getBuiltinModule?.('node:fs');
  if (fs) return fs.readFileSync(url);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return response.arrayBuffer();
}

async function instantiate(): Promise<Record<string, unknown>> {
  try {
    return (await load(await read(new URL('./understudy.wasm', import.meta.url)))).exports;
  } catch (cause) {
    throw new Error(
      `xslt-understudy/wasm cannot start: ${(cause as Error).message}. It needs WebAssembly GC (Node 22 or later), and a Content-Security-Policy must allow 'unsafe-eval'. xslt-understudy has the same API without these needs.`,
      { cause },
    );
  }
}

export const engine = await instantiate();
