const BOX = '$nativeString';
const isBox = (node) => node?.type === 'MemberExpression' && node.property.name === BOX;

/** The methods of Object and Comparable that a call can find a String behind. */
const VIRTUAL = /^\$(equals|hashCode|toString|compareTo)\d*$/;

/**
 * TeaVM wraps each JavaScript string in a `java.lang.String` object, so that every name and value
 * read from the DOM is an allocation. This makes a String the JavaScript string itself.
 */
export function bareStrings(program, classes) {
  program.remove(/^jl_String\.prototype\./);
  const initializers = new Set();
  for (const item of program.items) {
    if (/^jl_String__init_\d*$/.test(item.name) && !item.text.includes('new jl_String')) {
      initializers.add(item.name);
      item.text += `return ${item.params[0]};`;
    }
  }

  const methods = takeVirtualMethods(classes.get('jl_String'));
  program.rewrite(
    /jl_String\b|jl_String__init|\$nativeString|\.\$(equals|hashCode|toString|compareTo)/,
    (node, print) => {
      if (isBox(node)) return print(node.object);
      if (node.type === 'NewExpression' && node.callee.name === 'jl_String') return '""';
      if (node.operator === 'instanceof' && node.right.name === 'jl_String')
        return `(typeof (${print(node.left)}) === 'string')`;
      if (node.type !== 'CallExpression') return;
      const { callee, arguments: args } = node;
      if (initializers.has(callee.name))
        return `${print(args[0])} = ${callee.name}(${args.map(print)})`;
      if (methods.has(callee.property?.name))
        return `${callee.property.name}$any(${[callee.object, ...args].map(print)})`;
    },
  );
  for (const [key, implementation] of methods) {
    const [self, ...rest] = program.byName.get(implementation).params;
    const [, ofObject] = classes.get('jl_Object').methods.find(([other]) => other === key) ?? [];
    const call = (name) => `${name}(${[self, ...rest]})`;
    // Of Java's values, only strings and arrays have a length, and no methods.
    const bare = ofObject
      ? `typeof ${self} === 'string' ? ${call(implementation)} : ${call(ofObject)}`
      : call(implementation);
    program.define(
      `${key}$any`,
      [self, ...rest],
      `return ${self}.length === void 0 ? ${self}.${key}(${rest}) : ${bare};`,
    );
  }

  // There is no object left to keep a hash in.
  program.redefine(
    'jl_String_hashCode',
    ['$text'],
    `let hash = 0;
    for (let i = 0; i < $text.length; i++) hash = (hash << 5) - hash + $text.charCodeAt(i) | 0;
    return hash;`,
  );
  program.edit(
    'jl_Object_identity',
    /^/,
    "if (typeof $this === 'string') return jl_String_hashCode($this);",
  );
  program.redefine('$rt_str', ['$text'], 'return $text;');
  program.redefine('$rt_ustr', ['$text'], 'return $text;');
}

/** Empties String's table, where nothing will look. Returns the function behind each key. */
function takeVirtualMethods(type) {
  const methods = type.methods.splice(0);
  const unexpected = methods.find(([key]) => !VIRTUAL.test(key));
  if (unexpected)
    throw new Error(`String's ${unexpected[0]} is called through CharSequence: declare a String`);
  return new Map(methods);
}

/** Takes the table of string constants out of the program, and returns what puts them in place. */
export function withholdConstants(program) {
  const [pool] = program.callsOf('$rt_stringPool');
  const constants = pool.node.expression.arguments[0].elements.map((node) => program.slice(node));
  pool.text = '';
  return () => program.replaceEverywhere(/\$rt_s\((\d+)\)/g, (_, index) => constants[index]);
}
