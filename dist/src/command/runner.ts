import { dirname, isAbsolute, posix } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { FileTransformer, Queries } from '#engine';
import { NodeFiles, toUrl } from '../node/files.js';
import { settings } from '../settings.js';
import type { Results } from '../transform/engine.js';
import type { TransformOptions } from '../transform/options.js';
import type { Host } from '../transform/platform.js';
import { say, sayMessage } from './report.js';
import { type Flags, limitsOf, pairs, versionOf } from './usage.js';

async function input(role: 'source' | 'stylesheet', argument: string) {
  return argument === '-'
    ? { [`${role}Text`]: await buffer(process.stdin) }
    : { [`${role}Location`]: toUrl(argument) };
}

/** A file's URL as a relative link from a folder; or, from none, as an absolute path. */
function link(url: string, folder: string | null): string {
  if (!url.startsWith('file:')) return url;
  const pathOf = (location: string) => new URL(toUrl(location)).pathname;
  return folder === null ? pathOf(url) : posix.relative(pathOf(folder), pathOf(url));
}

export interface Outcome {
  results: Results<string>;
  /** Whether the stylesheet may replace files that the command line does not name. */
  isTrusted: boolean;
}

/** The engine, set up by the command's flags. It compiles each stylesheet once. */
export class Runner {
  private readonly engine = FileTransformer.create(settings);
  private readonly options: TransformOptions;

  constructor(
    flags: Flags,
    private readonly root: string,
  ) {
    this.options = {
      xsltVersion: versionOf(flags),
      packages: flags.package?.map(toUrl),
      catalogs: flags.catalog?.map(toUrl),
      sourceType: flags.json ? 'json' : undefined,
      enableAssertions: flags['enable-assertions'],
      stylesheetParams: pairs('param', flags.param),
      outputProperties: flags.format ? { indent: 'yes' } : {},
      initialTemplate: flags.template,
      initialMode: flags.mode,
      allowNetwork: flags['allow-network'],
      allowExternalFiles: flags['allow-external-files'],
      limits: limitsOf(flags),
    };
  }

  /** Pages keep the order that a browser gave them. */
  async compile(stylesheet: string, forPages = false): Promise<void> {
    const given = await input('stylesheet', stylesheet);
    const options = { ...this.options, ...given, sortsLikeXsltproc: !forPages };
    const warnings = await new Promise<string[]>((resolve, reject) =>
      this.engine.compile(options, this.host(options), resolve, reject),
    );
    for (const warning of warnings) say(warning);
  }

  /** With `asPage`, an XHTML result is written as HTML. */
  async run(source: string | undefined, outputPath: string, asPage = false): Promise<Outcome> {
    const given = source === undefined ? {} : await input('source', source);
    // A page links from where it lies. Otherwise links follow the source's path as typed, as in xsltproc.
    const from = asPage ? dirname(`${source}`) : isAbsolute(`${source}`) ? null : '.';
    const entityLink = (url: string) => link(url, from);
    const options = {
      ...this.options,
      ...given,
      baseOutputUri: toUrl(outputPath),
      asPage,
      entityLink,
    };
    const host = this.host(options);
    // Without the network there is nothing to wait for, and messages can show as they come.
    const results = host.async
      ? await new Promise((resolve, reject) =>
          this.engine.transform(options, host, resolve, reject),
        )
      : this.engine.transformSync(options, host);
    return { results: results as Results<string>, isTrusted: host.files.trustsStylesheet };
  }

  /** Runs an XQuery. One from standard input has the working folder as its base. */
  async query(file: string, source: string | undefined): Promise<Results<string>> {
    const options = {
      ...this.options,
      ...(source === undefined ? {} : await input('source', source)),
      queryLocation: toUrl(file),
      queryText: file === '-' ? (await buffer(process.stdin)).toString() : undefined,
    };
    return new Promise((resolve, reject) =>
      Queries.run(settings, options, this.host(options), resolve, reject),
    );
  }

  private host(options: TransformOptions): Host & { files: NodeFiles } {
    const isAsync = options.allowNetwork ?? false;
    const files = new NodeFiles(options, isAsync, this.root);
    return { files, async: isAsync, owner: null, plain: false, message: sayMessage, warn: say };
  }
}
