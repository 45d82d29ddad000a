const WITHOUT_FIELDS = /^\$rt_classWithoutFields\(/;

/**
 * @typedef {object} JavaClass
 * @property {string} name
 * @property {string} [javaName] only where the program can ask for it
 * @property {JavaClass} [parent]
 * @property {string[]} interfaces all that it has, apart from its superclass's
 * @property {[string, string][]} fields its own, each with its default value
 * @property {[string, string][]} methods its own virtual methods, each with its function
 * @property {boolean} [hasMethods] whether it had any, once they have been written out
 * @property {boolean} [isMade] whether the program has a `new` of it
 * @property {(string | null)[]} [initialValues] of all its fields; null for one that `new` is given
 */

/**
 * Takes TeaVM's constructors and tables of metadata out of the program. Each class's item is left
 * empty, to be written later.
 *
 * @returns {Map<string, JavaClass>} with each class after its superclass
 */
export function takeClasses(program) {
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

  takeExportedMethods(program, rows);
  program.remove(/^\$rt_(metadata|packages)\(/);

  const classes = new Map();
  const inherited = (name) =>
    rows.get(name).interfaces.flatMap((each) => [each, ...inherited(each)]);
  function add({ parentName, ...row }) {
    if (!classes.has(row.name)) {
      const parent = parentName && add(rows.get(parentName));
      classes.set(row.name, { ...row, parent, interfaces: [...new Set(inherited(row.name))] });
      Object.assign(program.byName.get(row.name), { params: undefined, text: '' });
    }
    return classes.get(row.name);
  }
  for (const name of [...rows.keys()].sort()) add(rows.get(name));
  return classes;
}

/** The methods that JavaScript calls are put on the prototypes by one statement at the end. */
function takeExportedMethods(program, rows) {
  program.replaceEverywhere(
    /\n +c = ([\w$]+)\.prototype;((?:\n +c\.\w+ = \$rt_callWithReceiver.*)+)(?=\n +c = |\n\})/g,
    (_, name, lines) => {
      const methods = [...lines.matchAll(/c\.(\w+) = \$rt_callWithReceiver\(([\w$]+)\)/g)];
      rows.get(name).methods.push(...methods.map((match) => match.slice(1)).sort());
      return '';
    },
  );
  // TeaVM's order of the other paragraphs differs from run to run, and a file's hash should not.
  const exporter = program.items.find(({ name, text }) => !name && text.includes('let c;'));
  exporter.text = exporter.text.replace(/(\n +c = .*(\n +c\..*)+)+/, (paragraphs) =>
    paragraphs
      .split(/(?=\n +c = )/)
      .sort()
      .join(''),
  );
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
