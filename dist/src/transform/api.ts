import { Transformer } from '#engine';
import { settings } from '../settings.js';
import { demand, has, normalize } from './arguments.js';
import type { Transformer as Engine, Results } from './engine.js';
import type {
  CompileOptions,
  Destination,
  RunOptions,
  Stylesheet,
  TransformOptions,
  TransformResult,
} from './options.js';
import { PlainDocument } from './plain-dom.js';
import type { Host, Platform } from './platform.js';

export interface TransformApi {
  /** Compiles a stylesheet, or the one that the source names, and runs it once. */
  transform<D extends Destination = 'serialized'>(
    options: TransformOptions<D>,
  ): Promise<TransformResult<D>>;
  /** Loads and compiles a stylesheet. Its options for loading also hold for its transforms. */
  compile(options: CompileOptions): Promise<Stylesheet>;
}

/** One call of the engine, and the way from its results to the caller's. */
export class Call<D extends Destination> implements Host {
  readonly files;
  readonly owner;
  readonly plain;

  constructor(
    readonly options: TransformOptions,
    platform: Platform,
    readonly async: boolean,
    private readonly messages: string[],
  ) {
    const near =
      options.ownerDocument ?? options.sourceNode ?? options.stylesheetNode ?? globalThis.document;
    const isText = (options.destination ?? 'serialized') === 'serialized';
    this.files = platform.files(options, async);
    this.plain = !near || (near.ownerDocument ?? near) instanceof PlainDocument;
    this.owner = isText ? null : this.plain ? new PlainDocument() : (near.ownerDocument ?? near);
  }

  message(text: string): void {
    this.messages.push(text);
  }

  warn(text: string): void {
    this.messages.push(text);
  }

  succeed([principal, ...others]: Results): TransformResult<D> {
    const wraps = this.plain && this.options.destination === 'document';
    const finish = (value: unknown) => (wraps ? PlainDocument.around(value) : value);
    return {
      principalResult: finish(principal.value),
      resultDocuments: Object.fromEntries(others.map(({ uri, value }) => [uri, finish(value)])),
      messages: this.messages,
    } as TransformResult<D>;
  }

  /** What a stylesheet said before it failed is often the best clue. */
  fail(error: unknown): never {
    throw Object.assign(error as Error, { messages: this.messages });
  }
}

export function defineTransforms(platform: Platform): TransformApi {
  function stylesheet(engine: Engine, base: CompileOptions, warnings: string[]): Stylesheet {
    const { loader, allowNetwork, allowExternalFiles, limits, stylesheetNode } = base;
    const start = <D extends Destination>(given: RunOptions<D>, isAsync: boolean) => {
      const options = { loader, allowNetwork, allowExternalFiles, limits, ...given };
      return new Call<D>({ ...normalize(options, platform), stylesheetNode }, platform, isAsync, [
        ...warnings,
      ]);
    };
    return {
      async transform<D extends Destination>(options: RunOptions<D> = {}) {
        const call = start(options, true);
        return new Promise<Results>((resolve, reject) =>
          engine.transform(call.options, call, resolve, reject),
        ).then(
          (results) => call.succeed(results),
          (error) => call.fail(error),
        );
      },
      transformSync<D extends Destination>(options: RunOptions<D> = {}) {
        const call = start(options, false);
        try {
          return call.succeed(engine.transformSync(call.options, call));
        } catch (error) {
          return call.fail(error);
        }
      },
    };
  }

  async function compile(given: CompileOptions): Promise<Stylesheet> {
    const options = normalize(given, platform);
    demand(options, 'stylesheet');
    const engine = Transformer.create(settings);
    const warnings = await new Promise<string[]>((resolve, reject) =>
      engine.compile(options, new Call(options, platform, true, []), resolve, reject),
    );
    return stylesheet(engine, options, warnings);
  }

  return {
    compile,
    async transform(given) {
      const options = normalize(given, platform);
      if (has(options, 'stylesheet')) return (await compile(given)).transform(given);
      if (!has(options, 'source')) demand(options, 'stylesheet');
      return stylesheet(Transformer.create(settings), options, []).transform(given);
    },
  };
}
