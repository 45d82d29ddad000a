import { JsServer } from '#engine';
import { Content } from './content.js';
import type { Message, Options, RequestHead, Server, Site, Treatment, Visit } from './engine.js';
import { discard, type Reading, type Stream } from './reading.js';
import { ask, buffered, type Platform, Timeout, within } from './site.js';

type Streamed = Message<Stream | null>;

export interface Reply extends Message<Uint8Array | Stream | null> {
  /** False if it is the site's own, byte for byte. */
  isMade: boolean;
}

const servers = new WeakMap<Platform, Server>();

/** One request. The engine decides at each step; this moves the bytes. */
export class Exchange {
  readonly visit: Visit;

  constructor(
    private readonly request: RequestHead,
    private readonly options: Options,
    private readonly platform: Platform,
    private readonly signal?: AbortSignal,
  ) {
    const server = servers.get(platform) ?? JsServer.create(platform.polyfill);
    servers.set(platform, server);
    this.visit = server.visit(request, options);
  }

  async reply(treatment: Treatment, response: Streamed): Promise<Reply> {
    const { body } = response;
    if (treatment === 'REFETCH') return this.fromWhole(response);
    if (!body || treatment === 'PASS' || treatment === 'VARY') return this.passed(response);
    const content = new Content({ ...response, body }, this.platform.decoders);
    let reading: Reading;
    let start: Message | null = null;
    try {
      reading = await content.open();
      if (treatment === 'ADD_SCRIPT') {
        start = await reading.until((bytes, isAll) =>
          this.visit.withScript({ ...response, body: bytes }, isAll),
        );
      } else if (!(await reading.until(isPage))) {
        return this.passed({ ...response, body: content.original() });
      }
    } catch (error) {
      // The visitor meets the same fault, as if we were not here.
      this.logError(error);
      return this.passed({ ...response, body: content.original() });
    }
    content.dropOriginal();
    return start
      ? { ...start, body: reading.resume(start.body), isMade: true }
      : { ...(await this.page(response, reading)), isMade: true };
  }

  private passed(response: Streamed): Reply {
    const headers = response.headers.filter(([name]) => name !== 'vary');
    headers.push(['vary', this.visit.vary(response.headers)]);
    return { ...response, headers, isMade: false };
  }

  /** Gets the whole file, to answer from that if it is a page. */
  private async fromWhole(partial: Streamed): Promise<Reply> {
    const { request, options, platform, signal, visit } = this;
    const asGet = new Exchange({ ...request, method: 'GET' }, options, platform, signal);
    try {
      const whole = await within(visit.timeout(), (timedOut) =>
        ask(visit.requestForAll(), options, timedOut),
      );
      const treatment = asGet.visit.treatment(whole.status, whole.headers);
      const reply = await asGet.reply(treatment === 'REFETCH' ? 'PASS' : treatment, whole);
      if (reply.isMade) {
        discard(partial.body);
        return reply;
      }
      discard(reply.body as Stream | null);
    } catch (error) {
      this.logError(error);
    }
    return this.passed(partial);
  }

  private async page(response: Streamed, reading: Reading): Promise<Message> {
    try {
      await reading.beyond(this.visit.maxInputSize());
      reading.discard();
      const xml = { ...response, body: reading.bytes };
      return await new Promise((resolve, reject) =>
        this.visit.render(xml, this.site(reject), resolve),
      );
    } catch (error) {
      this.logError(error);
      const cause = reading.isAll ? 'the server could not make the page' : 'the XML broke off';
      return this.visit.failure(`${this.request.url}: ${cause}`, {
        ...response,
        body: reading.bytes,
      });
    }
  }

  private site(reject: (error: unknown) => void): Site {
    const { options, platform, signal } = this;
    const timeout = this.visit.timeout();
    return {
      local: platform.local ?? false,
      log: (message) => this.log(message),
      render(url, files, done) {
        Promise.resolve()
          .then(() => platform.render({ url, files, options, timeout }, signal))
          .then(done)
          .catch(reject);
      },
      send: (request, mostBytes, done, failed) => {
        within(timeout, async (timedOut) =>
          buffered(await ask(request, options, timedOut), platform.decoders, mostBytes),
        )
          .then(done, (error) => {
            // An error's own words may name the server's paths and addresses, so only the log has them.
            this.logError(error, request.url);
            failed(error instanceof Timeout ? error.message : 'the request for it failed');
          })
          .catch(reject);
      },
    };
  }

  private logError(error: unknown, url = this.request.url): void {
    const { message, cause } = Object(error) as Error;
    if (!this.signal?.aborted) this.log(`${url}: ${message ?? error}${cause ? ` (${cause})` : ''}`);
  }

  private log(message: string): void {
    (this.options.log ?? console.warn)(message);
  }
}

function isPage(start: Uint8Array, isAll: boolean): boolean | null {
  const opening = JsServer.opening(start, isAll);
  return opening === 'UNDECIDED' ? null : opening === 'PAGE';
}
