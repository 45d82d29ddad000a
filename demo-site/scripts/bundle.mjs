// Bundles the site's scripts and styles.
import { build } from 'esbuild';
import { site, src } from './folders.mjs';

const common = { absWorkingDir: src, outdir: site, bundle: true, minify: true, target: 'es2022' };

export async function bundle() {
  await build({
    ...common,
    entryPoints: {
      front: 'app/front.ts',
      playground: 'app/playground/main.ts',
      check: 'app/check/main.ts',
      gallery: 'app/gallery.ts',
      'engine-worker': 'app/engine/worker.ts',
      site: 'styles/site.css',
    },
    format: 'esm',
    splitting: true,
    loader: { '.woff2': 'file' },
    assetNames: 'fonts/[name]',
  });
  // A sandboxed frame has an origin of its own, from which it could not fetch the fonts.
  await build({ ...common, entryPoints: ['styles/result.css'], loader: { '.woff2': 'dataurl' } });
}
