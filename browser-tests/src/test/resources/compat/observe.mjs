// Runs cases against one implementation of an API, and describes each outcome as text.

function pathOf(node) {
  const parent = node.ownerElement ?? node.parentNode;
  if (!parent) return node.nodeName;
  const index = node.ownerElement ? '@' : Array.from(parent.childNodes).indexOf(node);
  return `${pathOf(parent)}/${index}:${node.nodeName}`;
}

function describe(value) {
  if (typeof value === 'string') return JSON.stringify(value);
  if (value === null || typeof value !== 'object') return String(value);
  if (value instanceof Date) return `date ${value.toJSON()}`;
  if (Array.isArray(value)) return `[${value.map(describe).join(', ')}]`;
  if (value.nodeType) return `node ${pathOf(value)} ${describe(value.nodeValue)}`;
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${key}: ${describe(value[key])}`).join(', ')}}`;
}

/** `declare(test)` names the cases. An error is described by its W3C code, if it has one. */
export async function observe(declare) {
  const cases = [];
  declare((name, body) => cases.push([name, body]));
  const outcomes = {};
  for (const [name, body] of cases) {
    try {
      outcomes[name] = describe(await body());
    } catch (error) {
      outcomes[name] = `error ${/[A-Z]{4}\d{4}/.exec(error.message) ?? ''}`.trim();
    }
  }
  return outcomes;
}

/** The DOM of a browser's window, or of one like it. */
export function inWindow(window) {
  return {
    parse: (text) => new window.DOMParser().parseFromString(text, 'text/xml'),
    serialize: (node) => new window.XMLSerializer().serializeToString(node),
  };
}
