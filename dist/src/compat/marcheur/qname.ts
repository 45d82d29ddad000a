/** Namespace URIs by prefix. */
export type Namespaces = Record<string, string>;

export type QualifiedName =
  { ns: string; ln: string; qn?: undefined } | { qn: string; ns?: undefined; ln?: undefined };

/** The namespace and local name where the prefix is known, or else the name as it was given. */
export function qname(name: string, namespaces: Namespaces = {}): QualifiedName {
  const [, prefix, ln] = /^([^:]+):(.+)/.exec(name) ?? [];
  const ns = prefix && uriOf(prefix, namespaces);
  return ns && ln ? { ns, ln } : { qn: name };
}

export function uriOf(prefix: string, namespaces: Namespaces): string | undefined {
  const uri = namespaces[prefix];
  // Every object inherits a `constructor`, which is also a fair prefix.
  return typeof uri === 'string' ? uri : undefined;
}
