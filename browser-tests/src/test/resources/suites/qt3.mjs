// Evaluates one job of Qt3InJavaScriptTest: XPath with select, and XQuery with fontoxpath's API.
import { readFileSync } from 'node:fs';
import { Document } from 'slimdom';
import { addRequestHandler, select } from 'xslt-understudy';
import { evaluateXPathToString, Language } from 'xslt-understudy/fontoxpath';
import { parseFile } from './sources.mjs';

const documents = new Map();
let filesByUri = {};

addRequestHandler({
  canRequest: () => true,
  request: (_method, uri, callback) => callback(readFileSync(new URL(filesByUri[uri] ?? uri))),
});

function load(url) {
  if (!documents.has(url)) documents.set(url, parseFile(url));
  return documents.get(url);
}

export default function evaluate({ text, isQuery, baseUri, sources, files, namespaces }) {
  const loaded = Object.entries(sources).map(([role, url]) => [role, load(url)]);
  const { '.': item = null, ...variables } = Object.fromEntries(loaded);
  // This stands for the page, which gives select its base URI and both APIs their new nodes.
  globalThis.document = Object.assign(new Document(), { baseURI: baseUri });
  filesByUri = files;
  if (!isQuery) return `${select(text, item, { variables, namespaces })}`;
  return evaluateXPathToString(text, item, null, variables, {
    language: Language.XQUERY_3_1_LANGUAGE,
    namespaceResolver: (prefix) => namespaces[prefix] ?? null,
  });
}
