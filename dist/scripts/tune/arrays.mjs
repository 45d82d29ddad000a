const BLOCK_BYTES = 32768;
const LONGEST_POOLED = 1024;

/** What is left of these once arrays are bare would ask one for its class. */
const NEEDS_ARRAY_CLASSES = /^(\$rt_arraycls|\$rt_\w+ArrayCls|jlr_Array_getLength)$/;

/**
 * TeaVM wraps each array in an object that knows its class. This makes an array the JavaScript
 * array itself. The compiler's plugin refuses Java that asks one for its type.
 */
export function bareArrays(program, classes) {
  const [, clone] = /prototype\.(\$clone\d*)/.exec(program.byName.get('$rt_arraycls').text) ?? [];
  if ([...classes.values()].some(({ methods }) => methods.some(([key]) => key === clone)))
    throw new Error('Only arrays can be cloned');
  const create = (size) => (size === '0' ? '[]' : `$rt_createArray(${size})`);
  program.rewrite(/Array|\.data\b|\.\$clone/, (node, print, { name }) => {
    const { callee, arguments: args } = node;
    if (node.property?.name === 'data' && !node.computed && !name.includes('$js_body$'))
      return print(node.object);
    if (clone && callee?.property?.name === clone) return `${print(callee.object)}.slice()`;
    if (/^\$rt_\w+ArrayCls$/.test(callee?.name)) return `(${print(args[0])})`;
    // The class library asks this only to make another array of the kind.
    if (callee?.name === 'jl_Class_getComponentType') return 'null';
    if (callee?.name === '$rt_wrapArray') return `(${print(args[1])})`;
    if (/^(\$rt_create(Unfilled)?Array|jlr_Array_newInstance)$/.test(callee?.name))
      return create(print(args[1]));
    if (/^\$rt_createMultiArray(Impl)?$/.test(callee?.name))
      return `${callee.name}(null, ${args.slice(1).map(print)})`;
  });
  for (const item of program.items)
    if (item.name?.startsWith('$rt_createMultiArray'))
      item.text = item.text.replace('cls = $rt_arraycls(cls);', '');
  // Array.prototype.fill leaves optimized code, which costs more than filling a short array does.
  program.redefine(
    '$rt_createArray',
    ['size'],
    'let data = new Array(size); for (let i = 0; i < size; i++) data[i] = null; return data;',
  );
}

/** Call this once unused code has been dropped. */
export function refuseArrayClasses(program) {
  const item = program.items.find(({ name }) => NEEDS_ARRAY_CLASSES.test(name));
  if (item) throw new Error(`${item.name} needs the classes of arrays, which the build drops`);
}

/**
 * Cuts small arrays of numbers from shared blocks. A typed array with a buffer of its own is made
 * outside the heap, at about a hundred times the cost of an object.
 */
export function pooledNumberArrays(program) {
  program.items.unshift({ text: 'var $rt_block, $rt_blockUsed = 1 / 0;' });
  program.define(
    '$rt_numbers',
    ['type', 'length'],
    `let bytes = length * type.BYTES_PER_ELEMENT + 7 & -8;
    if (length > ${LONGEST_POOLED} || length < 0) return new type(length);
    if ($rt_blockUsed + bytes > ${BLOCK_BYTES}) { $rt_block = new ArrayBuffer(${BLOCK_BYTES}); $rt_blockUsed = 0; }
    $rt_blockUsed += bytes;
    return new type($rt_block, $rt_blockUsed - bytes, length);`,
  );
  // Only its type tells this `set` from a Map's, and the shield has to know.
  program.replaceEverywhere(
    /(?<![\w$.])(buffer|to|[\w$]+\.data)\.set\(/g,
    'Int8Array.prototype.set.call($1, ',
  );
  program.replaceEverywhere(
    /new ((?:Int32|Float64)Array)\(sz\)/,
    (_, type) => `$rt_numbers(${type}, sz)`,
  );
}
