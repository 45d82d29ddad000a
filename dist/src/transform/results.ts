// The way from the engine's results to the caller's.
import { PageResults } from '#engine';
import { BODY_DESTINATIONS, checkDestination } from './arguments.js';
import type { Delivered, Results } from './engine.js';
import type { ResultHandler, TransformOptions } from './options.js';
import { PlainDocument } from './plain-dom.js';

/** An address stays relative for want of a `baseOutputUri`. */
function asUrl(uri: string): URL | string {
  try {
    return new URL(uri);
  } catch {
    return uri;
  }
}

/** The results of one run. */
export class Destinations {
  private readonly handlers = new Map<string, ResultHandler | null | undefined>();
  private readonly principal: string;
  private readonly intoBody: boolean;

  constructor(private readonly options: TransformOptions) {
    this.principal = options.destination ?? 'serialized';
    this.intoBody = BODY_DESTINATIONS.includes(this.principal);
  }

  get needsDom(): boolean {
    const { deliverMessage, deliverResultDocument } = this.options;
    return this.principal !== 'serialized' || Boolean(deliverMessage ?? deliverResultDocument);
  }

  /** The options by which the engine makes the results. */
  forEngine(): object {
    const destination = this.intoBody ? 'page' : this.principal;
    const ask = this.options.deliverResultDocument;
    const destinationOf = (uri: string) => {
      const handler = ask?.(asUrl(uri));
      this.handlers.set(uri, handler);
      if (handler?.destination != null) checkDestination(handler.destination, []);
      return handler?.destination ?? destination;
    };
    return { destination, destinationOf: ask && destinationOf };
  }

  /** `page` is the document that the nodes belong to. */
  deliver(results: Results, page: unknown) {
    const finish = ({ value }: Delivered, destination = this.principal) =>
      page instanceof PlainDocument && destination === 'document'
        ? PlainDocument.around(value)
        : value;
    const [principal, ...others] = results;
    const kept = others.filter((result) => {
      const handler = this.handlers.get(result.uri);
      handler?.save?.(asUrl(result.uri), finish(result, handler.destination), result.encoding);
      return !handler?.save;
    });
    if (this.intoBody) this.fill(page as Document, [principal, ...kept]);
    const values = kept.map((result) => [
      result.uri,
      finish(result, this.handlers.get(result.uri)?.destination),
    ]);
    return {
      principalResult: this.intoBody ? null : finish(principal),
      resultDocuments: Object.fromEntries(values),
    };
  }

  private fill(page: Document, results: Results): void {
    const nodes = results[0].value as DocumentFragment;
    if (this.principal === 'replaceBody') page.body.replaceChildren(nodes);
    if (this.principal === 'prependToBody') page.body.prepend(nodes);
    PageResults.insert(results, page, null);
  }
}
