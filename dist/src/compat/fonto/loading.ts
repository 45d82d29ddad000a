import { textOf } from './expressions.js';
import { java, Request } from './request.js';

export type ResolveLocation = (referrer: string, target: string) => string | Promise<string>;
export type ResolveContent = (location: string) => string | Promise<string>;

type Import = { importer: string; reference: string };

/** A call whose imports are loaded from their locations. */
export class LoadingRequest extends Request {
  location = '';
  private readonly locations = new Map<string, string>();
  private readonly texts = new Map<string, string>();
  private wanted: Import | undefined;

  /**
   * Loads the main module, whose text it returns, and everything that it imports. Only the compiler
   * knows what is an import, and it cannot wait, so it starts again after each module it asks for.
   */
  async load(
    resolveLocation: ResolveLocation,
    resolveContent: ResolveContent,
    main: string,
  ): Promise<string> {
    const read = async (location: string) => {
      this.texts.set(
        location,
        this.texts.get(location) ?? (await readModule(resolveContent, location)),
      );
    };
    this.location = main;
    await orMissing(main, () => read(main));
    const query = textOf(this.textAt(main));
    for (let next = this.compile(query); next; next = this.compile(query)) {
      const { importer, reference } = next;
      await orMissing(`${reference}, which ${importer} imports`, async () => {
        const location = await resolveLocation(importer, reference);
        if (location == null) throw new Error('it has no location');
        await read(String(location));
        this.locations.set(keyOf({ importer, reference }), String(location));
      });
    }
    return query;
  }

  /** Returns an import that has to be loaded first, if there is one. */
  private compile(query: string): Import | undefined {
    this.wanted = undefined;
    try {
      java.compile(query, this);
    } catch (error) {
      if (!this.wanted) throw error;
    }
    return this.wanted;
  }

  override locate(importer: string, reference: string): string | null {
    const location = this.locations.get(keyOf({ importer, reference }));
    if (location === undefined) this.wanted ??= { importer, reference };
    return location ?? null;
  }

  textAt(location: string): string {
    return this.texts.get(location) ?? '';
  }
}

export async function readModule(resolveContent: ResolveContent, location: string) {
  const text = await resolveContent(location);
  if (text == null) throw new Error(`there is nothing at ${location}`);
  // Files are often read with their byte order mark, or as a Buffer.
  return String(text).replace(/^\ufeff/, '');
}

function keyOf({ importer, reference }: Import): string {
  return JSON.stringify([importer, reference]);
}

async function orMissing(module: string, load: () => Promise<void>): Promise<void> {
  try {
    await load();
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : cause;
    const error = new Error(`XQST0059 cannot load the module ${module}: ${reason}`, { cause });
    throw Object.assign(error, { name: 'XdmError', code: 'XQST0059' });
  }
}
