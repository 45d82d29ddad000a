import type { IDomFacade } from '../dom.js';
import type { ResolvedQualifiedName, Untyped } from './options.js';
import { java, Request } from './request.js';

/** Adds a function for all expressions. The name `prefix:local` also declares its prefix. */
export function registerCustomXPathFunction(
  name: string | ResolvedQualifiedName,
  parameterTypes: string[],
  returnType: string,
  callback: (
    context: { currentContext: Untyped; domFacade: IDomFacade },
    ...args: Untyped[]
  ) => unknown,
): void {
  if (!Array.isArray(parameterTypes) || typeof callback !== 'function') {
    throw new TypeError(
      'A custom function needs a name, an array of types, a type and a function.',
    );
  }
  const { namespaceURI, localName } = typeof name === 'string' ? resolve(name) : name;
  java.registerFunction(namespaceURI ?? '', localName, parameterTypes, returnType, callback);
}

function resolve(name: string): ResolvedQualifiedName {
  const colon = name.indexOf(':');
  const namespaceURI = colon > 0 ? java.claimPrefix(name.slice(0, colon)) : '';
  return { namespaceURI, localName: name.slice(colon + 1) };
}

export type ValidValue = string | number | boolean | object | Date;
export type ValidValueSequence = ValidValue | ValidValue[] | null;
export type ExternalTypedValueFactory = typeof createTypedValueFactory;

/** Makes values of a sequence type, such as `xs:integer*`, to pass as variables. */
export function createTypedValueFactory(
  type: string,
): (value: unknown, domFacade?: IDomFacade | null) => unknown {
  return (value, domFacade) => java.typedValue(type, value, new Request(null, domFacade));
}
