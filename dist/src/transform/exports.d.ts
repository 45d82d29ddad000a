declare module '#engine' {
  export const Transformer: import('./engine.js').TransformerClass;
  /** As `Transformer`, with catalogs and folders. It is not in understudy.min.js. */
  export const FileTransformer: import('./engine.js').TransformerClass;
  export const Processors: { useXslt3(settings: import('../bridge.js').Settings): void };
  export const PageResults: {
    insert(results: object[], page: Document, anchor: Element | null): void;
  };
  export const Queries: {
    run(
      settings: import('../bridge.js').Settings,
      options: object,
      host: import('./platform.js').Host,
      resolve: (results: import('./engine.js').Results<string>) => void,
      reject: (error: unknown) => void,
    ): void;
  };
  export const PageFiles: {
    namesStylesheet(bytes: Int8Array): boolean;
    edit(bytes: Int8Array, url: string, removes: boolean): Int8Array | null;
  };
  export const Encodings: {
    use(library: {
      decoder(label: string, fatal: boolean): object;
      has(label: string, codePoint: number, canBeEscaped: boolean): boolean;
    }): void;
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
