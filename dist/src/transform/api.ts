import { FileTransformer } from '#engine';
import { settings } from '../settings.js';
import { BODY_DESTINATIONS, demand, has, normalize, refuse } from './arguments.js';
import type { Transformer as Engine, Results } from './engine.js';
import { LOADING, OF_TRANSFORMS, warningsAbout } from './names.js';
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
import { Destinations } from './results.js';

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
  /** As the engine takes them. */
  readonly options: object;
  private readonly destinations;

  constructor(
    options: TransformOptions,
    platform: Platform,
    readonly async: boolean,
    private readonly messages: string[],
  ) {
    const near =
      options.ownerDocument ?? options.sourceNode ?? options.stylesheetNode ?? globalThis.document;
    this.destinations = new Destinations(options);
    this.options = { ...options, ...this.destinations.forEngine() };
    this.files = platform.files(options, async);
    this.plain = !near || (near.ownerDocument ?? near) instanceof PlainDocument;
    const dom = this.plain ? new PlainDocument() : (near.ownerDocument ?? near);
    this.owner = this.destinations.needsDom ? dom : null;
    if (BODY_DESTINATIONS.includes(`${options.destination}`) && !(dom as Document).body)
      refuse(`the destination '${options.destination}' needs an HTML page as the ownerDocument`);
  }

  message(text: string): void {
    this.messages.push(text);
  }

  warn(text: string): void {
    this.messages.push(text);
  }

  succeed(results: Results): TransformResult<D> {
    const delivered = this.destinations.deliver(results, this.owner);
    return { ...delivered, messages: this.messages } as TransformResult<D>;
  }

  /** What a stylesheet said before it failed is often the best clue. */
  fail(error: unknown): never {
    throw Object.assign(error as Error, { messages: this.messages });
  }
}

export function defineTransforms(platform: Platform): TransformApi {
  function stylesheet(engine: Engine, base: CompileOptions, warnings: string[]): Stylesheet {
    // The working folder may have changed by the time of a transform.
    const loading = { ...base, catalogs: base.catalogs?.map((each) => platform.toUrl(each)) };
    const inherited = Object.entries(loading).filter(([name]) => name in LOADING);
    const start = <D extends Destination>(given: RunOptions<D>, isAsync: boolean) => {
      const options = normalize({ ...Object.fromEntries(inherited), ...given }, platform);
      const all = new Set([...warnings, ...warningsAbout(given, OF_TRANSFORMS)]);
      return new Call<D>({ ...options, stylesheetNode: base.stylesheetNode }, platform, isAsync, [
        ...all,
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
    const unknown = warningsAbout(given, OF_TRANSFORMS);
    const engine = FileTransformer.create(settings);
    const warnings = await new Promise<string[]>((resolve, reject) =>
      engine.compile(options, new Call(options, platform, true, []), resolve, reject),
    );
    return stylesheet(engine, given, [...unknown, ...warnings]);
  }

  return {
    compile,
    async transform(given) {
      const options = normalize(given, platform);
      if (has(options, 'stylesheet')) return (await compile(given)).transform(given);
      if (!has(options, 'source')) demand(options, 'stylesheet');
      return stylesheet(FileTransformer.create(settings), given, []).transform(given);
    },
  };
}
