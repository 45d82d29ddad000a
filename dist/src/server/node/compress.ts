import type { IncomingMessage } from 'node:http';
import { promisify } from 'node:util';
import { constants, createGzip, gzip } from 'node:zlib';
import { field } from '../content.js';
import type { Fields } from '../engine.js';
import type { Reply } from '../exchange.js';
import { through } from './streams.js';

/** Less than this fits in one packet anyway. */
export const WORTH_COMPRESSING = 1024;

export function acceptsGzip({ headers }: IncomingMessage): boolean {
  return /(^|,)\s*gzip\s*(,|$|;\s*q=(1|0\.0*[1-9]))/i.test(`${headers['accept-encoding']}`);
}

/** A reply of our own making, as it goes on the wire. */
export async function compressed(reply: Reply, request: IncomingMessage): Promise<Reply> {
  let { body } = reply;
  const vary = field(reply.headers, 'vary');
  const headers: Fields = reply.headers.filter(([name]) => name !== 'vary');
  const isNamed = /\*|accept-encoding/i.test(vary);
  headers.push(['vary', isNamed ? vary : `${vary && `${vary}, `}Accept-Encoding`]);
  const isSmall = body instanceof Uint8Array && body.length < WORTH_COMPRESSING;
  if (body && !isSmall && acceptsGzip(request)) {
    headers.push(['content-encoding', 'gzip']);
    body =
      body instanceof Uint8Array
        ? await promisify(gzip)(body)
        : through(body, createGzip({ flush: constants.Z_SYNC_FLUSH }));
  }
  if (body instanceof Uint8Array && reply.status !== 304)
    headers.push(['content-length', `${body.length}`]);
  return { ...reply, headers, body };
}
