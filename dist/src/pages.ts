import { Pages } from '#engine';
import { inheritEncoding } from './page/inherit-encoding.js';
import { settings } from './settings.js';

export interface RenderOptions {
  /** The address of a stylesheet to use instead of the one that the XML names. */
  stylesheet?: string | URL;
  /** Values for the stylesheet's parameters. Each becomes a string. */
  params?: Record<string, unknown>;
  /** Set to false to let the result run scripts, with all the rights of this page. */
  sandbox?: boolean;
}

/** Shows the XML at `url` in a frame, which replaces the content of `target`: an element or a selector. */
export function renderXML(
  url: string | URL,
  target: Element | string,
  options?: RenderOptions,
): Promise<HTMLIFrameElement> {
  return new Promise((resolve, reject) => {
    const element = typeof target === 'string' ? document.querySelector(target) : target;
    if (element?.nodeType !== 1 || element.localName === 'iframe') {
      throw new TypeError(
        `renderXML: the target ${target} is not an element that can hold a frame.`,
      );
    }
    Pages.render(settings, inheritEncoding, `${url}`, element, options ?? null, resolve, reject);
  });
}
