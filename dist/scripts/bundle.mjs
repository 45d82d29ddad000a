// Bundles TeaVM's output with the TypeScript facade into dist/lib, and holds each file to its budget.
// Usage: node bundle.mjs [ENGINE...] [--debug]
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const dist = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { debug: { type: 'boolean' } },
});

/** `engine` names the TeaVM output behind `#engine`; `budget` is in gzipped bytes. */
const BUNDLES = [
  {
    engine: 'polyfill',
    entry: 'entry/polyfill-script.ts',
    file: 'xslt-polyfill.min.js',
    format: 'iife',
    budget: 100_000,
  },
];

async function bundle({ engine, entry, file, format, budget }) {
  await build({
    entryPoints: [dist(`src/${entry}`)],
    outfile: dist(`lib/${file}`),
    alias: { '#engine': dist(`target/teavm/${engine}.js`) },
    bundle: true,
    format,
    minify: !values.debug,
    // A script takes the encoding of its page, so it keeps to ASCII.
    charset: 'ascii',
    target: 'es2022',
    logLevel: 'error',
  });
  const size = gzipSync(readFileSync(dist(`lib/${file}`)), { level: 9 }).length;
  console.log(
    `${file.padEnd(28)}${String(size).padStart(8)} bytes gzipped${budget ? ` of ${budget}` : ''}`,
  );
  if (size > budget && !values.debug) {
    console.error(`${file} is over its budget`);
    process.exitCode = 1;
  }
}

for (const each of BUNDLES) {
  if (positionals.length === 0 || positionals.includes(each.engine)) await bundle(each);
}
