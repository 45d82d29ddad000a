import { showCatalogue } from '../examples/catalogue.js';
import { find } from './shared/dom.js';

for (const button of document.querySelectorAll('[data-copy]')) {
  const line = button.closest('.panel')?.querySelector('mark');
  if (!line) continue;
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(`${line.textContent}`.trim().replace(/\s+/g, ' '));
      button.textContent = 'Copied';
    } catch {
      // The clipboard needs HTTPS, and a visitor who allows it.
      getSelection()?.selectAllChildren(line);
    }
  });
}

/** The polyfill has replaced this window's class, so a new window is asked. */
function hasNativeXslt(): boolean {
  const frame = document.body.appendChild(document.createElement('iframe'));
  const hasClass = 'XSLTProcessor' in (frame.contentWindow ?? {});
  frame.remove();
  return hasClass;
}

find('#native').textContent = hasNativeXslt()
  ? 'Your browser still has XSLT of its own. This page sets it aside with data-force.'
  : 'Your browser has no XSLT of its own, so without the script this table would be blank.';

await showCatalogue(find('#catalogue'));
