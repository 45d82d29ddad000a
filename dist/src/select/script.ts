import * as api from './index.js';

/** What the script tag of understudy.min.js sets up for XPath. */
export function startFrameless(): void {
  Object.assign(globalThis, { Frameless: { ...api } });
  api.defineFunctionLibraryElement();
}
