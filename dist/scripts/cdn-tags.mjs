// A step of a release. Writes each script's tag, with its hash, to dist/lib/cdn-tags.html, and puts
// the new version in the tags of docs/package.md. No hash is committed, as any edit would outdate it.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dist, lib, version } from './esbuild.mjs';

function tag(file) {
  const hash = createHash('sha384')
    .update(readFileSync(join(lib, file)))
    .digest('base64');
  return `<script src="https://cdn.jsdelivr.net/npm/xslt-understudy@${version}/dist/lib/${file}"
        integrity="sha384-${hash}" crossorigin="anonymous"></script>\n`;
}

const scripts = readdirSync(lib).filter((file) => file.endsWith('.min.js'));
writeFileSync(join(lib, 'cdn-tags.html'), scripts.map(tag).join('\n'));

const page = join(dist, '../docs/package.md');
writeFileSync(page, readFileSync(page, 'utf8').replace(/(?<=xslt-understudy@)[^/]+/g, version));
