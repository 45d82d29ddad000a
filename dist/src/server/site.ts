import { Content, type Decoders } from './content.js';
import type { Download, Message, Options, Outcome, RequestHead } from './engine.js';
import type { Stream } from './reading.js';

/** What differs between the places where pages are made. */
export interface Platform {
  polyfill: string;
  decoders: Decoders;
  render(task: Task, signal?: AbortSignal): Outcome | Promise<Outcome>;
  /** Whether `render` reads the site's files by itself. */
  local?: boolean;
}

export interface Task {
  url: string;
  files: [string, Download][];
  options: Options;
  /** In milliseconds. */
  timeout: number;
}

export function messageOf(response: Response): Message<Stream | null> {
  const { status, headers, body, redirected, url } = response;
  return { status, headers: [...headers], body, url: redirected ? url : '' };
}

export class Timeout extends Error {}

/** Gives up after a time, even on work that pays the signal no heed. */
export async function within<T>(millis: number, work: (signal: AbortSignal) => Promise<T>) {
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      reject(new Timeout(`there was no answer within the timeout of ${millis / 1000} s`));
      controller.abort();
    }, millis);
  });
  try {
    return await Promise.race([work(controller.signal), late]);
  } finally {
    clearTimeout(timer);
  }
}

export async function ask({ url, headers }: RequestHead, options: Options, signal: AbortSignal) {
  const send = (!url.startsWith('data:') && options.fetch) || fetch;
  return messageOf(await send(new Request(url, { headers, redirect: 'manual', signal })));
}

/** Reads a body to its end, or until it has passed `mostBytes`. */
export async function buffered(
  message: Message<Stream | null>,
  decoders: Decoders,
  mostBytes: number,
): Promise<Message> {
  const { body } = message;
  if (!body) return { ...message, body: new Uint8Array() };
  const content = new Content({ ...message, body }, decoders);
  const reading = await content.open();
  content.dropOriginal();
  await reading.beyond(mostBytes);
  reading.discard();
  return { ...message, body: reading.bytes };
}
