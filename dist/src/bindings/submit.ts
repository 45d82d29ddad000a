import { BindApi } from '#engine';
import { parseXML, select, selectAll, toXML } from '../select/query.js';
import { handle } from '../select/requests.js';
import type { Untyped } from '../select/types.js';

export interface SubmitOptions {
  /** The URL. */
  resource: string;
  /** An expression for the element or the object to send. */
  ref?: string;
  /** An expression for the place where the response goes. */
  targetref?: string;
  /** By default POST if there is something to send, and otherwise GET. */
  method?: string;
  /** Another name for `method`. */
  action?: string;
}

/** A promise of the response, in which `fail` is another name for `catch`. */
export class Submission<T> extends Promise<T> {
  fail<R>(onRejected: (reason: Untyped) => R): Submission<T | Awaited<R>> {
    return this.catch(onRejected) as Submission<T | Awaited<R>>;
  }
}

/** Sends data to a server. The response comes as an object, a document or text. */
export function submit(options: SubmitOptions): Submission<Untyped> {
  return new Submission((resolve, reject) => exchange(options).then(resolve, reject));
}

async function exchange({ resource, ref, targetref, method, action }: SubmitOptions) {
  if (!resource) throw new TypeError('submit needs a resource.');
  const verb = (method ?? action ?? (ref ? 'post' : 'get')).toLowerCase();
  const url = new URL(resource, globalThis.document?.baseURI);
  const data = ref ? select(ref) : null;
  if (ref && data === null) throw new Error(`There is nothing to submit at ${ref}.`);
  const isQuery = verb === 'get' || verb === 'head';
  for (const field of isQuery && data !== null
    ? selectAll('.//*[not(*)] ! [name(), string()]', data)
    : []) {
    url.searchParams.append(field[0], field[1]);
  }
  const { content, type } = await send(verb, url, isQuery ? null : data);
  const value = typeof content === 'string' ? parse(content, type) : content;
  if (targetref) {
    // What goes into the page is shown as it came, and never as markup.
    const isShown =
      selectAll(targetref)[0]?.ownerDocument?.defaultView && typeof content === 'string';
    if (!BindApi.store(targetref, isShown ? content : value, globalThis.document ?? null)) {
      throw new Error(`There is no place for the response at ${targetref}.`);
    }
  }
  return value;
}

async function send(
  verb: string,
  url: URL,
  data: Untyped,
): Promise<{ content: unknown; type: string | null }> {
  const body = data === null ? undefined : data.nodeType ? toXML(data) : JSON.stringify(data);
  const handled = handle(verb, url.href, body);
  if (handled) return { content: await handled, type: null };
  const response = await fetch(url, {
    method: verb.toUpperCase(),
    body,
    headers:
      data === null ? {} : { 'Content-Type': `application/${data.nodeType ? 'xml' : 'json'}` },
  });
  if (!response.ok) {
    const error = new Error(
      `Cannot submit to ${url.pathname}: the server answered ${response.status}`,
    );
    throw Object.assign(error, { status: response.status, response });
  }
  return { content: await response.text(), type: response.headers.get('Content-Type') ?? '' };
}

/** A request handler gives no media type, so its text is taken for what it parses as. */
function parse(text: string, type: string | null): unknown {
  if (text === '') return text;
  if (type !== null)
    return /json/.test(type) ? JSON.parse(text) : /[/+]xml/.test(type) ? parseXML(text) : text;
  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : parseXML(text);
  } catch {
    return text;
  }
}
