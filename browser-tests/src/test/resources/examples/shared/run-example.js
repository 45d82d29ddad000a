// Runs an example as a module, and checks each value that it states in a `// => value` comment.
import { parse } from 'acorn';

const STATEMENT_VALUES = {
  ExpressionStatement: ({ expression }) =>
    expression.callee?.object?.name === 'console' ? expression.arguments[0] : expression,
  VariableDeclaration: ({ declarations }) => declarations.at(-1).init,
};

function namesIn(node) {
  if (node.type === 'Identifier') return [node.name];
  const parts = node.specifiers ?? node.declarations ?? node.properties ?? node.elements;
  const part = node.local ?? node.id ?? node.value ?? node.declaration;
  return (parts ?? [part]).filter(Boolean).flatMap(namesIn);
}

/** The example with a check around each stated value. It leaves its declarations as globals. */
function instrument(code) {
  const comments = [];
  const { body } = parse(code, {
    ecmaVersion: 'latest',
    sourceType: 'module',
    onComment: comments,
  });
  let checked = code;
  for (const comment of comments.filter(({ value }) => value.startsWith(' => ')).reverse()) {
    const statement = body.findLast(({ start }) => start < comment.start);
    const value = statement?.end <= comment.start && STATEMENT_VALUES[statement.type]?.(statement);
    if (!value) throw new Error(`//${comment.value} follows no value at the top level`);
    const check = `assertStated(${code.slice(value.start, value.end)}, ${comment.value.slice(4)})`;
    checked = checked.slice(0, value.start) + check + checked.slice(value.end);
  }
  return `${checked}\nObject.assign(globalThis, { ${body.flatMap(namesIn)} });`;
}

globalThis.assertStated = (actual, stated) => {
  const [found, wanted] = [actual, stated].map((value) => JSON.stringify(value));
  if (found !== wanted) throw new Error(`expected ${wanted} but found ${found}`);
  return actual;
};

export async function runInBrowser(code) {
  await import('./browser-setup.js');
  await import(URL.createObjectURL(new Blob([instrument(code)], { type: 'text/javascript' })));
}

export async function runInNode(code) {
  const { writeFileSync } = await import('node:fs');
  globalThis.require = (await import('node:module')).createRequire(import.meta.url);
  await import('./node-setup.js');
  writeFileSync('example.js', instrument(code));
  await import('./example.js');
}
