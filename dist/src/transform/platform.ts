import type { LoadRequest, Location, TransformOptions } from './options.js';

export interface FolderEntry {
  uri: string;
  name: string;
  size: number;
  /** In milliseconds since 1970. */
  modified: number;
}

/** Reads files, and decides which may be read. */
export interface Files {
  read(uri: string, request: LoadRequest): unknown;
  /** The files in a folder, or in its whole tree; null if it is no folder. */
  list(uri: string, recurses: boolean): FolderEntry[] | null;
  /** Why a source may not use a DTD or an entity; null if it may. */
  refusal(uri: string, documentUri: string): string | null;
  /** Told of the stylesheet that a source names, before it is loaded. */
  noteLink(stylesheetUri: string, sourceUri: string): void;
}

/** What differs between Node and a browser. */
export interface Platform {
  toUrl(location: Location): string;
  /** Null leaves the fetching to the browser. */
  files(options: TransformOptions, isAsync: boolean): Files | null;
}

/** What the engine needs for one call. */
export interface Host {
  files: Files | null;
  async: boolean;
  owner: unknown;
  plain: boolean;
  message(text: string): void;
  warn(text: string): void;
}

export const web = {
  toUrl(
    location: Location,
    base: string = globalThis.document?.baseURI ?? globalThis.location?.href,
  ) {
    try {
      return new URL(location, base).href;
    } catch {
      // A loader may still make sense of it.
      return `${location}`;
    }
  },
  files: () => null,
} satisfies Platform;
