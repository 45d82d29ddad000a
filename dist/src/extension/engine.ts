import type { Settings } from '../bridge.js';

export interface Engine {
  settings: Settings;
  /** The element stands in the page as the loader's would, with the XML held in another document. */
  showPage(placeholder: Element): void;
}

/** The build puts it before the content script. A page's policy could bar any way to load it later. */
declare function runEngine(offerEngine: (engine: Engine) => void): void;

let started: Engine | undefined;

export function engine(): Engine {
  if (!started) {
    runEngine((offered) => {
      started = offered;
    });
  }
  return started as Engine;
}
