import { Pages, WarmUp } from '#engine';
import { installGlobal, renderXML, setLimits } from './entry/polyfill.js';
import { inheritEncoding } from './page/inherit-encoding.js';
import type { standBy } from './page/stand-by.js';
import { settings } from './settings.js';

/** Sets a global unless the page has its own. An element with that ID does not count. */
function offer(name: string, value: unknown): void {
  const scope = globalThis as Record<string, unknown>;
  if (!Object.hasOwn(scope, name) || scope[name] == null) scope[name] = value;
}

/** What a script tag does: obeys its `data-*` attributes, sets the globals, and shows an XML page. */
export function startScript(onDemand: typeof standBy | null): void {
  const tag = globalThis.document?.currentScript;
  const isInstalled = installGlobal(tag?.dataset.force !== undefined);
  // In a result, nothing is waited for that a warm-up could fill.
  if (isInstalled && tag && !('understudyGuest' in tag.dataset)) WarmUp.start(settings, document);
  offer('Understudy', { renderXML, setLimits });
  offer('renderXML', renderXML);
  if (!tag) return;
  try {
    settings.setLimits(tag.dataset);
  } finally {
    // A mistyped limit is reported, but must not cost the visitor the page.
    const start = () => Pages.start(settings, tag, inheritEncoding, onDemand);
    // A request that is made while this script is on the stack has Chromium parse it all again, if
    // an inspector is listening. That takes longer than to evaluate it.
    if (document.contentType === 'text/html') start();
    else queueMicrotask(start);
  }
}
