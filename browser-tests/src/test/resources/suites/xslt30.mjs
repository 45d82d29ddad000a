// Runs one job of Xslt30InJavaScriptTest, for the result trees and then for their serializations.
import { readFileSync } from 'node:fs';
import { compile, transform } from 'xslt-understudy';

const escaped = (text) => text.replace(/[&<>"\t\n\r\x85\u2028]/g, (c) => `&#${c.charCodeAt(0)};`);

function markup(node) {
  const { nodeName, nodeValue } = node;
  if (node.nodeType === 7) return `<?${nodeName} ${nodeValue}?>`;
  if (node.nodeType === 8) return `<!--${nodeValue}-->`;
  if (node.nodeType === 3) return escaped(nodeValue);
  const content = node.childNodes.map(markup).join('');
  if (node.nodeType !== 1) return content;
  const attributes = node.attributes.map(({ name, value }) => ` ${name}="${escaped(value)}"`);
  return `<${nodeName}${attributes.join('')}>${content}</${nodeName}>`;
}

const items = (value) => JSON.stringify([value ?? []].flat());

async function attempt(run, show) {
  try {
    const { principalResult, resultDocuments, messages } = await run();
    const results = Object.entries({ '': principalResult, ...resultDocuments });
    return { messages, results: Object.fromEntries(results.map(([uri, r]) => [uri, show(r)])) };
  } catch ({ name, code = name, message, messages }) {
    return { code, message, messages };
  }
}

export default async function run({ options: given, files, collections }) {
  const loader = (uri) => files[uri] && readFileSync(new URL(files[uri]));
  const collectionFinder = (uri = '') => collections[uri]?.map((member) => new URL(member));
  const options = {
    ...given,
    loader,
    collectionFinder,
    xsltVersion: '3.0',
    allowExternalFiles: true,
  };
  const stylesheet = options.stylesheetLocation && (await compile(options));
  const to = (destination) => () =>
    stylesheet
      ? stylesheet.transformSync({ ...options, destination })
      : transform({ ...options, destination });
  const trees = await attempt(to(given.destination), given.destination === 'raw' ? items : markup);
  return JSON.stringify([trees, trees.code ? trees : await attempt(to('serialized'), String)]);
}
