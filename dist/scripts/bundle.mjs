// Turns TeaVM's output and the TypeScript facade into dist/lib.
// Usage: node bundle.mjs [ENGINE...] [--debug]. With no engine named, builds everything.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildModules, buildScript, dist, lib, subpaths } from './esbuild.mjs';
import { buildExtension } from './extension.mjs';
import { shielded } from './shield/index.mjs';
import { checkScript } from './sizes.mjs';
import { squeeze } from './squeeze.mjs';
import { tune } from './tune/index.mjs';
import { buildWasm } from './wasm.mjs';

/** What is made from each of the engines in pom.xml. A budget is in gzipped bytes. */
const ENGINES = {
  polyfill: {
    isXPath1: true,
    scripts: [
      {
        entry: 'polyfill-script',
        file: 'xslt-polyfill.min.js',
        budget: 80_000,
        isShielded: true,
        isSqueezed: true,
      },
      { entry: 'loader-script', file: 'xslt-loader.min.js', budget: 1_000 },
    ],
    modules: ['entry/polyfill'],
  },
  standard: {
    scripts: [
      { entry: 'standard-script', file: 'understudy.min.js', budget: 310_000, isShielded: true },
    ],
  },
  worker: {
    scripts: [
      { entry: 'worker-script', file: 'xslt-worker.min.js', budget: 120_000, isShielded: true },
    ],
  },
  extension: { build: buildExtension },
  full: {
    modules: [
      ...['index', 'node', 'command', 'server', 'server-node', 'serve-thread'].map(
        (name) => `entry/${name}`,
      ),
      ...(await subpaths()),
    ],
  },
};

const { values, positionals } = parseArgs({
  options: { debug: { type: 'boolean' } },
  allowPositionals: true,
});
const everything = positionals.length === 0;

if (everything) rmSync(lib, { recursive: true, force: true });
for (const name of everything ? [...Object.keys(ENGINES), 'wasm'] : positionals) {
  await (name === 'wasm' ? buildWasm({ minify: !values.debug }) : bundle(name));
}
if (everything) writeDeclarations();

async function bundle(name) {
  const { scripts = [], modules, build, isXPath1 } = ENGINES[name];
  const tuned = join(dist, `target/teavm/${name}.tuned.js`);
  const compiled = readFileSync(join(dist, `target/teavm/${name}.js`), 'utf8');
  writeFileSync(tuned, tune(compiled, { readable: values.debug, isXPath1 }));
  const options = {
    alias: { '#engine': tuned },
    minify: !values.debug,
    // TeaVM starts the name of every field and method with a dollar sign.
    mangleProps: values.debug ? undefined : /^\$./,
  };
  for (const script of scripts) {
    await buildScript(script, script.isShielded ? shielded(options) : options);
    if (values.debug) continue;
    if (script.isSqueezed) await squeeze(join(lib, script.file));
    checkScript(script);
  }
  await build?.(options);
  if (modules) await buildModules(name, modules, options);
}

function writeDeclarations() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--project', dist], { stdio: 'inherit' });
  cpSync(join(lib, 'esm'), join(lib, 'cjs'), {
    recursive: true,
    filter: (path) => path.endsWith('.d.ts') || statSync(path).isDirectory(),
  });
}
