const WITHOUT_FIELDS = /^\$rt_classWithoutFields\(/;

/**
 * @typedef {object} JavaClass
 * @property {string} name
 * @property {string} [javaName] only where the program can ask for it
 * @property {JavaClass} [parent]
 * @property {string[]} interfaces those that it names itself
 * @property {[string, string][]} fields its own, each with its default value
 * @property {[string, string][]} methods its own virtual methods, each with its function
 */

/**
 * Reads TeaVM's constructors and tables of metadata.
 *
 * @returns {Map<string, JavaClass>} with each class after its superclass
 */
export function readClasses(program) {
  const packages = readPackages(program);
  const rows = new Map();
  for (const table of program.callsOf('$rt_metadata')) {
    const cells = [...table.node.expression.arguments[0].elements];
    while (cells.length > 0) {
      const { name } = cells.shift();
      const simpleName = cells.shift().value;
      const javaName = simpleName ? (packages[cells.shift().value] ?? '') + simpleName : undefined;
      const [parent, interfaces, , , , methods] = cells.splice(0, 6);
      rows.set(name, {
        name,
        javaName,
        parentName: parent.name,
        interfaces: interfaces.elements.map((each) => each.name),
        fields: fieldsOf(program.byName.get(name)),
        methods: methodsOf(methods.elements ?? []),
      });
    }
  }

  const classes = new Map();
  function add({ parentName, ...row }) {
    if (!classes.has(row.name))
      classes.set(row.name, { ...row, parent: parentName && add(rows.get(parentName)) });
    return classes.get(row.name);
  }
  for (const name of [...rows.keys()].sort()) add(rows.get(name));
  return classes;
}

function readPackages(program) {
  const cells = program.callsOf('$rt_packages')[0].node.expression.arguments[0].elements;
  const packages = [];
  for (let i = 0; i < cells.length; i += 2)
    packages.push(`${packages[cells[i].value] ?? ''}${cells[i + 1].value}.`);
  return packages;
}

function fieldsOf({ text }) {
  if (WITHOUT_FIELDS.test(text)) return [];
  const stores = [...text.matchAll(/(?:this|a)\.(\$[\w$]+) = (.*);/g)];
  // The identity hash is stored when it is first asked for.
  return stores.map(([, field, value]) => [field, value]).filter(([field]) => field !== '$id$');
}

function methodsOf(cells) {
  return cells.flatMap((keys, i) =>
    i % 2
      ? []
      : (keys.elements ?? [keys]).map(({ value }) => [value, cells[i + 1].arguments[0].name]),
  );
}

/** @param {JavaClass} [type] */
export const allFields = (type) => (type ? [...allFields(type.parent), ...type.fields] : []);
