import { Transformer } from '#engine';
import { settings } from '../settings.js';
import type { Results } from '../transform/engine.js';
import type { CompileOptions, RunOptions } from '../transform/options.js';
import { type Host, web } from '../transform/platform.js';
import { isNode } from '../xslt-processor.js';

/** What to make of the results. Those after `fragment` are fragments of HTML. */
export type Form = 'document' | 'fragment' | 'html-by-default' | 'html' | 'page';

/** A node, or the address of a file. */
export type Input = Node | string | URL;

/** The option that gives a stylesheet or a source to the engine. */
export function optionFor(role: 'stylesheet' | 'source', input: Input): object {
  if (isNode(input)) return { [`${role}Node`]: input };
  if (typeof input === 'string' || input instanceof URL)
    return { [`${role}Location`]: web.toUrl(input) };
  throw new TypeError(`The ${role} must be a node or an address, not ${input}.`);
}

function host(owner: Document | null, isAsync: boolean): Host {
  const log = (text: string) => console.log(text);
  return { files: null, async: isAsync, owner, plain: false, message: log, warn: log };
}

/** An XSLT 3.0 stylesheet in a page. Its first run compiles it, unless `load` has. */
export class Imported {
  private readonly engine = Transformer.create(settings);

  constructor(private readonly stylesheet: CompileOptions) {}

  private options(run: RunOptions, destination?: Form): object {
    return { ...this.stylesheet, ...run, xsltVersion: '3.0', destination };
  }

  async load(run: RunOptions): Promise<void> {
    const warnings = await new Promise<string[]>((resolve, reject) =>
      this.engine.compile(this.options(run), host(null, true), resolve, reject),
    );
    for (const warning of warnings) console.warn(warning);
  }

  runSync(run: RunOptions, form: Form, owner: Document): Results<Node> {
    return this.engine.transformSync(this.options(run, form), host(owner, false)) as Results<Node>;
  }

  run(run: RunOptions, form: Form, owner: Document): Promise<Results> {
    return new Promise((resolve, reject) =>
      this.engine.transform(this.options(run, form), host(owner, true), resolve, reject),
    );
  }
}
