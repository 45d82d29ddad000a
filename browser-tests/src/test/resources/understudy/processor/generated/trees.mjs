// Cases are plain data, so that they can be edited and shrunk. A node is a string for text, or
// { name, attributes, children }. An attribute whose value is a node refers to it as a module.

export const XSLT = 'http://www.w3.org/1999/XSL/Transform';
export const XHTML = 'http://www.w3.org/1999/xhtml';
const RESERVED = {
  xml: 'http://www.w3.org/XML/1998/namespace',
  xmlns: 'http://www.w3.org/2000/xmlns/',
};

/** Undefined attributes and children are left out. The names #comment, #cdata and #pi hold text. */
export const element = (name, attributes = {}, ...children) => ({
  name,
  attributes: Object.fromEntries(
    Object.entries(attributes).filter(([, value]) => value !== undefined),
  ),
  children: children.flat(2).filter((child) => child !== undefined),
});

export const xsl = (local, ...rest) => element(`xsl:${local}`, ...rest);

/** The elements of a tree, and of the modules that it refers to. */
export function* elementsOf(node) {
  if (typeof node === 'string' || node.name[0] === '#') return;
  yield node;
  for (const inner of [...Object.values(node.attributes), ...node.children])
    yield* elementsOf(inner);
}

const escaped = (text) => text.replace(/[&<>"\t\n\r]/g, (c) => `&#${c.charCodeAt(0)};`);
const textOf = (value) =>
  typeof value === 'string' ? value : `data:text/xml,${encodeURIComponent(toXml(value))}`;

export function toXml(node) {
  if (typeof node === 'string') return escaped(node);
  const { name, attributes, children } = node;
  if (name === '#comment') return `<!--${children.join('')}-->`;
  if (name === '#cdata') return `<![CDATA[${children.join('')}]]>`;
  if (name === '#pi') return `<?pi ${children.join('')}?>`;
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escaped(textOf(value))}"`,
  );
  const content = children.map(toXml).join('');
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

const prefixOf = (name) => name.slice(0, Math.max(name.indexOf(':'), 0));

/** Builds by script. `style` says which methods an element gets, unless it has a style of its own. */
function append(parent, node, outerScope, outerStyle) {
  const owner = parent.ownerDocument ?? parent;
  if (typeof node === 'string') return parent.append(node);
  const { name, attributes, children, style = outerStyle } = node;
  const data = children.join('');
  if (name === '#comment') return parent.append(owner.createComment(data));
  if (name === '#cdata') return parent.append(owner.createCDATASection(data));
  if (name === '#pi') return parent.append(owner.createProcessingInstruction('pi', data));

  const scope = { ...outerScope };
  const entries = Object.entries(attributes).map(([key, value]) => [key, textOf(value)]);
  const declares = (key) => key.split(':')[0] === 'xmlns';
  for (const [key, value] of entries) if (declares(key)) scope[key.slice(6)] = value;
  const uri = scope[prefixOf(name)];
  const written = (qName) => (style === 'unprefixed' ? qName.split(':').pop() : qName);
  const isPlain = style === 'plain' || style === 'html';
  const made =
    isPlain || (!uri && prefixOf(name))
      ? (style === 'html' ? document : owner).createElement(name)
      : owner.createElementNS(uri, written(name));
  for (const [key, value] of entries) {
    const attributeUri = declares(key) ? RESERVED.xmlns : prefixOf(key) && scope[prefixOf(key)];
    if (isPlain || !attributeUri) made.setAttribute(key, value);
    else if (!declares(key)) made.setAttributeNS(attributeUri, written(key), value);
    else if (style === 'namespaced') made.setAttributeNS(attributeUri, key, value);
  }
  parent.append(made);
  const holder = made instanceof HTMLTemplateElement ? made.content : made;
  for (const child of children) append(holder, child, scope, style);
}

/** The ways to make a DOM: by a parser, or by script with more or less care for namespaces. */
export const STYLES = ['parsed', 'plain', 'html', 'namespaced', 'undeclared', 'unprefixed'];

/** A parsed document has the address of its parser's window, which for this one is not the page's. */
const OtherParser = await new Promise((resolve) => {
  const frame = Object.assign(document.createElement('iframe'), { src: import.meta.url });
  frame.onload = () => resolve(frame.contentWindow.DOMParser);
  document.body.append(frame);
});

/** Null if the tree is not well-formed. */
export function toDocument(tree, style) {
  if (['parsed', 'parsed elsewhere', 'page'].includes(style)) {
    const type = style === 'page' ? 'text/html' : 'application/xml';
    const Parser = style === 'parsed elsewhere' ? OtherParser : DOMParser;
    const parsed = new Parser().parseFromString(toXml(tree), type);
    return parsed.querySelector('parsererror') ? null : parsed;
  }
  const built = document.implementation.createDocument(null, null);
  append(built, tree, RESERVED, style);
  return built;
}
