// Node's files and network, and the rules that keep untrusted XML away from them.
import { existsSync, lstatSync, readFileSync, readlinkSync, realpathSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { unescape as unescaped } from 'node:querystring';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { getSystemErrorMap } from 'node:util';
import type { LoadRequest, TransformOptions } from '../transform/options.js';
import type { Files, FolderEntry, Platform } from '../transform/platform.js';
import { listFolder } from './folders.js';

const NO_NETWORK = 'the network is off; allow it with the option allowNetwork (--allow-network)';
const NOT_ITS_OWN =
  "it is outside the source's own folder; allow it with the option allowExternalFiles (--allow-external-files)";

/** One letter and a colon is a Windows drive. */
const isUrl = (location: string) => /^[a-z][a-z\d+.-]+:/i.test(location);
const isFile = (uri: string) => !isUrl(uri) || /^file:/i.test(uri);

/** What could be either, such as `feed-10:30.xml`, is a path if there is such a file. */
export const toUrl = (location: string | URL) => {
  const text = `${location}`;
  return isUrl(text) && !existsSync(text) ? text : pathToFileURL(text).href;
};

/** A reference that had no base is relative to the working folder. */
const toPath = (uri: string) =>
  /^[a-z]:/i.test(uri) ? resolve(unescaped(uri)) : fileURLToPath(new URL(uri, pathToFileURL('./')));

/** Where a path leads once links are followed, even if its last parts do not exist yet. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  try {
    return realpathSync(absolute);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ELOOP' || dirname(absolute) === absolute)
      throw error;
  }
  const folder = realPath(dirname(absolute));
  const last = join(folder, basename(absolute));
  return isLink(last) ? realPath(resolve(folder, readlinkSync(last))) : last;
}

export function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

export function isInside(path: string, folder: string): boolean {
  const way = relative(realPath(folder), realPath(path));
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** The cause alone, without the code, the call and the path that Node puts around it. */
export function causeOf(error: unknown): string {
  const { errno = 0, message, cause } = error as NodeJS.ErrnoException;
  return cause ? causeOf(cause) : (getSystemErrorMap().get(errno)?.[1] ?? message);
}

function rethrow(error: unknown): never {
  throw new Error(causeOf(error));
}

function isInFolderOf(uri: string, documentUri: string): boolean {
  try {
    if (!isFile(documentUri)) return new URL(uri).href.startsWith(new URL('.', documentUri).href);
    return (
      documentUri !== '' &&
      isInside(toPath(uri), dirname(toPath(documentUri) + (documentUri.endsWith('/') ? '_' : '')))
    );
  } catch {
    return false;
  }
}

export class NodeFiles implements Files {
  /** A source that holds its own stylesheet, which is then trusted no more than it. */
  private selfStyled: string | null = null;

  /** `root` stands for the top of a web site, in references such as `/style.xsl`. */
  constructor(
    private readonly options: TransformOptions,
    private readonly isAsync: boolean,
    private readonly root?: string,
  ) {}

  /** Whether the stylesheet may replace files, as one inside a source may only if it is allowed to. */
  get trustsStylesheet(): boolean {
    return this.selfStyled === null || (this.options.allowExternalFiles ?? false);
  }

  read(uri: string, { purpose }: LoadRequest): unknown {
    const refusal = purpose === 'catalog' ? null : this.refusalToStylesheet(uri);
    if (refusal) throw new Error(refusal);
    if (!isFile(uri)) return this.download(uri);
    const path = this.locate(uri);
    const loaded = (body: Buffer) => ({ body, url: pathToFileURL(path).href });
    // Waiting for a file that a run finds it needs would mean starting the run again.
    if (this.isAsync && (purpose === 'module' || uri === this.options.sourceLocation)) {
      return readFile(path).then(loaded, rethrow);
    }
    try {
      return loaded(readFileSync(path));
    } catch (error) {
      rethrow(error);
    }
  }

  list(uri: string, recurses: boolean): FolderEntry[] | null {
    if (!isFile(uri)) return null;
    const refusal = this.refusalToStylesheet(uri);
    if (refusal) throw new Error(refusal);
    try {
      return listFolder(this.locate(uri), recurses, (each) => !this.refusalToStylesheet(each));
    } catch (error) {
      rethrow(error);
    }
  }

  private refusalToStylesheet(uri: string): string | null {
    return this.selfStyled === null ? null : this.refusal(uri, this.selfStyled);
  }

  refusal(uri: string, documentUri: string): string | null {
    if (isInFolderOf(uri, documentUri)) return null;
    if (!isFile(uri)) return this.options.allowNetwork ? null : NO_NETWORK;
    return this.options.allowExternalFiles ? null : NOT_ITS_OWN;
  }

  noteLink(stylesheetUri: string, sourceUri: string): void {
    const place = (uri: string) =>
      isFile(uri) ? realPath(this.locate(uri)) : uri.split(/[?#]/)[0];
    if (place(stylesheetUri) === place(sourceUri)) this.selfStyled = sourceUri;
  }

  private locate(uri: string): string {
    const path = toPath(uri);
    if (this.root === undefined || uri === this.options.sourceLocation || existsSync(path))
      return path;
    const onSite = join(this.root, path.replace(/^[a-z]:/i, ''));
    return existsSync(onSite) ? onSite : path;
  }

  private download(url: string): Promise<unknown> {
    if (!/^https?:/i.test(url))
      throw new Error(
        'there is no such file, and only file:, http: and https: URLs load without a loader',
      );
    if (!this.options.allowNetwork) throw new Error(NO_NETWORK);
    if (!this.isAsync) throw new Error('transformSync cannot wait for the network; use transform');
    return fetch(url).then(async (response) => {
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      const contentType = response.headers.get('Content-Type');
      return { body: await response.arrayBuffer(), url: response.url, contentType };
    }, rethrow);
  }
}

export const node: Platform = {
  toUrl,
  files: (options, isAsync) => new NodeFiles(options, isAsync),
};
