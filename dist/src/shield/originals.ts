// Finds the platform's own functions on a page that may have put others in their place. This runs
// before anything is known to be sound, so each step that could use the page's code may fail.

// biome-ignore lint/suspicious/noExplicitAny: the build, not the compiler, knows these values.
export type Unchecked = any;

/** No script can replace `window`. A worker has none, and no page either. */
export const scope: Unchecked = typeof window === 'object' ? window : globalThis;

/** What a frame's class makes stops working when the frame is removed. */
const NEEDS_ITS_FRAME = { XMLHttpRequest: 1, DOMParser: 1, MutationObserver: 1 };

let holder: Element | undefined;
let frame: HTMLIFrameElement;
let isFrameNeeded: boolean | undefined;

/** If the page has replaced this, nothing looks native until the original has been found. */
let sourceOf = isNative.toString;
sourceOf = original('Function', 'toString', 1);

export function isNative(value: unknown): boolean {
  try {
    // Bound functions and proxies have no name here.
    return /^function \w[\w ]*\(\) \{\s+\[native code\]/.exec(sourceOf.call(value)) !== null;
  } catch {
    return false;
  }
}

/** Reads from the window of an empty frame. Gives nothing in a sandbox, where that is barred. */
export function fromFrame(read: (view: Unchecked) => Unchecked): Unchecked {
  try {
    if (!holder) {
      const create = (name: string) =>
        document.createElementNS('http://www.w3.org/1999/xhtml', name);
      holder = create('div');
      frame = create('iframe') as HTMLIFrameElement;
      frame.style.display = 'none';
      // In a shadow tree it is not one of the page's `frames`.
      holder.attachShadow({ mode: 'closed' }).appendChild(frame);
      (document.lastElementChild as Element).appendChild(holder);
    }
    return read(frame.contentWindow);
  } catch {}
}

export function removeFrame(): void {
  if (isFrameNeeded) return;
  holder?.parentNode?.removeChild(holder);
  holder = undefined;
}

/** A function or a class, or else a function that a class or its prototype has. */
export function original(name: string, member?: string, isMethod?: 1): Unchecked {
  const read = (view: Unchecked) =>
    member ? (isMethod ? view[name]?.prototype : view[name])?.[member] : view[name];
  const found = read(name === 'Promise' ? { Promise: (async () => {})().constructor } : scope);
  // A page's own class inherits native methods too.
  const isSound = isNative(found) && (typeof scope[name] !== 'function' || isNative(scope[name]));
  if (isSound || !(name in scope)) return found;
  if (NEEDS_ITS_FRAME[name as 'DOMParser'] === 1) {
    if (makesTheRealThing(found, name)) return found;
    isFrameNeeded = true;
  }
  return fromFrame(read) ?? found;
}

/** Monitoring libraries wrap these classes, and are no reason to keep a frame. */
function makesTheRealThing(type: Unchecked, name: string): boolean {
  try {
    return {}.toString.call(type.prototype) === `[object ${name}]`;
  } catch {
    return false;
  }
}
