import { readFileSync } from 'node:fs';
import { PageFiles } from '#engine';
import { findFiles, isPage, signed } from './pages.js';
import { count, sayError, shown } from './report.js';
import { print } from './streams.js';
import { type Flags, refuseFlags, UsageError } from './usage.js';
import { writeAll } from './writing.js';

/** Returns whether all went well. */
export function inject([folder, ...extra]: string[], flags: Flags): boolean {
  const { script = '', remove = false } = flags;
  if (folder === undefined || extra.length > 0 || !(script || remove)) {
    throw new UsageError('inject takes one folder, and --script URL or --remove');
  }
  refuseFlags(flags, ['output', 'out-dir'], 'inject, which changes files in place');
  const { paths, unreadable } = findFiles(folder, isPage);
  const verb = flags['dry-run'] ? 'would change' : 'changed';
  const total = { changed: 0, kept: 0, failed: unreadable };
  for (const path of paths) {
    try {
      const changed = PageFiles.edit(signed(readFileSync(path)), script, remove);
      if (changed && !flags['dry-run']) writeAll([{ path, bytes: new Uint8Array(changed) }]);
      if (changed) print(`${verb} ${shown(path)}\n`);
      total[changed ? 'changed' : 'kept']++;
    } catch (error) {
      total.failed++;
      sayError(error, shown(path));
    }
  }
  const kept = `${total.kept} had ${remove ? 'no line that inject wrote' : 'the script'}`;
  print(`${verb} ${count(total.changed, 'page')}; ${kept}; ${total.failed} failed\n`);
  return total.failed === 0;
}
