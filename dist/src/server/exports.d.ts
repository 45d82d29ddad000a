declare module '#engine' {
  export const JsServer: import('./engine.js').ServerClass;
  export function newRenderer(): import('./engine.js').Renderer;
}

/** The text of xslt-polyfill.min.js, which the build puts in. */
declare module '#polyfill-text' {
  const text: string;
  export default text;
}
