import { parseArgs } from 'node:util';
import { XSLT_VERSIONS } from '../transform/arguments.js';
import type { TransformOptions } from '../transform/options.js';

export const USAGE = `Usage: xslt SOURCE [STYLESHEET] [options]
       xslt STYLESHEET.xsl [options]
       xslt FOLDER [STYLESHEET] --out-dir DIR [options]
       xslt query FILE.xq [SOURCE] [options]
       xslt inject FOLDER --script URL|--remove [--dry-run]
       xslt serve FOLDER|FILE|URL [--port N] [--host H] [--open]

Transforms XML. Without a stylesheet, it follows the source's <?xml-stylesheet?>.
A stylesheet alone starts at xsl:initial-template.
Given a folder, it renders every XML page in it. "-" reads standard input.
"query" runs an XQuery; -p sets its external variables.
"inject" adds the polyfill's script element to every XML page in a folder.
"serve" shows browsers the XML pages of a folder, or of the application at a URL.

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
      --catalog FILE        an OASIS XML catalog; repeatable
      --json                read the source as JSON, as a .json file is
      --enable-assertions   check xsl:assert
      --limit NAME=NUMBER   change a limit, such as maxRecursionDepth; repeatable
      --allow-network       let http: and https: URLs be fetched
      --allow-external-files  let a source reach files outside its own folder
      --script URL          the script that "inject" adds, or "serve" adds to HTML pages
      --remove              have "inject" take its script element out again
      --dry-run             say what "inject" would change, and change nothing
      --port N              the port of "serve"; by default the first free one from 8080
      --host H              the address that it listens on; by default 127.0.0.1
      --open                open its address in a browser
      --add-script          have it add the polyfill to HTML pages
      --timeout SECONDS     how long it lets a stylesheet run; by default 10
      --allow-host NAME     another name that it answers to on loopback; repeatable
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
        catalog: { type: 'string', multiple: true },
        json: { type: 'boolean' },
        'enable-assertions': { type: 'boolean' },
        limit: { type: 'string', multiple: true },
        'allow-network': { type: 'boolean' },
        'allow-external-files': { type: 'boolean' },
        script: { type: 'string' },
        'dry-run': { type: 'boolean' },
        remove: { type: 'boolean' },
        port: { type: 'string' },
        host: { type: 'string' },
        open: { type: 'boolean' },
        'add-script': { type: 'boolean' },
        timeout: { type: 'string' },
        'allow-host': { type: 'string', multiple: true },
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

const LIMITS = [
  'maxEntityExpansion',
  'maxDocumentDepth',
  'maxExpressionDepth',
  'maxRecursionDepth',
  'maxTailCalls',
  'maxOutputSize',
];

/** `more` names the limits that only this form of the command has. */
export function limitsOf(flags: Flags, more: string[] = []): Record<string, string> {
  const limits = pairs('limit', flags.limit);
  const known = [...LIMITS, ...more];
  const unknown = Object.keys(limits).find((name) => !known.includes(name));
  if (unknown)
    throw new UsageError(`there is no limit '${unknown}'; there are ${known.join(', ')}`);
  return limits;
}

export function versionOf(flags: Flags): TransformOptions['xsltVersion'] {
  const version = flags['xslt-version'] as TransformOptions['xsltVersion'];
  if (version !== undefined && !XSLT_VERSIONS.includes(version))
    throw new UsageError(`--xslt-version takes 1.0 or 3.0, not '${version}'`);
  return version;
}
