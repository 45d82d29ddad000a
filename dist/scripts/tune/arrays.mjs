const BLOCK_BYTES = 32768;
const LONGEST_POOLED = 1024;

/**
 * Gives all arrays of objects one class, since code that sees a single class of array is quicker.
 * The compiler's plugin refuses Java that asks such an array for its type.
 */
export function oneArrayClass(program) {
  program.rewrite(/\$rt_(create|wrap)Array\(|jlr_Array_newInstance\(/, (node, print) => {
    const name =
      node.callee?.name === 'jlr_Array_newInstance' ? '$rt_createArray' : node.callee?.name;
    return /^\$rt_(create|wrap)Array$/.test(name) && `${name}(${print(node.arguments[1])})`;
  });
  // Array.prototype.fill leaves optimized code, which costs more than filling a short array does.
  program.redefine(
    '$rt_createArray',
    ['size'],
    'let data = new Array(size); for (let i = 0; i < size; i++) data[i] = null; return new $rt_ObjectArray(data);',
  );
  program.define('$rt_wrapArray', ['$data'], 'return new $rt_ObjectArray($data);');

  // Each class has a constructor of its own, which then sees one kind of data.
  const arrayClass = (item) => `$rt_arrayClass(${item}, function (data) { this.data = data; })`;
  program.replaceEverywhere(/^\$rt_arraycls\((\$rt_\w+)\)$/, (_, item) => arrayClass(item));
  program.start.text += `var $rt_ObjectArray = ${arrayClass('jl_Object')};`;
  const [, clone] = /prototype\.(\$clone\d*)/.exec(program.byName.get('$rt_arraycls').text) ?? [];
  program.define(
    '$rt_arrayClass',
    ['item', 'type'],
    `type.$$itemType = item;
    return item.$$arrayType = $rt_class(jl_Object, { ${clone ?? '$clone'}() { return new type(this.data.slice()); } }, type);`,
  );
  program.redefine('$rt_arraycls', ['$item'], 'return $item.$$arrayType ?? $rt_ObjectArray;');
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
