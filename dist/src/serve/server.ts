import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type RequestListener, type Server } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { pathToFileURL } from 'node:url';
import type { Options } from '../server/engine.js';
import { defineMiddleware } from '../server/node/middleware.js';
import { fieldsOf, nodeDecoders } from '../server/node/streams.js';
import { serveFolder } from './folder.js';
import { isKnownHost, isLoopback } from './hosts.js';
import { messageHead, ReverseProxy } from './proxy.js';
import { refuse } from './refuse.js';
import { Threads } from './threads.js';

export interface Setup {
  /** A folder's real path, or the origin of an application. */
  site: string | URL;
  options: Options;
  allowedHosts: string[];
  log(message: string): void;
}

/** The middleware before a folder or a proxy, with its stylesheets run in threads. */
export async function createSiteServer({
  site,
  options,
  allowedHosts,
  log,
}: Setup): Promise<Server> {
  const ownPackage = createRequire(import.meta.url).resolve('xslt-understudy/package.json');
  const lib = new URL('dist/lib/', pathToFileURL(ownPackage));
  const root = typeof site === 'string' ? site : undefined;
  const proxy = typeof site === 'string' ? undefined : new ReverseProxy(site, log);
  const shared = { ...options, alias: root ? '' : (site as URL).origin };
  const threads = new Threads(new URL('esm/entry/serve-thread.js', lib), { root, options: shared });
  const middleware = defineMiddleware(
    {
      polyfill: readFileSync(new URL('xslt-polyfill.min.js', lib), 'utf8'),
      decoders: nodeDecoders,
      render: (task, signal) => threads.run(task, signal),
      local: !proxy,
    },
    { ...shared, scriptFolder: '/', log },
  );
  const answer: RequestListener = proxy ? proxy.forward.bind(proxy) : serveFolder(`${root}`);

  function objection({ url, headers }: IncomingMessage): [number, string] | undefined {
    if (!url?.startsWith('/')) return [400, 'This is not a proxy for other sites.'];
    const { address } = server.address() as AddressInfo;
    if (!isLoopback(address) || isKnownHost(headers.host, allowedHosts)) return undefined;
    return [403, 'This server does not go by that name. Start it with --allow-host NAME.'];
  }

  const server = createServer((request, response) => {
    const refusal = objection(request);
    if (refusal) return refuse(response, ...refusal);
    try {
      middleware(request, response, () => answer(request, response));
    } catch (error) {
      log(`${request.url}: ${(error as Error).message}`);
      if (response.headersSent) response.destroy();
      else refuse(response, 400, 'The request cannot be passed on.');
    }
  });
  if (proxy) {
    server.on('upgrade', (request, socket, early) => {
      if (objection(request)) socket.destroy();
      else if (request.headers.upgrade === 'h2c') declineUpgrade(server, request, socket, early);
      else proxy.upgrade(request, socket, early);
    });
  }
  await threads.start();
  return server;
}

/** Java's client offers HTTP/2 with every request. Passed on, that would take its pages past us. */
function declineUpgrade(server: Server, request: IncomingMessage, socket: Duplex, early: Buffer) {
  const { method, url, httpVersion, headers } = request;
  const fields = fieldsOf(headers).filter(
    ([name]) => !/^(upgrade|connection|http2-settings)$/.test(name),
  );
  socket.unshift(
    Buffer.concat([messageHead(`${method} ${url} HTTP/${httpVersion}`, fields), early]),
  );
  server.emit('connection', socket);
}
