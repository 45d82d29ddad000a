// Runs beside each local page, out of its reach. An HTML page has no stylesheet, and so gets no files.
import { ASKED, answered } from '../extension/local-files.js';

if (document.contentType !== 'text/html') {
  addEventListener(ASKED, async (event) => {
    const url = `${(event as CustomEvent).detail}`;
    const detail = await chrome.runtime
      .sendMessage(url)
      .catch(({ message }) => ({ failure: message }));
    dispatchEvent(new CustomEvent(answered(url), { detail }));
  });
}
