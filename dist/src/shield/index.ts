// What dist/scripts/shield makes a script use in place of the page's globals and prototypes.
import { fromFrame, isNative, original, removeFrame, scope, type Unchecked } from './originals.js';

export { original, removeFrame, scope };

const apply = original('Reflect', 'apply');
const getPrototypeOf = original('Object', 'getPrototypeOf');
const ownDescriptor = original('Object', 'getOwnPropertyDescriptor');
const getWithReceiver = original('Reflect', 'get');
const bind = original('Function', 'bind', 1);

export const bound = (target: Unchecked, receiver: unknown) =>
  target && apply(bind, target, [receiver]);

const defineProperty = original('Object', 'defineProperty');

export const define = (object: object, name: PropertyKey, descriptor: object) =>
  defineProperty(object, name, { __proto__: null, ...descriptor });

/** Gives a function that reads a property of the window, such as `origin`, which `var` can replace. */
export function getter(name: string): () => unknown {
  const read = (view: Unchecked) => ownDescriptor(view, name)?.get;
  const found =
    ownDescriptor(scope, name) && (isNative(read(scope)) ? read(scope) : fromFrame(read));
  return bound(found, scope) ?? (() => scope[name]);
}

/** A class of collections whose instances keep these methods, whatever becomes of the prototype. */
export function withOwnMethods(type: string, names: string[]): Unchecked {
  const base = original(type);
  const subclass: Unchecked = class extends base {};
  subclass.prototype.constructor = base;
  for (let i = 0; i < names.length; i++)
    subclass.prototype[names[i] as string] = original(type, names[i], 1);
  return subclass;
}

const describe = original('Object', 'toString', 1);
const slice = original('String', 'slice', 1);

/** By a method's name, the function last found to be sound; and by its type and name, the original. */
const known: Unchecked = { __proto__: null };

/** Notes the methods of a built-in type as they are now, so that no frame is needed for them later. */
export function remember(type: string, names: string[]): void {
  const prototype = isNative(scope[type]) && scope[type].prototype;
  for (let i = 0; i < names.length; i++) known[type + names[i]] = prototype[names[i] as string];
}

/** Calls a method of any object. If that is the platform's, so is the method. */
export function invoke(receiver: Unchecked, name: string, ...args: unknown[]): unknown {
  const found = receiver[name];
  return apply(found === known[name] ? found : soundMethod(receiver, name, found), receiver, args);
}

function soundMethod(receiver: Unchecked, name: string, found: unknown): unknown {
  const type = slice.call(describe.call(receiver), 8, -1);
  const key = type + name;
  if (type === 'Object') return found;
  if (found === known[`${key}()`] || isNative(found)) {
    known[name] = known[`${key}()`] = found;
    return found;
  }
  const isBuiltIn =
    (key in known || slice.call(type, -5) === 'Array') && isNative(receiver.constructor);
  if (!isBuiltIn && !receiver.nodeType && name !== 'addEventListener' && receiver !== scope)
    return found;
  // A function that one node has is meant for it; anything else there is an element of that name.
  if (receiver !== scope && typeof found === 'function' && ownDescriptor(receiver, name))
    return found;
  if (!known[`${key}()`]) {
    const inherited = known[key] ?? getPrototypeOf(receiver)[name];
    known[`${key}()`] = isNative(inherited)
      ? inherited
      : (fromFrame((view) => view[type].prototype[name]) ?? found);
    removeFrame();
  }
  return known[`${key}()`];
}

/** Reads a property, which on a document or a form may be hidden by an element of that name. */
export function read(object: Unchecked, name: string): unknown {
  const value = object[name];
  // The nodes of a DOM library have no class of the platform's, and may keep their values themselves.
  const mayBeHidden =
    typeof value === 'object' &&
    object.nodeType &&
    describe.call(object) !== '[object Object]' &&
    name in getPrototypeOf(object);
  return mayBeHidden ? getWithReceiver(getPrototypeOf(object), name, object) : value;
}
