import { writeResults } from './output.js';
import { Runner } from './runner.js';
import { type Flags, refuseFlags, UsageError } from './usage.js';

/** Runs an XQuery, with a source as its context item if one is named. */
export async function query([file, source, extra]: string[], flags: Flags): Promise<boolean> {
  refuseFlags(
    flags,
    ['script', 'dry-run', 'template', 'mode', 'xslt-version', 'package', 'enable-assertions'],
    'a query',
  );
  if (file === undefined) throw new UsageError('name the file that holds the query');
  if (extra !== undefined) throw new UsageError(`'${extra}' is one argument too many`);
  if (file === '-' && source === '-')
    throw new UsageError('only one file can come from standard input');
  const results = await new Runner(flags, flags.root ?? '.').query(file, source);
  writeResults({ results, isTrusted: true }, flags);
  return true;
}
