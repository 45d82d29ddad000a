import { Processors } from '#engine';
import { installGlobal } from '../entry/polyfill.js';
import { settings } from '../settings.js';
import { addJQueryPlugin, type JQuery } from './jquery.js';
import { XSLT2Processor } from './processor.js';
import { runScriptElements } from './script-elements.js';

function chooseProcessor(version: string): void {
  if (version === '3.0') {
    Processors.useXslt3(settings);
    // The browser's own class would run the stylesheets as XSLT 1.0.
    installGlobal(true);
  } else if (version !== '1.0') {
    console.error(`data-xslt-version takes 1.0 or 3.0, not '${version}'`);
  }
}

function extendJQuery(): void {
  const { jQuery } = globalThis as { jQuery?: JQuery };
  if (jQuery?.fn) addJQueryPlugin(jQuery);
}

/** What the script tag of understudy.min.js sets up for XSLT 3.0. */
export function startXslt3(): void {
  Object.assign(globalThis, { XSLT2Processor });
  if (!globalThis.document) return;
  chooseProcessor(document.currentScript?.dataset.xsltVersion ?? '1.0');
  extendJQuery();
  if (document.readyState !== 'loading') {
    // Not at once: whoever added this script may have listeners to add first.
    setTimeout(runScriptElements);
    return;
  }
  document.addEventListener('DOMContentLoaded', () => {
    extendJQuery();
    runScriptElements();
  });
}
