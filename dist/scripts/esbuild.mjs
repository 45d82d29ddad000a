import { readFileSync } from 'node:fs';
import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { keepEmptyMaps, unmapped, unmappedEngine } from './source-maps.mjs';

export const dist = fileURLToPath(new URL('..', import.meta.url));
export const lib = join(dist, 'lib');

export const { version } = JSON.parse(readFileSync(join(dist, '../package.json'), 'utf8'));
const common = {
  absWorkingDir: dist,
  sourcemap: true,
  target: 'es2022',
  logLevel: 'error',
  plugins: [unmappedEngine],
};

/** `require` gives a default class or function itself, as it does of the packages we stand in for. */
const CALLABLE_EXPORTS =
  "if (typeof module.exports.default === 'function') module.exports = Object.assign(module.exports.default, module.exports);";

/** esbuild names a file's exports for the tools that read it, but leaves this one out. */
const NAMED_DEFAULT = '0 && (module.exports.default = 0);';

/** Node prints the whole line of an uncaught error. */
const shortLines = { lineLimit: 160 };

/** `load-whatwg.cjs` stays a file of its own, at the top of `esm` and of `cjs`. */
const copiedLoader = { loader: { '.cjs': 'copy' }, assetNames: '[name]' };

/** The server carries the polyfill with it, since not every runtime has files. It is built first. */
const polyfillText = {
  name: 'polyfill-text',
  setup(plugin) {
    plugin.onResolve({ filter: /^#polyfill-text$/ }, ({ path }) => ({ path, namespace: 'lib' }));
    plugin.onLoad({ filter: /^#/, namespace: 'lib' }, () => {
      const text = readFileSync(join(lib, 'xslt-polyfill.min.js'), 'utf8');
      return { contents: unmapped(`export default ${JSON.stringify(text)};`) };
    });
  },
};

export const moduleOptions = {
  ...common,
  ...shortLines,
  ...copiedLoader,
  bundle: true,
  splitting: true,
  format: 'esm',
  external: ['node:*'],
  define: { PACKAGE_VERSION: JSON.stringify(version) },
};

/** One self-contained file for a script tag. */
export function buildScript({ entry, file }, options) {
  return build({
    ...common,
    entryPoints: [`src/entry/${entry}.ts`],
    outfile: join(lib, file),
    bundle: true,
    format: 'iife',
    // Without a mark, a script is read in its page's encoding. ASCII survives being pasted into one.
    banner: { js: '\ufeff' },
    charset: 'ascii',
    ...options,
  });
}

/**
 * ES modules that share their common code, and the same files one for one as CommonJS, which
 * esbuild cannot split by itself.
 */
export async function buildModules(name, entries, options) {
  const chunks = `chunks/${name}`;
  for (const format of ['esm', 'cjs']) {
    await rm(join(lib, format, chunks), { recursive: true, force: true });
  }
  const { metafile } = await build({
    ...moduleOptions,
    entryPoints: entries.map((entry) => ({ in: `src/${entry}.ts`, out: entry })),
    outdir: join(lib, 'esm'),
    chunkNames: `${chunks}/[name]-[hash]`,
    metafile: true,
    plugins: [unmappedEngine, polyfillText],
    ...options,
  });
  const outputs = Object.keys(metafile.outputs);
  const scripts = outputs.filter((file) => /\.c?js$/.test(file));
  const footerOf = (file) => {
    if (!metafile.outputs[file].exports?.includes('default')) return '';
    return file.includes('/subpaths/') ? CALLABLE_EXPORTS : NAMED_DEFAULT;
  };
  for (const footer of new Set(scripts.map(footerOf))) {
    await build({
      ...common,
      ...shortLines,
      ...copiedLoader,
      entryPoints: scripts.filter((file) => footerOf(file) === footer),
      outbase: 'lib/esm',
      outdir: join(lib, 'cjs'),
      format: 'cjs',
      platform: 'node',
      minifyWhitespace: options.minify,
      footer: { js: footer },
    });
  }
  keepEmptyMaps(
    outputs.map((file) => join(dist, file)),
    join(lib, 'esm'),
    join(lib, 'cjs'),
  );
  if (outputs.some((file) => file.endsWith('.cjs'))) await buildEncodings();
  await mkdir(join(lib, 'cjs'), { recursive: true });
  await writeFile(join(lib, 'cjs/package.json'), '{ "type": "commonjs" }\n');
}

/** The library of legacy encodings, under its licence, as one file that all Node entries share. */
function buildEncodings() {
  const licence = readFileSync(join(dist, '../node_modules/@exodus/bytes/LICENSE'), 'utf8');
  return build({
    ...common,
    ...shortLines,
    entryPoints: ['src/node/whatwg.ts'],
    outfile: join(lib, 'encodings.cjs'),
    bundle: true,
    platform: 'node',
    minify: true,
    sourcemap: false,
    banner: { js: `/*! This file is made from @exodus/bytes.\n\n${licence}*/` },
  });
}

/** The modules under src/subpaths, each of which is `xslt-understudy/<its name>`. */
export async function subpaths() {
  const files = await readdir(join(dist, 'src/subpaths'), { recursive: true }).catch(() => []);
  return files
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `subpaths/${file.slice(0, -3)}`);
}
