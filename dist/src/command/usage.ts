import { parseArgs } from 'node:util';

export const USAGE = `Usage: xslt SOURCE [STYLESHEET] [options]
       xslt FOLDER [STYLESHEET] --out-dir DIR [options]
       xslt query FILE.xq [SOURCE] [options]
       xslt inject FOLDER --script URL [--dry-run]

Transforms XML. Without a stylesheet, it follows the source's <?xml-stylesheet?>.
Given a folder, it renders every XML page in it. "-" reads standard input.
"query" runs an XQuery; -p sets its external variables.
"inject" adds the polyfill's script element to every XML page in a folder.

Options:
  -o, --output FILE         write to FILE instead of standard output
  -p, --param NAME=VALUE    set a stylesheet parameter to a string; repeatable
  -f, --format              indent the output
      --out-dir DIR         where a folder's pages, or result documents, go
      --root DIR            the top of the site, for references such as /style.xsl
      --template NAME       start at a named template
      --mode NAME           start in a mode
      --xslt-version V      use the 1.0 or the 3.0 processor, whatever the stylesheet says
      --package FILE        a library package for xsl:use-package; repeatable
      --enable-assertions   check xsl:assert
      --limit NAME=NUMBER   change a limit, such as maxRecursionDepth; repeatable
      --allow-network       let http: and https: URLs be fetched
      --allow-external-files  let a source reach files outside its own folder
      --script URL          the script that "inject" adds
      --dry-run             say what "inject" would change, and change nothing
  -h, --help                show this text
  -v, --version             show the version
`;

/** The command was called wrongly, and has done nothing. */
export class UsageError extends Error {}

export function readArguments(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        output: { type: 'string', short: 'o' },
        param: { type: 'string', short: 'p', multiple: true },
        format: { type: 'boolean', short: 'f' },
        'out-dir': { type: 'string' },
        root: { type: 'string' },
        template: { type: 'string' },
        mode: { type: 'string' },
        'xslt-version': { type: 'string' },
        package: { type: 'string', multiple: true },
        'enable-assertions': { type: 'boolean' },
        limit: { type: 'string', multiple: true },
        'allow-network': { type: 'boolean' },
        'allow-external-files': { type: 'boolean' },
        script: { type: 'string' },
        'dry-run': { type: 'boolean' },
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean', short: 'v' },
      },
    });
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify.*/s, ''));
  }
}

export type Flags = ReturnType<typeof readArguments>['values'];

/** Refuses flags that this form of the command would ignore. */
export function refuseFlags(flags: Flags, names: (keyof Flags)[], form: string): void {
  const given = names.find((name) => flags[name] !== undefined);
  if (given) throw new UsageError(`--${given} does not apply to ${form}`);
}

/** Reads `NAME=VALUE` pairs. A namespace in braces may hold "=" too. */
export function pairs(flag: string, given: string[] = []): Record<string, string> {
  return Object.fromEntries(
    given.map((pair) => {
      const match = /^((?:Q?\{[^}]*\})?[^=]+)=(.*)$/s.exec(pair);
      if (!match) throw new UsageError(`--${flag} takes NAME=VALUE, not '${pair}'`);
      return match.slice(1);
    }),
  );
}
