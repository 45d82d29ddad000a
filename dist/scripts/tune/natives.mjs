const BLOCK_BYTES = 32768;
const LONGEST_POOLED = 1024;

const truth = (test) => `return ${test} ? 1 : 0;`;

/**
 * Library methods that TeaVM writes as loops, by their name and parameters, with bodies that leave
 * the work to the platform. As with arrays, an index is not checked.
 */
const NATIVE_BODIES = {
  'jl_String_equals($this,$other)': truth('$this === $other'),
  'jl_String_isEmpty($this)': truth('$this === ""'),
  'jl_String_charAt($this,$index)': 'return $this.charCodeAt($index);',
  'jl_String_codePointAt($this,$index)': 'return $this.codePointAt($index);',
  'jl_String_substring($this,$beginIndex)': 'return $this.substring($beginIndex);',
  'jl_String_substring($this,$beginIndex,$endIndex)':
    'return $this.substring($beginIndex, $endIndex);',
  'jl_String_startsWith($this,$prefix)': truth('$this.startsWith($prefix)'),
  'jl_String_startsWith($this,$prefix,$toffset)': truth(
    '$toffset >= 0 && $this.startsWith($prefix, $toffset)',
  ),
  'jl_String_endsWith($this,$suffix)': truth('$this.endsWith($suffix)'),
  'jl_String_contains($this,$s)': truth('$this.includes($s)'),
  'jl_String_indexOf($this,$str)': 'return $this.indexOf($str);',
  'jl_String_indexOf($this,$str,$fromIndex)': 'return $this.indexOf($str, $fromIndex);',
  'jl_String_indexOf($this,$ch,$fromIndex)':
    'return $ch < 0 ? -1 : $this.indexOf(String.fromCodePoint($ch), $fromIndex);',
  'jl_String_lastIndexOf($this,$str)': 'return $this.lastIndexOf($str);',
  'jl_String_replace($this,$target,$replacement)':
    'return $this.replaceAll($target, () => $replacement);',
  'jl_String_replace($this,$oldChar,$newChar)':
    'return $this.replaceAll(String.fromCharCode($oldChar), () => String.fromCharCode($newChar));',
  'jl_String_repeat($this,$count)': 'return $this.repeat($count);',
  'jl_String_valueOf($c)': 'return String.fromCharCode($c);',
  'jl_Integer_toString($i)': 'return "" + $i;',
  'ju_Arrays_copyOf($original,$newLength)': `let from = $original.data, to = new Array($newLength);
    for (let i = 0; i < $newLength; i++) to[i] = i < from.length ? from[i] : null;
    return new $original.constructor(to);`,
  'ju_Arrays_copyOf($array,$length)': `let from = $array.data, to = from.BYTES_PER_ELEMENT > 2 ? $rt_numbers(from.constructor, $length) : new from.constructor($length);
    to.set($length < from.length ? from.subarray(0, $length) : from);
    return new $array.constructor(to);`,
  // A JavaScript value goes to JavaScript as it is, unless it was wrapped to pass for an Object.
  'otji_JSWrapper_javaToJs($o)':
    'return $o instanceof otji_JSWrapper ? otji_JSWrapper_unwrap($o) : $o;',
};

/** Replaces the slowest small pieces of TeaVM's runtime and class library. */
export function nativeShortcuts(program) {
  for (const item of program.items) {
    item.text = NATIVE_BODIES[`${item.name?.replace(/\d+$/, '')}(${item.params})`] ?? item.text;
  }
  // An identity hash of 32 bits would be a number on the heap.
  program.define('$rt_nextId', [], 'return $rt_seed = $rt_seed % 0x3fffffff + 1;');
  program.define(
    '$rt_callWithReceiver',
    ['f'],
    'return function (...args) { return f(this, ...args); };',
  );
}

/**
 * Gives all arrays of objects one class. Nothing here asks an array for its type, and code that
 * sees a single class of array is quicker.
 */
export function oneArrayClass(program) {
  program.rewrite(
    (text) => /\$rt_(create|wrap)Array\(/.test(text),
    (node, print) =>
      /^\$rt_(create|wrap)Array$/.test(node.callee?.name) &&
      `${node.callee.name}(${print(node.arguments[1])})`,
  );
  // Array.prototype.fill leaves optimized code, which costs more than filling a short array does.
  program.define(
    '$rt_createArray',
    ['size'],
    'let data = new Array(size); for (let i = 0; i < size; i++) data[i] = null; return new $rt_ObjectArray(data);',
  );
  program.define('$rt_wrapArray', ['$data'], 'return new $rt_ObjectArray($data);');
  program.edit('$rt_arraycls', /\(\$rt_objcls\(\)\)\.call\(this\);/, '');
  program.edit('$rt_arraycls', /^/, 'if (!cls[$rt_meta].primitiveKind) cls = jl_Object;');
  program.start.text += 'var $rt_ObjectArray = $rt_arraycls(jl_Object);';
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
  for (const name of ['$rt_createIntArray', '$rt_createDoubleArray'])
    program.edit(name, /new (\w+Array)\(sz\)/, (_, type) => `$rt_numbers(${type}, sz)`);
}
