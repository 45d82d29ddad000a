import { readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { FolderEntry } from '../transform/platform.js';

/** Null for what is not there, such as the end of a broken link. */
function inspect(path: string): Stats | null {
  try {
    return statSync(path);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (['ENOENT', 'ENOTDIR', 'ELOOP'].includes(code)) return null;
    throw error;
  }
}

/**
 * The files of a folder or of its tree, in the order of their names; null if it is no folder.
 * Links are followed, where `mayRead` allows what they lead to.
 */
export function listFolder(
  top: string,
  recurses: boolean,
  mayRead: (uri: string) => boolean,
): FolderEntry[] | null {
  const entries: FolderEntry[] = [];
  const seen = new Set<string>();
  function visit(folder: string): void {
    const real = realpathSync(folder);
    if (seen.has(real)) return;
    seen.add(real);
    for (const name of readdirSync(folder).sort()) {
      const path = join(folder, name);
      const uri = pathToFileURL(path).href;
      const stats = mayRead(uri) ? inspect(path) : null;
      if (stats?.isFile()) entries.push({ uri, name, size: stats.size, modified: stats.mtimeMs });
      else if (recurses && stats?.isDirectory()) visit(path);
    }
  }
  if (!inspect(top)?.isDirectory()) return null;
  visit(top);
  return entries;
}
