// TeaVM gives every class a record for reflection as the program starts. Here a class is only its
// constructor, and the little that the class library asks is worked out when it asks.

const KNOWN_METADATA = ['name', 'parent', 'itemType', 'primitiveKind'];
const METADATA_READ = /([\w$.]+)\[\$rt_meta\](\.\w+)?/g;

/** @returns {Set<string>} the interfaces whose classes need a mark */
export function leanReflection(program, classes) {
  directServices(program);
  program.remove(/__teavm_class__/);
  program.replaceEverywhere(
    /^\$rt_createPrimitiveCls\(("\w+"), "\w", (\d+).*/s,
    (_, name, kind) => `{ $$javaName: ${name}, $$primitiveKind: ${kind} }`,
  );
  program.redefine(
    '$rt_cls',
    ['$type'],
    'return $type.$$classObject ??= jl_Class_createClass($type);',
  );
  program.redefine(
    'jl_Object_getClass',
    ['$this'],
    "return $rt_cls(typeof $this === 'string' ? jl_String : $this.length >= 0 ? jl_Object : $this.constructor);",
  );
  program.edit(
    'jl_Object_toString',
    /jl_Class_getName\(jl_Object_getClass\(\$this\)\)/,
    '"java.lang.Object"',
  );
  // A record's equals compares classes, which needs no objects for them.
  program.replaceEverywhere(
    /jl_Object_getClass\(([\w$]+)\) ([!=]==) \$rt_cls\((?!jl_String\b)([\w$]+)\)/g,
    '$1.constructor $2 $3',
  );
  for (const item of program.items) {
    const { name } = item;
    // Generics have already seen to it that two constants are of one enum.
    if (name?.startsWith('jl_Enum_compareTo'))
      item.text = item.text.replace(/if \(jl_Enum_getDeclaringClass[^}]*\}/, '');
    if (name === 'jl_Class_toString')
      program.define(name, ['$this'], 'return "class " + jl_Class_getName($this);');
    if (name === 'otp_Platform_clone')
      program.define(name, ['$this'], 'return Object.assign(new $this.constructor(), $this);');
  }
  return markInterfaceTests(program, classes);
}

/** Fails if the program can ask a question about a class that has no answer here. */
export function readMetadataOnDemand(program, classes) {
  program.dropUnused(classes);
  if (program.byName.has('ju_ServiceLoader_load'))
    throw new Error('A service must be loaded as in TextHost.HOST');
  program.define(
    '$rt_metadataOf',
    ['type'],
    `return type.$$metadata ??= {
      name: type.$$javaName ?? 'java.lang.Object',
      parent: (type.prototype && Object.getPrototypeOf(type.prototype))?.constructor ?? null,
      
      itemType: null,
      primitiveKind: type.$$primitiveKind ?? 0,
    };`,
  );
  for (const item of program.items) {
    item.text = item.text.replace(METADATA_READ, (_, type, key) => {
      if (!KNOWN_METADATA.includes(key?.slice(1)))
        throw new Error(
          `${item.name} needs data for reflection, which the build does not keep (as Enum.valueOf and EnumMap do)`,
        );
      return `$rt_metadataOf(${type})${key}`;
    });
  }
}

/** A service has the one provider that was found as the program was compiled. */
function directServices(program) {
  const table = program.byName.get('ju_ServiceLoader_loadServices').text;
  const providers = new Map(
    [...table.matchAll(/([\w$]+)\.\$\$serviceList\$\$ = \[\[([\w$]+), ([\w$]+)\]/g)].map(
      ([, service, ...provider]) => [service, provider],
    ),
  );
  program.replaceEverywhere(
    /([\w$]+) = ju_ServiceLoader\$1_next\(ju_ServiceLoader_iterator\(ju_ServiceLoader_load\(\$rt_cls\(([\w$]+)\)\)\)\);/g,
    (_, field, service) => {
      const [type, initializer] = providers.get(service);
      return `{ ${field} = new ${type}; ${initializer}(${field}); }`;
    },
  );
}

/** Turns a test for an interface into the reading of a mark. Returns the interfaces. */
function markInterfaceTests(program, classes) {
  const interfaces = new Set([...classes.values()].flatMap((type) => type.interfaces));
  const marked = new Set();
  program.rewrite(/\$rt_isInstance\(/, (node, print) => {
    if (node.callee?.name !== '$rt_isInstance') return;
    const [value, type] = node.arguments.map(print);
    if (!classes.has(type)) return `(${value} instanceof ${type})`;
    marked.add(type);
    return classes.get('jl_String').interfaces.includes(type)
      ? `$rt_prototypeOf(${value})?.$is${type} === true`
      : `((${value})?.$is${type} === true)`;
  });
  program.define(
    '$rt_prototypeOf',
    ['$value'],
    "return typeof $value === 'string' ? jl_String.prototype : $value;",
  );

  // An interface that is named as a class can be asked whether it is assignable from another.
  for (const { text } of program.items)
    for (const [, type] of text.matchAll(/\$rt_cls\(([\w$]+)\)/g)) {
      if (!interfaces.has(type)) continue;
      marked.add(type);
      program.byName.get(type).isAsked = true;
    }
  program.redefine(
    '$rt_isAssignable',
    ['$from', '$to'],
    'return $from === $to || !$to.$$primitiveKind && ($from.prototype instanceof $to || $to.$$marks?.($from.prototype)) ? 1 : 0;',
  );
  return marked;
}
