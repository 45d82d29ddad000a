import type { Download } from '../server/engine.js';
import { findPage, readStart } from './files.js';

const NOT_THERE =
  'there is no such file in the folder that is served; to serve one further up, give --root';

/** Reads a page's file straight from the folder, so that no transform has to be run twice. */
export function readFromFolder(root: string, url: string, mostBytes: number): Download {
  const failed = (failure: string) => ({ url, status: 0, body: new Uint8Array(), failure });
  const found = findPage(root, new URL(url).pathname);
  if (!found?.stats.isFile()) return failed(NOT_THERE);
  try {
    return {
      url,
      status: 200,
      body: readStart(found.path, Math.min(found.stats.size, mostBytes + 1)),
    };
  } catch {
    return failed('the file cannot be read');
  }
}
