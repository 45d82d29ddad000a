// Turns each of src/pages into HTML, with the package's own XSLT 3.0.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { compile } from 'xslt-understudy';
import { site, src } from './folders.mjs';

function gzippedSize(script) {
  const bytes = gzipSync(readFileSync(join(site, 'lib', script)), { level: 9 }).length;
  return [script, `${Math.round(bytes / 1000)} KB`];
}

export async function renderPages() {
  const layout = await compile({ stylesheetLocation: join(src, 'layout/page.xsl') });
  const sizes = new Map(readdirSync(join(site, 'lib')).map(gzippedSize));
  for (const page of readdirSync(join(src, 'pages'))) {
    const file = page.replace(/\.xml$/, '.html');
    const { principalResult } = await layout.transform({
      sourceLocation: join(src, 'pages', page),
      stylesheetParams: { file, sizes },
    });
    writeFileSync(join(site, file), principalResult);
  }
}
