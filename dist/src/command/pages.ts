import {
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  statSync,
} from 'node:fs';
import { join } from 'node:path';
import { PageFiles } from '#engine';
import { causeOf } from '../node/files.js';
import { sayError, shown } from './report.js';

export const signed = (bytes: Buffer) =>
  new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length);

/** Feeds and sitemaps go by many extensions, and by none, so a file is judged by its start. */
export function isPage(path: string): boolean {
  const head = Buffer.alloc(256);
  const file = openSync(path, 'r');
  try {
    readSync(file, head);
  } finally {
    closeSync(file);
  }
  const start = head.toString('latin1').replaceAll('\0', '');
  return (
    /^[\s\xbb\xbf\xef\xfe\xff]*<[?!]/.test(start) &&
    PageFiles.namesStylesheet(signed(readFileSync(path)))
  );
}

/** The files of a folder tree that pass a test. What cannot be read is reported, and counted. */
export function findFiles(top: string, accepts: (path: string) => boolean) {
  const found = { paths: [] as string[], unreadable: 0 };
  function visit(path: string, isFolder: boolean): void {
    try {
      if (!isFolder) {
        if (accepts(path)) found.paths.push(path);
        return;
      }
      const entries = readdirSync(path, { withFileTypes: true });
      for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
        // A link could lead out of the tree, or round in a circle.
        const isOwn = entry.isDirectory()
          ? !['.git', 'node_modules'].includes(entry.name)
          : entry.isFile();
        if (isOwn) visit(join(path, entry.name), entry.isDirectory());
      }
    } catch (error) {
      found.unreadable++;
      sayError(new Error(causeOf(error)), shown(path));
    }
  }
  visit(top, isFolder(top));
  return found;
}

/**
 * Whether a lone file is to be run, and not transformed. It goes by the name: a stylesheet is
 * trusted, so a source must not become one by what it holds.
 */
export function isStylesheet(path: string): boolean {
  return /\.xslt?$/i.test(path) && !(existsSync(path) && isPage(path));
}

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}
