// Gives a visitor's files addresses, so that they can refer to each other.
import type { Files } from './job.js';

/** No server has this folder. */
export const FOLDER = new URL('your-files/', location.href).href;

export function urlOf(path: string): string {
  return FOLDER + path.split('/').map(encodeURIComponent).join('/');
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Writes the addresses in a text as the paths that the visitor knows. */
export function withPaths(text: string): string {
  const [start, ...rest] = text.split(FOLDER);
  return start + rest.map((part) => part.replace(/^\S*/, decoded)).join('');
}

/**
 * The file whose path ends most like the address. Files come without the site that they lay in, so
 * `/xsl/feed.xsl` has to find `feed.xsl`. Of equals, the shortest path wins.
 */
export function fileAt(url: string, files: Files): Blob | string | undefined {
  const wanted = decoded(url.replace(FOLDER, '').replace(/[?#].*/, '')).split('/');
  for (let start = 0; start < wanted.length; start++) {
    const ending = `/${wanted.slice(start).join('/')}`;
    const paths = [...files.keys()].filter((path) => `/${path}`.endsWith(ending));
    const [best] = paths.sort((a, b) => a.length - b.length);
    if (best !== undefined) return files.get(best);
  }
  return undefined;
}
