declare module '#engine' {
  export const Transformer: import('./engine.js').TransformerClass;
  export const PageFiles: {
    namesStylesheet(bytes: Int8Array): boolean;
    withScript(bytes: Int8Array, url: string): Int8Array | null;
  };
  export const Evaluation: {
    check(expression: string): void;
    evaluate(
      expression: string,
      context: object,
      limits: object,
    ): Node[] | string | number | boolean;
  };
}
