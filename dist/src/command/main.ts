import { useEncodings } from '../node/encodings.js';
import { transformFile } from './file.js';
import { renderFolder } from './folder.js';
import { inject } from './inject.js';
import { isFolder, isStylesheet } from './pages.js';
import { query } from './query.js';
import { say, sayError } from './report.js';
import { print } from './streams.js';
import { readArguments, refuseFlags, USAGE, UsageError } from './usage.js';

/** The build takes it from package.json. */
declare const PACKAGE_VERSION: string;

async function run(args: string[]): Promise<boolean> {
  const { values: flags, positionals } = readArguments(args);
  if (flags.help || flags.version) {
    print(flags.help ? USAGE : `${PACKAGE_VERSION}\n`);
    return true;
  }
  const [source, stylesheet, extra] = positionals;
  if (source !== 'inject') refuseFlags(flags, ['remove'], 'anything but inject');
  // Loaded only now, so that a transform does not wait for the modules of a server.
  if (source === 'serve')
    return (await import('../serve/command.js')).serve(positionals.slice(1), flags);
  refuseFlags(
    flags,
    ['port', 'host', 'open', 'add-script', 'timeout', 'allow-host'],
    'anything but serve',
  );
  if (source === 'inject') return inject(positionals.slice(1), flags);
  if (source === 'query') return query(positionals.slice(1), flags);
  refuseFlags(flags, ['script', 'dry-run'], 'a transform, only to inject');
  if (source === undefined) throw new UsageError('name an XML file or a folder');
  if (extra !== undefined) throw new UsageError(`'${extra}' is one argument too many`);
  if (source === '-' && stylesheet === '-')
    throw new UsageError('only one file can come from standard input');
  if (isFolder(source)) return renderFolder(source, stylesheet, flags);
  if (stylesheet !== undefined) await transformFile(source, stylesheet, flags);
  // A named template needs no source, so a lone file is then the stylesheet.
  else if (flags.template !== undefined) await transformFile(undefined, source, flags);
  else if (isStylesheet(source))
    await transformFile(undefined, source, { 'xslt-version': '3.0', ...flags });
  else await transformFile(source, undefined, flags);
  return true;
}

/** Returns the exit status: 1 for a failure, 2 for a wrong call. */
export async function main(args: string[]): Promise<number> {
  useEncodings({ writesBytes: true });
  try {
    return (await run(args)) ? 0 : 1;
  } catch (error) {
    sayError(error);
    if (!(error instanceof UsageError)) return 1;
    say("Try 'xslt --help'.");
    return 2;
  }
}
