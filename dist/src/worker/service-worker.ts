import { webDecoders } from '../server/content.js';
import { inProcess } from '../server/in-process.js';
import type { ServerOptions } from '../server/options.js';
import { defineRenderResponse } from '../server/render-response.js';

// TypeScript cannot have the types of a window and of a worker in one program.
interface FetchEvent extends Event {
  request: Request;
  preloadResponse?: Promise<Response | undefined>;
  respondWith(response: Response | Promise<Response>): void;
}

interface Scope {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  skipWaiting(): void;
  addEventListener(type: 'fetch', listener: (event: FetchEvent) => void): void;
  addEventListener(
    type: 'install' | 'activate',
    listener: (event: { waitUntil(work: Promise<unknown>): void }) => void,
  ): void;
}

/** The browser adds the visitor's credentials, follows redirects and keeps copies by itself. */
async function fetchOwn({ url }: Request): Promise<Response> {
  try {
    return await fetch(url, { mode: 'same-origin' });
  } catch (offline) {
    const kept = await caches.match(url);
    if (!kept) throw offline;
    return kept;
  }
}

/** A script that has been imported can learn its address only from a stack trace. */
const ownUrl = () =>
  /https?:\/\/\S+?(?=:\d+:\d+)/.exec(`${new Error().stack}`)?.[0] ?? location.href;

export function startWorker(): void {
  const scope = globalThis as unknown as Scope;
  const renderResponse = defineRenderResponse(inProcess('', webDecoders));
  const options: ServerOptions = {
    fetch: fetchOwn,
    // It must be a file of the host's, since Chromium keeps synchronous requests from a worker.
    script: ownUrl(),
    addScript: new URLSearchParams(location.search).has('add-script'),
  };
  Object.assign(globalThis, { Understudy: { options } });

  // This listener comes before those of a site's own worker, so that their answers become pages too.
  scope.addEventListener('fetch', (event) => {
    const { request } = event;
    const respondWith = event.respondWith.bind(event);
    if (request.mode === 'navigate')
      event.respondWith = (response) => respondWith(renderResponse(request, response, options));
  });

  // And this one comes after them, so it gets only what they leave.
  queueMicrotask(() =>
    scope.addEventListener('fetch', (event) => {
      const { request, preloadResponse } = event;
      if (request.mode === 'navigate')
        event.respondWith(
          Promise.resolve(preloadResponse).then((early) => early ?? fetch(request)),
        );
    }),
  );

  // A site's own worker keeps its own life cycle.
  if (options.script === location.href) {
    scope.addEventListener('install', () => scope.skipWaiting());
    scope.addEventListener('activate', (event) =>
      event.waitUntil(
        Promise.all([scope.clients.claim(), scope.registration.navigationPreload?.enable()]),
      ),
    );
  }
}
