import * as bindings from '../bindings/index.js';
import * as queries from './index.js';

/** What the script tag of understudy.min.js sets up for XPath and bindings. */
export function startFrameless(): void {
  Object.assign(globalThis, { Frameless: { ...queries, ...bindings } });
  queries.defineFunctionLibraryElement();
  if (!globalThis.document?.currentScript?.hasAttribute('data-autodiscover')) return;
  const discover = () => bindings.autodiscover();
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', discover);
  else discover();
}
