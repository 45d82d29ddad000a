import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Options, Treatment } from '../engine.js';
import { Exchange, type Reply } from '../exchange.js';
import { checkOptions } from '../render-response.js';
import type { Platform } from '../site.js';
import { compressed } from './compress.js';
import { Diversion } from './diversion.js';
import { fetchFromOwnServer } from './own-server.js';
import { fieldsOf } from './streams.js';

export type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: (error?: unknown) => void,
) => void;

/** The origin as the visitor named it. Nothing is ever sent to it. */
export function originOf({ headers, socket }: IncomingMessage): string {
  const isSecure = 'encrypted' in socket && socket.encrypted;
  const origin = `${isSecure ? 'https' : 'http'}://${headers[':authority'] ?? headers.host}`;
  return /^\w+:\/\/[\w.:[\]-]+$/.test(origin) && URL.canParse(origin)
    ? new URL(origin).origin
    : 'http://localhost';
}

export function defineMiddleware(platform: Platform, options: Options): Middleware {
  checkOptions(options);
  return (request, response, next) => {
    // Express and Connect cut the path at which a middleware is mounted off the URL.
    const {
      method = '',
      url = '',
      originalUrl = url,
    } = request as { originalUrl?: string } & IncomingMessage;
    if (!originalUrl.startsWith('/')) return next();
    const head = {
      method,
      url: new URL(originOf(request) + originalUrl).href,
      headers: fieldsOf(request.headers),
    };
    const gone = new AbortController();
    const fetch = options.fetch ?? fetchFromOwnServer(request);
    const exchange = new Exchange(head, { ...options, fetch }, platform, gone.signal);

    let treatment: Treatment;
    const send = async (reply: Reply | Promise<Reply>) => {
      try {
        const ready = await reply;
        await diversion.send(ready.isMade ? await compressed(ready, request) : ready);
      } catch {
        // The body broke off after its head had gone, and only this tells the visitor so.
        response.destroy();
      }
    };
    const diversion = new Diversion(response, {
      isWanted(status, headers) {
        treatment = exchange.visit.treatment(status, headers);
        if (treatment === 'VARY') response.setHeader('vary', exchange.visit.vary(headers));
        return treatment !== 'PASS' && treatment !== 'VARY';
      },
      take(diverted) {
        response.once('close', () => response.writableFinished || gone.abort());
        send(exchange.reply(treatment, diverted));
      },
    });
    const own = exchange.visit.ownAnswer();
    if (own) send({ ...own, isMade: true });
    else next();
  };
}
