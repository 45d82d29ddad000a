import { readFileSync } from 'node:fs';
import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const dist = fileURLToPath(new URL('..', import.meta.url));
export const lib = join(dist, 'lib');

export const { version } = JSON.parse(readFileSync(join(dist, '../package.json'), 'utf8'));
const common = { absWorkingDir: dist, sourcemap: true, target: 'es2022', logLevel: 'error' };

/** `require` gives a default class or function itself, as it does of the packages we stand in for. */
const CALLABLE_EXPORTS =
  "if (typeof module.exports.default === 'function') module.exports = Object.assign(module.exports.default, module.exports);";

export const moduleOptions = {
  ...common,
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
    ...options,
  });
  await build({
    ...common,
    entryPoints: Object.keys(metafile.outputs).filter((file) => file.endsWith('.js')),
    outbase: 'lib/esm',
    outdir: join(lib, 'cjs'),
    format: 'cjs',
    platform: 'node',
    minifyWhitespace: options.minify,
    footer: { js: CALLABLE_EXPORTS },
  });
  await mkdir(join(lib, 'cjs'), { recursive: true });
  await writeFile(join(lib, 'cjs/package.json'), '{ "type": "commonjs" }\n');
}

/** The modules under src/subpaths, each of which is `xslt-understudy/<its name>`. */
export async function subpaths() {
  const files = await readdir(join(dist, 'src/subpaths'), { recursive: true }).catch(() => []);
  return files
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `subpaths/${file.slice(0, -3)}`);
}
