// Requests to the application that go through no network, so that no Host header can misdirect them.
import type { EventEmitter } from 'node:events';
import { createServer, type IncomingMessage, request as send } from 'node:http';
import type { Socket } from 'node:net';
import { Duplex } from 'node:stream';
import { fieldsOf, toWeb } from './streams.js';

type Connection = Socket & { server?: EventEmitter; ownServer?: EventEmitter; encrypted?: boolean };

/** It never listens. It only turns the bytes of each connection that it is given into a request. */
const parser = createServer((request, response) =>
  (request.socket as Connection).ownServer?.emit('request', request, response),
);

/** The two ends of a connection in memory. */
function connection(): [Duplex, Duplex] {
  const written: (undefined | (() => void))[] = [];
  const ends = [0, 1].map((own): Duplex => {
    const other = () => ends[1 - own] as Duplex;
    const end = new Duplex({
      read() {
        const resume = written[own];
        written[own] = undefined;
        resume?.();
      },
      // Later, since a socket never answers within the call that writes to it.
      write: (chunk, _, done) =>
        process.nextTick(() => {
          if (chunk.length === 0 || other().destroyed) return done();
          written[1 - own] = done;
          other().push(chunk);
        }),
      final(done) {
        other().push(null);
        done();
      },
      destroy(error, done) {
        other().push(null);
        written[own]?.();
        done(error);
      },
    });
    const ignore = () => end;
    return Object.assign(end, { setTimeout: ignore, setNoDelay: ignore, setKeepAlive: ignore });
  });
  return ends as [Duplex, Duplex];
}

/**
 * A `fetch` that the server of this request answers. The application sees the visitor's own address,
 * so what it keeps for callers on the same machine stays closed.
 */
export function fetchFromOwnServer(visit: IncomingMessage) {
  const { server, encrypted, remoteAddress, remotePort, localAddress, localPort } =
    visit.socket as Connection;
  return (request: Request) =>
    new Promise<Response>((resolve, reject) => {
      if (!server) throw new Error('the request has no server to ask; give the option fetch');
      const [near, far] = connection();
      const addresses = { remoteAddress, remotePort, localAddress, localPort };
      parser.emit('connection', Object.assign(far, { ownServer: server, encrypted }, addresses));
      const { host, pathname, search } = new URL(request.url);
      const headers = { ...Object.fromEntries(request.headers), host };
      const { signal } = request;
      send({ createConnection: () => near as Socket, path: pathname + search, headers, signal })
        .on('response', (reply) => {
          try {
            resolve(toResponse(reply));
          } catch (error) {
            reject(error);
            reply.destroy();
          }
        })
        .on('error', reject)
        .end();
    });
}

function toResponse(reply: IncomingMessage): Response {
  const status = reply.statusCode ?? 0;
  const isEmpty = [204, 205, 304].includes(status);
  if (isEmpty) reply.resume();
  return new Response(isEmpty ? null : toWeb(reply), { status, headers: fieldsOf(reply.headers) });
}
