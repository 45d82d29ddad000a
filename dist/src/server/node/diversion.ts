import { EventEmitter } from 'node:events';
import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { PassThrough } from 'node:stream';
import type { Fields, Message } from '../engine.js';
import type { Stream } from '../reading.js';
import { fieldsOf, toWeb } from './streams.js';

export interface Detour {
  /** Asked once, just before the head would be sent. It may still set headers. */
  isWanted(status: number, headers: Fields): boolean;
  /** Gets what the application is writing, and is to call `send` in the end. */
  take(response: Message<Stream>): void;
}

type Method = (...args: unknown[]) => unknown;
type Given = OutgoingHttpHeaders | string[] | string[][] | undefined;

/** Comes between an application and its response. One that is not wanted is written as ever. */
export class Diversion {
  private state: 'undecided' | 'passing' | 'diverted' = 'undecided';
  private readonly real: Record<'writeHead' | 'write' | 'end' | 'on' | 'flushHeaders', Method>;
  private body: PassThrough | undefined;

  /** Express takes the type off a 304, and it would cost a second request to learn it. */
  private removedType: unknown;

  /** Whether a drain event is that of the diverted body, and so says nothing of the socket. */
  private isRelaying = false;

  constructor(
    private readonly response: ServerResponse,
    private readonly detour: Detour,
  ) {
    const { writeHead, write, end, on, flushHeaders, removeHeader } = response;
    const bound = Object.entries({ writeHead, write, end, on, flushHeaders }).map(
      ([name, method]) => [name, (method as Method).bind(response)],
    );
    const real: Diversion['real'] = Object.fromEntries(bound);
    this.real = real;
    Object.assign(response, {
      writeHead: (status: number, ...rest: unknown[]) => this.writeHead(status, rest),
      write: (...args: [Buffer]) => this.open()?.write(...args) ?? real.write(...args),
      end: (...args: [Buffer]) => (this.open()?.end(...args) ? response : real.end(...args)),
      flushHeaders: () => void (this.open() ?? real.flushHeaders()),
      // Compression further out would put the listener on a stream that the application is not filling.
      on: (type: string, listener: () => void) =>
        type === 'drain' && this.state === 'diverted'
          ? EventEmitter.prototype.on.call(response, type, listener)
          : real.on(type, listener),
      removeHeader: (name: string) => {
        if (/^content-type$/i.test(name)) this.removedType ??= response.getHeader(name);
        removeHeader.call(response, name);
      },
    });
  }

  async send({ status, headers, body }: Message<Uint8Array | Stream | null>): Promise<void> {
    const { response, real } = this;
    Reflect.deleteProperty(response, 'headersSent');
    if (status !== response.statusCode) response.statusMessage = '';
    for (const name of response.getHeaderNames()) response.removeHeader(name);
    setFields(response, headers);
    real.writeHead(status);
    if (body instanceof ReadableStream) await this.pump(body);
    real.end(body instanceof Uint8Array ? body : undefined);
  }

  private async pump(body: Stream): Promise<void> {
    const reader = body.getReader();
    let wake = () => {};
    this.real.on('drain', () => this.isRelaying || wake());
    this.real.on('close', () => wake());
    try {
      while (!this.response.destroyed) {
        const { value } = await reader.read();
        if (!value) return;
        if (!this.real.write(value) && !this.response.destroyed)
          await new Promise<void>((resolve) => (wake = resolve));
      }
    } finally {
      reader.cancel().catch(() => {});
    }
  }

  private writeHead(status: number, [reason, headers]: unknown[]): unknown {
    const { response } = this;
    if (this.state === 'passing') return this.real.writeHead(status, reason, headers);
    if (this.body) return response;
    response.statusCode = status;
    if (typeof reason === 'string') response.statusMessage = reason;
    setFields(
      response,
      asFields((typeof reason === 'string' ? headers : (headers ?? reason)) as Given),
    );
    if (this.decide() === 'passing') return this.real.writeHead(status);
    this.divert();
    return response;
  }

  /** The diverted body, if the response is to be diverted. */
  private open(): PassThrough | undefined {
    // Middleware further in, such as that for sessions, adds its headers when this is called.
    if (this.decide() === 'diverted' && !this.body)
      this.response.writeHead(this.response.statusCode);
    return this.body;
  }

  private decide(): Diversion['state'] {
    if (this.state === 'undecided') {
      const { statusCode } = this.response;
      const type = statusCode === 304 ? (this.removedType as string | undefined) : undefined;
      const headers = fieldsOf({ 'content-type': type, ...this.response.getHeaders() });
      this.state = this.detour.isWanted(statusCode, headers) ? 'diverted' : 'passing';
    }
    return this.state;
  }

  private divert(): void {
    const { response } = this;
    const body = new PassThrough();
    this.body = body;
    Object.defineProperty(response, 'headersSent', { value: true, configurable: true });
    body.on('drain', () => {
      this.isRelaying = true;
      response.emit('drain');
      this.isRelaying = false;
    });
    this.real.on('close', () => body.destroy());
    const headers = fieldsOf(response.getHeaders());
    this.detour.take({ status: response.statusCode, headers, body: toWeb(body) });
  }
}

/** `writeHead` takes an object, a list of pairs, or names and values by turns. */
function asFields(given: Given): Fields {
  if (!Array.isArray(given)) return fieldsOf(given ?? {});
  const flat = Array.isArray(given[0]) ? given.flat() : given;
  return flat.flatMap((name, at) => (at % 2 ? [] : fieldsOf({ [`${name}`]: flat[at + 1] })));
}

/** They replace any of the same names, but not each other. */
export function setFields(response: ServerResponse, fields: Fields): void {
  const seen = new Set<string>();
  for (const [name, value] of fields) {
    const earlier = seen.has(name.toLowerCase()) ? response.getHeader(name) : undefined;
    response.setHeader(name, earlier ? [...[earlier].flat().map(String), value] : value);
    seen.add(name.toLowerCase());
  }
}
