// dist/lib/extension: the browser extension, unpacked.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildScript, dist, lib, version } from './esbuild.mjs';
import { shielded } from './shield/index.mjs';

const folder = join(lib, 'extension');

/** `options` are those for a script that has the engine. */
export async function buildExtension(options) {
  const build = (name, more) =>
    buildScript(
      { entry: `extension-${name}`, file: `extension/${name}.js` },
      { minify: options.minify, banner: {}, sourcemap: false, ...more },
    );
  rmSync(folder, { recursive: true, force: true });
  const { outputFiles } = await build('engine', { ...shielded(options), write: false });
  // A browser only skims a function until it is called. The block keeps its name from the page.
  await build('content', {
    banner: { js: `{const runEngine=function(offerEngine){${outputFiles[0].text}};` },
    footer: { js: '}' },
  });
  // Whoever checks what the extension may do should be able to read these two.
  for (const name of ['relay', 'background']) await build(name, { minify: false });

  const manifest = JSON.parse(readFileSync(join(dist, 'src/extension/manifest.json'), 'utf8'));
  // A manifest's version has only numbers.
  manifest.version = version.split(/[-+]/)[0];
  writeFileSync(join(folder, 'manifest.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  copyFileSync(join(dist, '../LICENSE'), join(folder, 'LICENSE'));
}
