// The module loader's way to load libraries ahead, and register them for all later queries.
import { type ResolveContent, type ResolveLocation, readModule } from './loading.js';
import { java } from './request.js';
import { registerXQueryModule } from './xquery.js';

export interface Header {
  prefix?: string;
  url?: string;
  imports: { prefix?: string; url: string; references: string[] }[];
}

export interface XQueryModule {
  contents: string;
  /** The namespaces that it imports. */
  dependencies: string[];
  location: string | null;
  main: boolean;
  prefix: string | undefined;
  /** Whether it was imported without a location, and so has to be registered by other means. */
  unresolved: boolean;
  url: string | undefined;
}

/** Reads a main module and all that it imports. A library comes after those that it needs. */
export async function getModules(
  resolveLocation: ResolveLocation,
  resolveContent: ResolveContent,
  location: string,
): Promise<{ main: XQueryModule; libraries: XQueryModule[] }> {
  const libraries: XQueryModule[] = [];
  const seen = new Set([location]);
  async function visit(place: string, main: boolean): Promise<XQueryModule> {
    const contents = await readModule(resolveContent, place);
    const { prefix, url, imports } = java.readHeader(contents);
    if (!main && url === undefined) throw new Error(`${place} is not a library module`);
    for (const imported of imports) {
      if (imported.references.length === 0 && !libraries.some(({ url }) => url === imported.url))
        libraries.push(unresolved(imported));
      for (const reference of imported.references) {
        const next = await resolveLocation(place, reference);
        if (seen.has(next)) continue;
        seen.add(next);
        libraries.push(await visit(next, false));
      }
    }
    const dependencies = imports.map((imported) => imported.url);
    return { contents, dependencies, location: place, main, prefix, unresolved: false, url };
  }
  return { main: await visit(location, true), libraries };
}

function unresolved({ prefix, url }: Header['imports'][number]): XQueryModule {
  const contents = `module namespace ${prefix} = "${url}";`;
  return { contents, dependencies: [], location: null, main: false, prefix, unresolved: true, url };
}

const registered = new Set<string | null>();

/** Registers a library, unless one from its location has been. */
export function loadModule({ contents, location, unresolved }: XQueryModule): void {
  if (unresolved || registered.has(location)) return;
  registerXQueryModule(contents);
  registered.add(location);
}
