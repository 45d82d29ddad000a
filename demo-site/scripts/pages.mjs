// Turns each of src/pages, and of the manual, into HTML, with the package's own XSLT 3.0.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { compile } from 'xslt-understudy';
import { site, src } from './folders.mjs';
import { manualPages, waysIn } from './manual.mjs';

function gzippedSize(script) {
  const bytes = gzipSync(readFileSync(join(site, 'lib', script)), { level: 9 }).length;
  return [script, `${Math.round(bytes / 1000)} KB`];
}

export async function renderPages() {
  const layout = await compile({ stylesheetLocation: join(src, 'layout/page.xsl') });
  const sizes = new Map(readdirSync(join(site, 'lib')).map(gzippedSize));
  const shared = { sizes, 'ways-in': waysIn() };
  async function render(file, source) {
    const stylesheetParams = { ...shared, file };
    const { principalResult } = await layout.transform({ ...source, stylesheetParams });
    writeFileSync(join(site, file), principalResult);
  }

  for (const page of readdirSync(join(src, 'pages'))) {
    await render(page.replace(/\.xml$/, '.html'), { sourceLocation: join(src, 'pages', page) });
  }
  mkdirSync(join(site, 'manual'), { recursive: true });
  for (const { file, xml } of manualPages()) await render(file, { sourceText: xml });
}
