declare module '#engine' {
  export const BindApi: {
    transition(xpath: string, callback: unknown, context: unknown): () => void;
    conditional(node: Node, xpath: string, context: unknown): () => void;
    text(node: Node, xpath: string, context: unknown): () => void;
    attribute(
      element: Node | null,
      selector: string,
      name: string,
      template: string,
      context: unknown,
    ): () => void;
    input(element: Node, xpath: string, context: unknown): () => void;
    discover(root: Node, context: unknown): () => void;
    store(xpath: string, value: unknown, context: unknown): boolean;
  };
}
