// Writes the static site to target/site, from src and the built package.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { bundle } from './bundle.mjs';
import { root, site, src } from './folders.mjs';
import { renderPages } from './pages.mjs';

const SCRIPTS = ['xslt-polyfill.min.js', 'xslt-worker.min.js', 'understudy.min.js'];
const FONTS = ['fraunces', 'instrument-sans', 'jetbrains-mono'];

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--project', join(src, '..')], { stdio: 'inherit' });

rmSync(site, { recursive: true, force: true });
cpSync(join(src, 'examples'), join(site, 'examples'), { recursive: true });
cpSync(join(src, 'icon.svg'), join(site, 'icon.svg'));
for (const file of SCRIPTS) cpSync(join(root, 'dist/lib', file), join(site, 'lib', file));
for (const font of FONTS) {
  const licence = join(root, 'node_modules/@fontsource-variable', font, 'LICENSE');
  cpSync(licence, join(site, 'fonts', `${font}-licence.txt`));
}
await bundle();
await renderPages();
