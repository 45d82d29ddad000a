// Which of a folder's files the web may see, and as what.
import { closeSync, openSync, readSync, realpathSync, type Stats, statSync } from 'node:fs';
import { extname, join, relative, sep } from 'node:path';
import { isInside } from '../node/files.js';

export interface Found {
  path: string;
  stats: Stats;
}

const INDEXES = ['index.html', 'index.xml', 'index.xhtml', 'index.htm'];

/** No charset is named: XML declares its own, and a script or style sheet takes its page's. */
const TYPES = new Map(
  Object.entries({
    'text/html': 'html htm',
    'application/xhtml+xml': 'xhtml xht',
    'application/xml': 'xml xsl xslt xsd rdf',
    'application/rss+xml': 'rss',
    'application/atom+xml': 'atom',
    'application/xml-dtd': 'dtd ent',
    'image/svg+xml': 'svg',
    'text/css': 'css',
    'text/javascript': 'js mjs',
    'application/json': 'json map',
    'application/manifest+json': 'webmanifest',
    'application/wasm': 'wasm',
    'application/pdf': 'pdf',
    'text/plain': 'txt md log',
    'text/csv': 'csv',
    'image/png': 'png',
    'image/jpeg': 'jpg jpeg',
    'image/gif': 'gif',
    'image/webp': 'webp',
    'image/avif': 'avif',
    'image/bmp': 'bmp',
    'image/x-icon': 'ico',
    'font/woff': 'woff',
    'font/woff2': 'woff2',
    'font/ttf': 'ttf',
    'font/otf': 'otf',
    'audio/mpeg': 'mp3',
    'audio/ogg': 'ogg',
    'audio/wav': 'wav',
    'video/mp4': 'mp4',
    'video/webm': 'webm',
  }).flatMap(([type, extensions]) => extensions.split(' ').map((each) => [`.${each}`, type])),
);

export const isHidden = (name: string) => name.startsWith('.') && name !== '.well-known';

/**
 * The file or folder that a URL's path names under `root`, which has no links in it. There is none
 * if it is hidden, or if a link leads out of the folder or to something hidden.
 */
export function find(root: string, pathname: string): Found | undefined {
  try {
    const names = pathname.split('/').map(decodeURIComponent);
    if (names.some((name) => isHidden(name) || name.includes('/') || name.includes(sep)))
      return undefined;
    const path = realpathSync.native(join(root, ...names));
    if (!isInside(path, root) || relative(root, path).split(sep).some(isHidden)) return undefined;
    const stats = statSync(path);
    // With a slash after its name, a page would look for its files in the wrong place.
    const isFile = stats.isFile() && !pathname.endsWith('/');
    return isFile || stats.isDirectory() ? { path, stats } : undefined;
  } catch {
    return undefined;
  }
}

/** As `find`, but a folder's path gives its index file, if it has one. */
export function findPage(root: string, pathname: string): Found | undefined {
  const indexes = pathname.endsWith('/') ? INDEXES.map((name) => find(root, pathname + name)) : [];
  return indexes.find((index) => index?.stats.isFile()) ?? find(root, pathname);
}

/** XML goes by many extensions, and by none, so a file of another kind is judged by its start. */
export function typeOf(path: string): string {
  const known = TYPES.get(extname(path).toLowerCase());
  if (known) return known;
  const text = readStart(path, 64).toString('latin1').replaceAll('\0', '');
  return /^[\s\xbb\xbf\xef\xfe\xff]*<\?xml/.test(text)
    ? 'application/xml'
    : 'application/octet-stream';
}

export function readStart(path: string, length: number): Buffer {
  const start = Buffer.alloc(length);
  const file = openSync(path, 'r');
  try {
    return start.subarray(0, readSync(file, start));
  } finally {
    closeSync(file);
  }
}
