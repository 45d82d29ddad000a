// xslt-understudy/server in Node, which adds the middleware.

import polyfillText from '#polyfill-text';
import { useEncodings } from '../node/encodings.js';
import { inProcess } from '../server/in-process.js';
import { defineMiddleware, type Middleware } from '../server/node/middleware.js';
import { nodeDecoders } from '../server/node/streams.js';
import type { ServerOptions } from '../server/options.js';
import { defineRenderResponse, type RenderResponse } from '../server/render-response.js';

export type { Middleware } from '../server/node/middleware.js';
export type { ServerLimits, ServerOptions } from '../server/options.js';

useEncodings();

const platform = inProcess(polyfillText, nodeDecoders);

export const renderResponse: RenderResponse = defineRenderResponse(platform);

/** `renderResponse` for Express, Connect and `node:http`. It goes before whatever sends the XML. */
export function middleware(options: ServerOptions = {}): Middleware {
  if ('socket' in options)
    throw new TypeError('middleware makes the middleware: write app.use(middleware()).');
  return defineMiddleware(platform, options);
}
