// Replaces a frame's globals and built-in methods, and tells where that changes what we make there.
import { quickWork, wholeWork } from './work.mjs';

const LANGUAGE =
  `Object Function Array String Number Boolean BigInt Symbol RegExp Date Math JSON Reflect Intl Promise
  Map Set WeakMap WeakSet WeakRef Error ArrayBuffer URL`.split(/\s+/);
const DOM = 'EventTarget Node Element Document DocumentFragment CharacterData'.split(' ');

/** The limits that docs/xslt-processor.md states. */
const RELIED_ON =
  `call exec then appendChild appendData createElement createElementNS createTextNode getAttribute
  getAttributeNS getAttributeNodeNS hasAttributes hasChildNodes setAttribute setAttributeNS`.split(
    /\s+/,
  );

/** With these we make the frame that has the originals. */
const TO_RECOVER = ['attachShadow', 'removeChild'];

const OURS = ['XSLTProcessor', 'XSLT2Processor', 'Understudy', 'Frameless', 'renderXML'];

/** @returns {[string, object, string][]} a label, an owner and a key */
function placesIn(view) {
  const replaceable = (owner, label) =>
    Object.entries(Object.getOwnPropertyDescriptors(owner))
      .filter(
        ([key, { configurable, value }]) =>
          configurable &&
          (owner === view
            ? !OURS.includes(key)
            : typeof value === 'function' && key !== 'constructor' && !RELIED_ON.includes(key)),
      )
      .map(([key]) => [`${label}${key}`, owner, key]);
  const typedArray = Object.getPrototypeOf(view.Int8Array);
  const types = [
    ...[...LANGUAGE, ...DOM].map((name) => [name, view[name]]),
    ['TypedArray', typedArray],
  ];
  return [
    ...replaceable(view, '').filter(([key]) => !/^(on|\d)/.test(key)),
    ...types.flatMap(([name, type]) => [
      ...replaceable(type, `${name}.`),
      ...replaceable(type.prototype ?? {}, `${name}#`),
    ]),
  ];
}

/** Returns a function that undoes it. */
function replace([label, owner, key]) {
  const before = Object.getOwnPropertyDescriptor(owner, key);
  function value() {
    throw new Error(`the page's own ${label} was called`);
  }
  Object.defineProperty(owner, key, { value, writable: true, configurable: true });
  return () => Object.defineProperty(owner, key, before);
}

/** Opens a frame with this markup, in which `parent.prepare(window)` calls back. */
async function open(markup, prepare) {
  globalThis.prepare = prepare;
  const frame = Object.assign(document.createElement('iframe'), {
    srcdoc: `<!DOCTYPE html>${markup}<div id=target></div><form id=form><input name=prefix><input name=attributes><input name=getAttributeNames></form>`,
  });
  await new Promise((resolve) => document.body.append(Object.assign(frame, { onload: resolve })));
  return frame.contentWindow;
}

const tag = (script) => `<script src="${script}"></script>`;
const outcome = async (work) => {
  try {
    return await work();
  } catch (error) {
    return `${error.stack ?? error}`;
  }
};

/** What the APIs make in a page with this markup. */
export const madeWith = async (markup) => wholeWork(await open(markup))();

/** The number of replacements, and those after which a result differs. */
export async function eachInTurn(script) {
  const view = await open(tag(script));
  const work = quickWork(view);
  const expected = work();
  const places = placesIn(view);
  const reaching = places.filter((place) => {
    const undo = replace(place);
    try {
      return work() !== expected;
    } catch {
      return true;
    } finally {
      undo();
    }
  });
  return [places.length, reaching.map(([label]) => label)];
}

/** What the APIs make when everything is replaced at once, before the script loads or after. */
export async function allAtOnce(script, isBefore) {
  const replaceAll = (view) => {
    const { prototype } = view.Object;
    for (const place of placesIn(view)) if (!TO_RECOVER.includes(place[2])) replace(place);
    for (const name of ['get', 'set', 'each', 'toJSON']) prototype[name] = () => name;
  };
  const prepare = '<script>parent.prepare(window)</script>';
  const view = await open(isBefore ? prepare + tag(script) : tag(script) + prepare, replaceAll);
  return outcome(() => wholeWork(view)());
}
