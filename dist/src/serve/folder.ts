import { createReadStream, openSync, readdirSync } from 'node:fs';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream';
import { createGzip } from 'node:zlib';
import { acceptsGzip, WORTH_COMPRESSING } from '../server/node/compress.js';
import { type Found, find, findPage, typeOf } from './files.js';
import { refuse } from './refuse.js';

/** A page waits for these before it shows. */
const BLOCKING = ['text/css', 'text/javascript'];

/** Serves the files under `root`. */
export function serveFolder(root: string): RequestListener {
  return (request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return refuse(response.setHeader('allow', 'GET, HEAD'), 405, 'A folder can only be read.');
    const { pathname, search } = new URL(`http://localhost${request.url}`);
    const found = findPage(root, pathname);
    try {
      if (!found) refuse(response, 404, 'There is no such file in the folder that is served.');
      else if (found.stats.isFile()) sendFile(found, request, response);
      else if (pathname.endsWith('/')) sendListing(root, pathname, found, response);
      else response.writeHead(301, { location: `./${pathname.split('/').pop()}/${search}` }).end();
    } catch {
      refuse(response, 403, 'The file cannot be read.');
    }
  };
}

function sendFile({ path, stats }: Found, request: IncomingMessage, response: ServerResponse) {
  const { size, ctimeMs, mtime } = stats;
  const type = typeOf(path);
  const mayCompress = BLOCKING.includes(type) && size >= WORTH_COMPRESSING;
  const compresses = mayCompress && !request.headers.range && acceptsGzip(request);
  const validators = {
    etag: `"${size.toString(16)}-${ctimeMs.toString(16)}${compresses ? '-gzip' : ''}"`,
    'last-modified': mtime.toUTCString(),
  };
  const headers = {
    ...validators,
    'content-type': type,
    'cache-control': 'no-cache',
    'accept-ranges': 'bytes',
    ...(mayCompress && { vary: 'Accept-Encoding' }),
  };
  if (isUnchanged(request, validators)) return response.writeHead(304, headers).end();
  const range = rangeOf(request, size, Object.values(validators));
  if (range && range.start > range.end)
    return refuse(
      response.setHeader('content-range', `bytes */${size}`),
      416,
      'The file is shorter.',
    );
  const { start, end } = range ?? { start: 0, end: size - 1 };
  // Opened before the head is sent, so that a file which cannot be read can still be refused.
  const fd = request.method === 'HEAD' || size === 0 ? undefined : openSync(path, 'r');
  response.writeHead(range ? 206 : 200, {
    ...headers,
    ...(compresses ? { 'content-encoding': 'gzip' } : { 'content-length': end + 1 - start }),
    ...(range && { 'content-range': `bytes ${start}-${end}/${size}` }),
  });
  if (fd === undefined) return response.end();
  const file = createReadStream(path, { fd, start, end });
  pipeline(compresses ? [file, createGzip(), response] : [file, response], () => {});
}

function isUnchanged({ headers }: IncomingMessage, own: { etag: string; 'last-modified': string }) {
  const tags = headers['if-none-match']?.split(',').map((tag) => tag.trim().replace(/^W\//, ''));
  return tags
    ? tags.includes(own.etag) || tags.includes('*')
    : Date.parse(`${headers['if-modified-since']}`) >= Date.parse(own['last-modified']);
}

/** Several ranges at once are answered with the whole file. One past the end ends before its start. */
function rangeOf({ method, headers }: IncomingMessage, size: number, validators: string[]) {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(headers.range ?? '') ?? [];
  const isStale = headers['if-range'] && !validators.includes(`${headers['if-range']}`);
  if (method !== 'GET' || !(from || to) || isStale || (from && to && +to < +from)) return undefined;
  return from
    ? { start: +from, end: Math.min(to ? +to : size, size - 1) }
    : { start: Math.max(size - Number(to), 0), end: size - 1 };
}

const escaped = (text: string) => text.replace(/[&<"]/g, (char) => `&#${char.charCodeAt(0)};`);

function sendListing(root: string, pathname: string, { path }: Found, response: ServerResponse) {
  const items = readdirSync(path)
    .sort()
    .flatMap((name) => {
      const href = encodeURIComponent(name);
      const found = find(root, pathname + href);
      const slash = found?.stats.isDirectory() ? '/' : '';
      return found ? `<li><a href="${href}${slash}">${escaped(name)}${slash}</a></li>\n` : [];
    });
  const title = escaped(decodeURIComponent(pathname));
  response.writeHead(200, {
    'content-type': 'text/html; charset=utf-8',
    'cache-control': 'no-cache',
  });
  response.end(`<!DOCTYPE html>
<html lang="en"><meta name="viewport" content="width=device-width"><title>${title}</title>
<body style="margin:24px;font:16px/1.6 system-ui,sans-serif"><h1>${title}</h1><ul>
${items.join('')}</ul>`);
}
