import type { RequestHandler } from './types.js';

type Settle = (value: unknown) => void;

const handlers: RequestHandler[] = [];

/** Lets a script answer for `doc()`, stylesheet modules and `submit`. The latest handler goes first. */
export function addRequestHandler(handler: RequestHandler): void {
  if (typeof handler?.canRequest !== 'function' || typeof handler.request !== 'function') {
    throw new TypeError('A request handler needs the methods canRequest and request.');
  }
  handlers.unshift(handler);
}

/**
 * Null if no handler takes the request. Unlike a promise, the result calls back at once when the
 * handler does, so that synchronous calls can use it.
 */
export function handle(method: string, uri: string, body?: unknown) {
  const handler = handlers.find((each) => each.canRequest(method, uri));
  if (!handler) return null;
  return {
    // biome-ignore lint/suspicious/noThenProperty: it is meant to be awaited
    then(resolve: Settle, reject: Settle) {
      let isOpen = true;
      const once = (settle: Settle) => (value: unknown) => {
        if (!isOpen) return;
        isOpen = false;
        settle(value ?? '');
      };
      const [done, failed] = [once(resolve), once(reject)];
      try {
        const result = handler.request(method, uri, done, failed, body);
        if (result instanceof Promise) result.then((value) => value == null || done(value), failed);
      } catch (error) {
        failed(error);
      }
    },
  };
}
