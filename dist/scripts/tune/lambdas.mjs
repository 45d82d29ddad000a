import { namesIn } from './syntax.mjs';

/**
 * TeaVM makes a class of each lambda, and those are two in five of all that must be set up as the
 * program starts. Here lambdas of one shape share a class, and each object holds its function.
 *
 * @param {import('./program.mjs').Program} program
 * @param {Map<string, import('./hierarchy.mjs').JavaClass>} classes
 * @param {Set<string>} marked the interfaces that the program tests for
 */
export function shareLambdaClasses(program, classes, marked) {
  const uses = program.countNames(classes);
  const shapes = new Map();
  const lambdas = new Map();
  for (const type of [...classes.values()]) {
    const own = type.methods.filter(([, name]) => name.startsWith(type.name));
    if (!type.name.includes('$lambda$') || own.length !== 1 || uses.get(own[0][1]) > 1) continue;
    if (type.initialValues.some((value) => value !== null)) continue;

    const [[key, implementation]] = own;
    const inherited = type.methods.filter((method) => method !== own[0]);
    const marks = type.interfaces.filter((name) => marked.has(name));
    const shape = JSON.stringify([key, inherited, marks, type.fields.length]);
    if (!shapes.has(shape))
      shapes.set(shape, sharedClass(type, key, inherited, `$rt_Lambda${shapes.size}`));
    lambdas.set(type.name, { shared: shapes.get(shape), fields: type.fields, implementation });
    classes.delete(type.name);
  }
  for (const shared of shapes.values()) {
    classes.set(shared.name, shared);
    program.define(shared.name, undefined, '');
  }

  const fieldNames = new Map(
    [...lambdas.values()].flatMap(({ fields }) =>
      fields.map(([field], i) => [field, `$$captured${i}`]),
    ),
  );
  program.replaceEverywhere(/(?<=\.)\$_\w+/g, (field) => fieldNames.get(field) ?? field);

  for (const { implementation } of lambdas.values()) {
    const item = program.byName.get(implementation);
    Object.assign(item, asMethod(item));
  }
  program.replaceEverywhere(/new ([\w$]+)\(/g, (creation, name) => {
    const { shared, fields, implementation } = lambdas.get(name) ?? {};
    return shared
      ? `new ${shared.name}(${implementation}${fields.length > 0 ? ', ' : ''}`
      : creation;
  });
}

/** Writes a lambda that captures nothing where it is made. Others are made too often for that. */
export function inlineLambdas(program, classes) {
  const uses = program.countNames(classes);
  const creation = /(?<=new \$rt_Lambda\d+\()[\w$]+(?=\))/g;
  function inPlace(name) {
    const { params, text } = program.byName.get(name);
    if (uses.get(name) > 1 || namesIn(text).includes('this')) return name;
    return `(${params}) => {${text.replace(creation, inPlace)}}`;
  }
  program.replaceEverywhere(creation, inPlace);
}

function sharedClass({ parent, interfaces, fields }, key, methods, name) {
  const captured = fields.map((_, i) => [`$$captured${i}`, 'null']);
  return {
    name,
    parent,
    interfaces,
    methods,
    fields: captured,
    initialValues: captured.map(() => null),
    heldMethod: key,
  };
}

/** The parameters and text of a function whose first parameter has become `this`. */
export function asMethod({ params: [receiver, ...params], text }) {
  const name = new RegExp(`(?<![\\w$]|[^.]\\.)${receiver.replaceAll('$', '\\$')}(?![\\w$])`, 'g');
  const needsVariable = /\bfunction\b/.test(text) || new RegExp(`${name.source} = `).test(text);
  return {
    params,
    text: needsVariable ? `let ${receiver} = this;${text}` : text.replace(name, 'this'),
  };
}
