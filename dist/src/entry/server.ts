// xslt-understudy/server, for any runtime that has the Fetch API.

import polyfillText from '#polyfill-text';
import { webDecoders } from '../server/content.js';
import { inProcess } from '../server/in-process.js';
import { defineRenderResponse, type RenderResponse } from '../server/render-response.js';

export type { ServerLimits, ServerOptions } from '../server/options.js';

export const renderResponse: RenderResponse = defineRenderResponse(
  inProcess(polyfillText, webDecoders),
);
