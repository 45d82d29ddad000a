// Documents in the form that native XSLT needs.
import { XHTML } from '../shared/dom.js';

/** Unlike DOMParser, this reads a file in its own encoding. */
export function parseXml(address: string): Promise<Document | null> {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.onloadend = () => resolve(request.responseXML);
    request.open('GET', address);
    request.send();
  });
}

/**
 * A copy of a document in a hidden frame, which the caller removes. Chrome's `document()` loads
 * nothing for a source that has no window.
 */
export async function inFrame(source: Document): Promise<HTMLIFrameElement> {
  const frame = document.createElement('iframe');
  frame.sandbox = 'allow-same-origin';
  frame.hidden = true;
  frame.src = URL.createObjectURL(
    new Blob([`<html xmlns="${XHTML}"/>`], { type: 'application/xml' }),
  );
  await new Promise((resolve) =>
    document.body.appendChild(frame).addEventListener('load', resolve),
  );
  URL.revokeObjectURL(frame.src);
  frame.contentDocument?.documentElement.remove();
  // The browser would act on the link to the stylesheet.
  frame.contentDocument?.append(
    ...[...source.childNodes].filter(({ nodeName }) => nodeName !== 'xml-stylesheet'),
  );
  return frame;
}
