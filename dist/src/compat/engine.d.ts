/** The adapters' Java classes. Each is given its type where it is imported. */
declare module '#engine' {
  export const FontoApi: unknown;
  export const PatternRules: unknown;
  export const SyntaxApi: unknown;
  export const XPathApi: unknown;
}
