// xslt-understudy/wasm: the same facade on the Wasm GC engine. It awaits, so it is an ES module only.
import { copyFileSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { dist, lib, moduleOptions } from './esbuild.mjs';

const teavm = join(dist, 'target/teavm');

/** Gives the facade each of the engine's exports by name; the JavaScript build lists them. */
function engineModule() {
  const [, list] = /export\s*\{([^}]*)\};?\s*$/.exec(readFileSync(join(teavm, 'full.js'), 'utf8'));
  const names = list.split(',').map((each) => each.trim().split(' ').at(-1));
  return `import { engine } from './src/wasm.ts'; export const { ${names} } = engine;`;
}

/** Changes to TeaVM's loader: what it says, and what it is to say. */
const RUNTIME_PATCHES = [
  // The loader is handed bytes, so its own way to read files would only trouble bundlers.
  ['import("node:fs/promises")', 'null'],
  // As in the JavaScript build, Java gets the value that a callback threw, and not a stand-in.
  ['return getJsException(e);', 'return extractException(e);'],
  ['javaExceptionSymbol in e)', 'javaExceptionSymbol in Object(e))'],
  [/return e;(?=\s+\}\s+function jsExceptionAsJava)/, 'return withLimitCode(e);'],
];

function runtimeModule() {
  let source = readFileSync(join(teavm, 'wasm-runtime.js'), 'utf8');
  for (const [old, replacement] of RUNTIME_PATCHES) {
    const patched = source.replace(old, replacement);
    if (patched === source) throw new Error(`TeaVM's Wasm loader no longer has ${old}`);
    source = patched;
  }
  return `import { withLimitCode } from './src/wasm-overflow.ts';\n${source}`;
}

const generated = {
  name: 'generated',
  setup(plugin) {
    const sources = { '#engine': engineModule, '#wasm-runtime': runtimeModule };
    plugin.onResolve({ filter: /^#/ }, ({ path }) => ({ path, namespace: 'teavm' }));
    plugin.onLoad({ filter: /^#/, namespace: 'teavm' }, ({ path }) => ({
      contents: sources[path](),
      resolveDir: dist,
    }));
  },
};

export async function buildWasm(options) {
  const outdir = join(lib, 'esm/wasm');
  rmSync(outdir, { recursive: true, force: true });
  await build({
    ...moduleOptions,
    entryPoints: ['src/entry/index.ts', 'src/entry/node.ts', 'src/entry/command.ts'],
    outdir,
    assetNames: '../[name]',
    plugins: [generated],
    ...options,
  });
  copyFileSync(join(teavm, 'full.wasm'), join(outdir, 'understudy.wasm'));
}
