export function isNodeLike(value: unknown): value is Node {
  const node = value as Partial<Node & { isXPathNamespace: boolean }> | null | undefined;
  return (
    (Number.isInteger(node?.nodeType) || node?.isXPathNamespace === true) &&
    typeof node?.nodeName === 'string'
  );
}

export function isArrayOfNodes(value: unknown): value is Node[] {
  return Array.isArray(value) && value.every(isNodeLike);
}

function ofType<T extends Node>(nodeType: number) {
  return (value: unknown): value is T => isNodeLike(value) && value.nodeType === nodeType;
}

export const isElement = ofType<Element>(1);
export const isAttribute = ofType<Attr>(2);
export const isTextNode = ofType<Text>(3);
export const isCDATASection = ofType<CDATASection>(4);
export const isProcessingInstruction = ofType<ProcessingInstruction>(7);
export const isComment = ofType<Comment>(8);
export const isDocumentNode = ofType<Document>(9);
export const isDocumentTypeNode = ofType<DocumentType>(10);
export const isDocumentFragment = ofType<DocumentFragment>(11);
