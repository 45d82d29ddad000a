// A reverse proxy before one origin. Whatever a request says, it goes nowhere else.
import http, {
  type IncomingMessage,
  type OutgoingHttpHeaders,
  type ServerResponse,
} from 'node:http';
import https from 'node:https';
import { type Duplex, pipeline } from 'node:stream';
import { urlToHttpOptions } from 'node:url';
import type { Fields } from '../server/engine.js';
import { originOf } from '../server/node/middleware.js';
import { fieldsOf } from '../server/node/streams.js';
import { refuse } from './refuse.js';

const HOP_BY_HOP =
  'connection keep-alive proxy-authenticate proxy-authorization proxy-connection te trailer transfer-encoding upgrade'.split(
    ' ',
  );

function endToEnd({ headers }: IncomingMessage): OutgoingHttpHeaders {
  const named = `${headers.connection}`.toLowerCase().split(/\s*,\s*/);
  const isKept = (name: string) =>
    name === 'content-length' || !(HOP_BY_HOP.includes(name) || named.includes(name));
  return Object.fromEntries(Object.entries(headers).filter(([name]) => isKept(name)));
}

/** Changes the origin of a URL that stands at the start of a header's value, or after "url=". */
function move(headers: OutgoingHttpHeaders, names: string[], from: string, to: string): void {
  for (const name of names.filter((each) => headers[each])) {
    headers[name] = `${headers[name]}`.replace(/(?<=^|url=['"]?)https?:\/\/[^/?#'"]*/i, (origin) =>
      URL.canParse(origin) && new URL(origin).origin === from ? to : origin,
    );
  }
}

/** Another proxy may speak HTTPS in front of this one. */
function publicOrigin(request: IncomingMessage): string {
  const isSecure = request.headers['x-forwarded-proto'] === 'https';
  return originOf(request).replace(/^http:/, isSecure ? 'https:' : '$&');
}

export function messageHead(firstLine: string, fields: Fields): Buffer {
  const lines = [firstLine, ...fields.map((field) => field.join(': '))];
  return Buffer.from(`${lines.join('\r\n')}\r\n\r\n`, 'latin1');
}

export class ReverseProxy {
  private readonly client: typeof http | typeof https;
  private readonly agent: http.Agent;

  constructor(
    private readonly target: URL,
    private readonly log: (message: string) => void,
  ) {
    this.client = target.protocol === 'https:' ? https : http;
    this.agent = new this.client.Agent({ keepAlive: true });
  }

  forward(request: IncomingMessage, response: ServerResponse): void {
    const { 'transfer-encoding': coding, 'content-length': length } = request.headers;
    const hasBody = coding !== undefined || Number(length) > 0;
    const outgoing = this.open(request, coding ? { 'transfer-encoding': coding } : {});
    let isAnswered = false;
    outgoing.on('response', (answer) => {
      isAnswered = true;
      try {
        response.writeHead(answer.statusCode ?? 0, this.headersOf(answer, request));
      } catch (error) {
        this.log(`${this.target.origin}${request.url}: ${(error as Error).message}`);
        response.destroy();
      }
      // The head of an event stream must not wait for the first event.
      if (!answer.headers['content-length'] && !response.destroyed) response.flushHeaders();
      pipeline(answer, response, () => {});
    });
    outgoing.on('error', (error: NodeJS.ErrnoException) => {
      if (isAnswered || response.destroyed) return;
      // The application may close an idle connection just as it is taken up again.
      const isSafe = !hasBody && (request.method === 'GET' || request.method === 'HEAD');
      if (isSafe && outgoing.reusedSocket && error.code === 'ECONNRESET')
        return this.forward(request, response);
      this.log(`${this.target.origin}${request.url}: ${error.message || error.code}`);
      refuse(response, 502, 'The application behind this server did not answer.');
    });
    response.once('close', () => isAnswered || outgoing.destroy());
    if (hasBody) request.pipe(outgoing);
    else outgoing.end();
  }

  /** Joins a visitor's WebSocket, or any other upgraded connection, to the application's. */
  upgrade(request: IncomingMessage, socket: Duplex, early: Buffer): void {
    const outgoing = this.open(request, {
      connection: 'upgrade',
      upgrade: request.headers.upgrade,
    });
    const head = ({ statusCode, statusMessage }: IncomingMessage, headers: OutgoingHttpHeaders) =>
      messageHead(`HTTP/1.1 ${statusCode} ${statusMessage}`, fieldsOf(headers));
    outgoing.on('upgrade', (answer, other, theirEarly) => {
      socket.write(head(answer, answer.headers));
      socket.write(theirEarly);
      other.write(early);
      pipeline(socket, other, socket, () => other.destroy());
    });
    outgoing.on('response', (answer) => {
      socket.write(head(answer, { ...this.headersOf(answer, request), connection: 'close' }));
      pipeline(answer, socket, () => socket.destroy());
    });
    outgoing.on('error', () => socket.destroy());
    socket.on('error', () => outgoing.destroy());
    outgoing.end();
  }

  private open(request: IncomingMessage, more: OutgoingHttpHeaders) {
    const own = new URL(publicOrigin(request));
    const headers: OutgoingHttpHeaders = {
      ...endToEnd(request),
      ...more,
      host: this.target.host,
      'x-forwarded-host': own.host,
      'x-forwarded-proto': own.protocol.slice(0, -1),
      'x-forwarded-for': [
        request.headers['x-forwarded-for'] ?? [],
        `${request.socket.remoteAddress}`,
      ]
        .flat()
        .join(', '),
    };
    // An application that guards its forms compares these with its own name.
    move(headers, ['origin', 'referer'], own.origin, this.target.origin);
    const { method, url: path } = request;
    const { agent } = this;
    return this.client.request({ ...urlToHttpOptions(this.target), method, path, headers, agent });
  }

  /** The application's addresses and cookies become this server's. */
  private headersOf(answer: IncomingMessage, request: IncomingMessage): OutgoingHttpHeaders {
    const headers = endToEnd(answer);
    move(
      headers,
      ['location', 'content-location', 'refresh'],
      this.target.origin,
      publicOrigin(request),
    );
    const cookies = answer.headers['set-cookie'];
    if (cookies)
      headers['set-cookie'] = cookies.map((each) => each.replace(/;\s*domain=[^;]*/i, ''));
    return headers;
  }
}
