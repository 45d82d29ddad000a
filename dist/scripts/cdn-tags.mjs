// Puts the present version, and the hashes of the built files, in the CDN tags of docs/package.md.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dist, lib, version } from './esbuild.mjs';

const page = join(dist, '../docs/package.md');
const TAG = /@[^/]+\/dist\/lib\/([\w.-]+)"(\s+)integrity="[^"]*"/g;

const updated = readFileSync(page, 'utf8').replace(TAG, (_, file, space) => {
  const hash = createHash('sha384')
    .update(readFileSync(join(lib, file)))
    .digest('base64');
  return `@${version}/dist/lib/${file}"${space}integrity="sha384-${hash}"`;
});
writeFileSync(page, updated);
