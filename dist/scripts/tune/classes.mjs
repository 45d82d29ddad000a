import { allFields } from './hierarchy.mjs';
import { namesIn } from './syntax.mjs';

const MOST_NAMES_COPIED = 24;

const DEFINE = `cls.prototype = Object.setPrototypeOf(methods, parent ? parent.prototype : Object.prototype);
  methods.constructor = cls;
  cls[$rt_meta] = { name, parent, primitiveKind: 0, itemType: null, arrayType: null, classObject: null, assignableCache: null, superinterfaces: [] };
  return cls;`;

/**
 * Writes each class as one constructor and one object of methods.
 *
 * In TeaVM's own form a constructor calls its superclass's, and every virtual method is reached
 * through one of a few shared trampolines. Both see objects of every class, so V8 takes its slowest
 * path and inlines nothing. The tables that tie them together are also a tenth of the file.
 */
export function plainClasses(program, classes) {
  const tested = markInterfaceTests(program);
  const implemented = (name) => [name, ...classes.get(name).interfaces.flatMap(implemented)];
  // No object is a String any more, so nothing looks in its table.
  classes.get('jl_String').methods = [];

  const [firstTable] = program.callsOf('$rt_metadata');
  for (const name of ['$rt_metadata', '$rt_packages'])
    for (const table of program.callsOf(name)) table.text = '';
  program.items = program.items.filter(({ text }) => !text.includes('__teavm_class__'));

  const uses = new Map();
  const tableNames = [...classes.values()].flatMap(({ methods }) =>
    methods.map(([, name]) => name),
  );
  for (const name of [...program.items.flatMap(({ text }) => namesIn(text)), ...tableNames])
    uses.set(name, (uses.get(name) ?? 0) + 1);

  function method([key, name]) {
    const { params, text } = program.byName.get(name);
    const [receiver, ...rest] = params;
    // A copy of a short method learns the types of its own class alone.
    if (uses.get(name) > 1 && namesIn(text).length > MOST_NAMES_COPIED)
      return `${key}(${rest}) { return ${name}(${['this', ...rest]}); }`;
    return `${key}(${rest}) { let ${receiver} = this;${text}}`;
  }

  const definitions = [...classes.values()].map((type) => {
    const marks = implemented(type.name).filter((name) => tested.has(name));
    const members = [...type.methods.map(method), ...marks.map((name) => `$is${name}: true`)];
    // Whoever makes a lambda sets all its fields straight away.
    const fields = type.name.includes('$lambda$') ? [] : allFields(type);
    const stores = fields.map(([field, value]) => `this.${field} = ${value};`).join('');
    const isNamed = type.javaName && /(Exception|Error)$/.test(type.javaName);
    const args = [
      type.parent?.name ?? 'null',
      `{${members}}`,
      ...(stores || isNamed ? [`function () {${stores}}`] : []),
      ...(isNamed ? [JSON.stringify(type.javaName)] : []),
    ];
    const item = Object.assign(program.byName.get(type.name), { params: undefined });
    item.text = `$rt_class(${args})`;
    return item;
  });

  program.define(
    '$rt_class',
    ['parent', 'methods', 'cls = function () {}', "name = 'java.lang.Object'"],
    DEFINE,
  );
  program.items = program.items.filter(({ name }) => !classes.has(name));
  program.items.splice(program.items.indexOf(firstTable), 0, ...definitions);
}

/** Turns a test for an interface into the reading of a mark. Returns the interfaces. */
function markInterfaceTests(program) {
  const tested = new Set();
  program.rewrite(
    (text) => text.includes('$rt_isInstance('),
    (node, print) => {
      const type = node.callee?.name === '$rt_isInstance' && node.arguments[1].name;
      if (!type || !program.byName.has(type)) return;
      tested.add(type);
      return `((${print(node.arguments[0])})?.$is${type} === true)`;
    },
  );
  return tested;
}
