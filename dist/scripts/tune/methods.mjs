import { namesIn } from './program.mjs';

/**
 * TeaVM reaches every virtual method through one of a few shared trampolines, whose call sites see
 * every class, so V8 can inline none of them. This gives each method a function of its own, and
 * makes the method tables object literals, whose keys a minifier can shorten.
 */
export function directMethods(program) {
  const tables = program.callsOf('$rt_metadata');
  const calledDirectly = new Set(
    program.items.filter((item) => !tables.includes(item)).flatMap(({ text }) => namesIn(text)),
  );
  const methods = new Map();

  function method(wrapping) {
    const { name } = wrapping.arguments[0];
    if (!methods.has(name)) {
      const item = program.byName.get(name);
      const [receiver, ...params] = item.params;
      if (calledDirectly.has(name)) {
        program.items.push({
          name: `${name}$method`,
          params,
          text: `return ${name}(${['this', ...params]});`,
        });
      } else {
        Object.assign(item, { params, text: `let ${receiver} = this;${item.text}` });
      }
      methods.set(name, calledDirectly.has(name) ? `${name}$method` : name);
    }
    return methods.get(name);
  }

  function column(node) {
    if (!node.elements?.[1]?.callee?.name.startsWith('$rt_wrapFunction'))
      return program.slice(node);
    const entries = node.elements.flatMap((keys, i) =>
      i % 2
        ? []
        : (keys.elements ?? [keys]).map((key) => `${key.value}: ${method(node.elements[i + 1])}`),
    );
    return `{${entries}}`;
  }

  for (const table of tables)
    table.text = `$rt_metadata([${table.node.expression.arguments[0].elements.map(column)}]);`;
  program.edit(
    '$rt_metadata',
    /if \(virtualMethods !== 0\) \{[\s\S]*?\n {8}\}/,
    'Object.assign(cls.prototype, virtualMethods);',
  );
}
