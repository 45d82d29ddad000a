// The manual's pages: the README, which is its front page, the Markdown beside it, and docs.
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { root, site } from './folders.mjs';
import { escaped, Markdown } from './markdown.mjs';

const README = join(root, 'README.md');
const DOCS = join(root, 'docs');

const isPage = (path) => path.endsWith('.md') && [DOCS, dirname(README)].includes(dirname(path));
const nameOf = (path) => (path === README ? 'index' : basename(path, '.md').toLowerCase());

/** `folder` leads from the page that is being made to the manual. */
function read(path, folder) {
  return new Markdown(readFileSync(path, 'utf8'), (href) => {
    if (/^(#|\w+:)/.test(href)) return href;
    const [, file, fragment] = /^([^#]*)(.*)$/.exec(href);
    const target = join(dirname(path), file);
    if (!existsSync(target))
      throw new Error(`${relative(root, path)} links to ${href}, which is not there`);
    if (isPage(target)) return `${folder}${nameOf(target)}.html${fragment}`;
    // The sources are not on the site.
    if (dirname(target) !== DOCS && file !== 'LICENSE') return undefined;
    const name = file === 'LICENSE' ? 'licence.txt' : basename(target);
    cpSync(target, join(site, 'manual', name));
    return folder + name;
  });
}

/** The table that leads from what an owner can change to the way that fits, for the front page. */
export const waysIn = () => read(README, 'manual/').tableUnder('What can you change?');

/** Each page's file on the site, and its XML. */
export function manualPages() {
  const contents = read(README, '').tableUnder('Manual');
  const paths = [root, DOCS].flatMap((folder) =>
    readdirSync(folder).map((file) => join(folder, file)),
  );
  return paths.filter(isPage).map((path) => {
    const page = read(path, '');
    const title = path === README ? 'The manual' : page.title;
    return {
      file: `manual/${nameOf(path)}.html`,
      xml: `<page>
        <title>${escaped(title)} – Understudy</title>
        <description>${escaped(page.summary)}</description>
        <main><manual><contents>${contents}</contents><article>${page.toXml()}</article></manual></main>
      </page>`,
    };
  });
}
