// Writes the static site to target/site.
import { cpSync, rmSync } from 'node:fs';

const here = (path) => new URL(path, import.meta.url);
const site = here('../target/site/');

rmSync(site, { recursive: true, force: true });
cpSync(here('../src/'), site, { recursive: true });
cpSync(here('../../dist/lib/xslt-polyfill.min.js'), new URL('lib/xslt-polyfill.min.js', site));
