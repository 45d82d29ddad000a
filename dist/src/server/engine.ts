// The types of the Java classes behind the server, and of the plain data that they exchange.
import type { ServerOptions } from './options.js';

export type Fields = [name: string, value: string][];

export interface RequestHead {
  method: string;
  url: string;
  headers: Fields;
}

export interface Message<Body = Uint8Array> {
  status: number;
  headers: Fields;
  body: Body;
  /** Where redirects have led, if any were followed. */
  url?: string;
}

export interface Download {
  url: string;
  status: number;
  contentType?: string;
  body: Uint8Array;
  failure?: string;
}

/** Only the engine reads the rest of it. */
export interface Outcome {
  failure: string;
}

export interface Options extends ServerOptions {
  /** Another origin by which the site calls itself. */
  alias?: string;
  /** Where the polyfill is said to be, if not in the folder of each page. */
  scriptFolder?: string;
}

export interface Site {
  send(
    request: RequestHead,
    mostBytes: number,
    done: (response: Message) => void,
    failed: (cause: string) => void,
  ): void;
  render(url: string, files: [string, Download][], done: (outcome: Outcome) => void): void;
  local: boolean;
  log(message: string): void;
}

export type Treatment = 'PASS' | 'VARY' | 'REFETCH' | 'INSPECT' | 'ADD_SCRIPT';

export interface Visit {
  maxInputSize(): number;
  timeout(): number;
  ownAnswer(): Message | null;
  treatment(status: number, headers: Fields): Treatment;
  vary(headers: Fields): string;
  requestForAll(): RequestHead;
  withScript(start: Message, isAll: boolean): Message | null;
  render(xml: Message, site: Site, resolve: (page: Message) => void): void;
  failure(cause: string, xml: Message): Message;
}

export interface Server {
  visit(request: RequestHead, options: Options): Visit;
}

export interface ServerClass {
  create(polyfill: string): Server;
  check(options: Options): void;
  opening(start: Uint8Array, isAll: boolean): 'PAGE' | 'OTHER' | 'UNDECIDED';
  isCompressed(start: Uint8Array, coding: string): boolean;
}

export interface Renderer {
  render(
    url: string,
    files: (url: string, mostBytes: number) => Download | undefined,
    options: Options,
  ): Outcome;
}
