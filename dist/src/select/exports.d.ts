declare module '#engine' {
  export const SelectApi: {
    attach(settings: unknown, platform: object): void;
    select(text: string, context: unknown, options: unknown, asArray: boolean): unknown;
    selectAsync(
      text: string,
      context: unknown,
      options: unknown,
      resolve: unknown,
      reject: unknown,
    ): void;
    set(text: string, value: unknown, context: unknown, options: unknown, toAll: boolean): boolean;
    asString(value: unknown): string;
    asNumber(value: unknown): number;
    asBoolean(value: unknown): boolean;
    parseXml(text: string): Document;
    toXml(value: unknown, indents: boolean): string;
    addFunctions(table: object): void;
    addFunction(uri: string, local: string, implementation: unknown): void;
    setPrefix(prefix: string, uri: string): void;
    namespaceOf(prefix: string): string | null;
    setNumberFormat(name: string, symbols: object): void;
    setVariable(name: string, value: unknown, expression: string | null): () => void;
    setClock(now: unknown): void;
  };
}
