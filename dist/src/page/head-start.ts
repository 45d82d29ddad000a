// Asks for an XML page's stylesheet without the engine. That reads the instruction exactly, and takes
// the response if it comes to the same reference.

/** The polyfill's element, with what is known before the engine starts. */
export interface LoadedScript extends HTMLScriptElement {
  understudyLoader?: HTMLScriptElement;
  /** The response that is on its way, under its reference. */
  headStart?: Record<string, Promise<Response>> | '' | undefined;
}

export const isXml = (page: Document) => page.contentType !== 'text/html';

/** The `<?xml-stylesheet?>` of a page that is still to be transformed. */
export const stylesheetInstruction = (page: Document) =>
  isXml(page) &&
  !('understudyPage' in page) &&
  ([...page.childNodes] as ProcessingInstruction[]).find(
    (node) => node.target === 'xml-stylesheet' && /type[^/]*.\S*x[sm]l/.test(node.data),
  );

export function requestStylesheet(instruction: ProcessingInstruction): LoadedScript['headStart'] {
  const href = /href=.([^'"&#]+)['"]/.exec(instruction.data)?.[1];
  return href && { [href]: fetch(href) };
}
