import { JsServer } from '#engine';
import type { Fields, Options } from './engine.js';
import { Exchange, type Reply } from './exchange.js';
import type { ServerOptions } from './options.js';
import { discard } from './reading.js';
import { messageOf, type Platform } from './site.js';

/**
 * If a browser is navigating to XML that names a stylesheet, gives the page that Chrome made of it.
 * Any other response passes through, unread.
 */
export type RenderResponse = (
  request: Request,
  response: Response | Promise<Response>,
  options?: ServerOptions,
) => Promise<Response>;

export function checkOptions(options: Options): void {
  const { xsltVersion = '1.0' } = options;
  if (xsltVersion !== '1.0' && xsltVersion !== '3.0')
    throw new TypeError(`The option xsltVersion takes '1.0' or '3.0', not '${xsltVersion}'.`);
  for (const name of ['fetch', 'log'] as const) {
    if (options[name] !== undefined && typeof options[name] !== 'function')
      throw new TypeError(`The option ${name} must be a function.`);
  }
  JsServer.check(options);
}

export function defineRenderResponse(platform: Platform): RenderResponse {
  return async (request, given, options = {}) => {
    const response = await given;
    if (typeof request?.headers?.get !== 'function' || typeof response?.headers?.get !== 'function')
      throw new TypeError('renderResponse takes a Request and a Response of the Fetch API.');
    checkOptions(options);
    const { method, url, signal } = request;
    const exchange = new Exchange(
      { method, url, headers: fieldsOf(request) },
      options,
      platform,
      signal,
    );
    const own = exchange.visit.ownAnswer();
    if (own) {
      discard(response.body);
      return toResponse({ ...own, isMade: true }, method);
    }
    const message = messageOf(response);
    const treatment = exchange.visit.treatment(message.status, message.headers);
    const isMislabelled = wasDecoded(response);
    if (treatment === 'PASS' && !isMislabelled) return response;
    if (isMislabelled) message.headers = message.headers.filter(([name]) => !OF_CODING.test(name));
    const reply =
      treatment === 'PASS'
        ? { ...message, isMade: false }
        : await exchange.reply(treatment, message);
    return toResponse(reply, method, reply.isMade ? '' : response.statusText);
  };
}

/** A service worker does not see the Sec-Fetch headers, but its requests know their mode. */
function fieldsOf({ headers, mode }: Request): Fields {
  const isUnmarked = mode === 'navigate' && !headers.has('sec-fetch-dest');
  return isUnmarked ? [...headers, ['sec-fetch-dest', 'document']] : [...headers];
}

const OF_CODING = /^content-(encoding|length)$/;

/**
 * On a server, `fetch` decompresses a body and leaves its headers, which no client could then read
 * it by. A browser knows that of its own responses.
 */
function wasDecoded({ type, body, headers }: Response): boolean {
  return (
    !('isSecureContext' in globalThis) &&
    (type === 'basic' || type === 'cors') &&
    body !== null &&
    /^(x-gzip|gzip|deflate|br)$/i.test(headers.get('content-encoding') ?? '')
  );
}

function toResponse({ status, headers, body, isMade }: Reply, method: string, statusText = '') {
  if (body instanceof Uint8Array && status !== 304)
    headers.push(['content-length', `${body.length}`]);
  const isEmpty = isMade && (status === 304 || method === 'HEAD');
  if (isEmpty && body instanceof ReadableStream) discard(body);
  return new Response(isEmpty ? null : (body as BodyInit | null), { status, statusText, headers });
}
