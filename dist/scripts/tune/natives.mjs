/** Array.prototype.fill leaves optimized code, which costs more than to fill so few places. */
const SHORT_FILL = 16;

const truth = (test) => `return ${test} ? 1 : 0;`;

/** Arrays have these methods too, and the shield is quicker if it knows which is meant. */
const onText = (method, args) => `String.prototype.${method}.call($this, ${args})`;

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
    '$toffset >= 0 && $toffset <= $this.length && $this.startsWith($prefix, $toffset)',
  ),
  'jl_String_endsWith($this,$suffix)': truth('$this.endsWith($suffix)'),
  'jl_String_contains($this,$s)': truth(onText('includes', '$s')),
  'jl_String_indexOf($this,$str)': `return ${onText('indexOf', '$str')};`,
  'jl_String_indexOf($this,$str,$fromIndex)': `return ${onText('indexOf', '$str, $fromIndex')};`,
  'jl_String_indexOf($this,$ch,$fromIndex)': `return $ch >>> 16 > 16 ? -1 : ${onText('indexOf', 'String.fromCodePoint($ch), $fromIndex')};`,
  'jl_String_lastIndexOf($this,$str)': 'return $this.lastIndexOf($str);',
  'jl_String_replace($this,$target,$replacement)':
    'return $this.replaceAll($target, () => $replacement);',
  'jl_String_replace($this,$oldChar,$newChar)':
    'return $this.replaceAll(String.fromCharCode($oldChar), () => String.fromCharCode($newChar));',
  'jl_String_repeat($this,$count)': 'return $this.repeat($count);',
  'jl_String_valueOf($c)': 'return String.fromCharCode($c);',
  'jl_String_valueOf($i)': 'return "" + $i;',
  'jl_String_codePointCount($this,$beginIndex,$endIndex)': `let count = 0;
    for (let i = $beginIndex; i < $endIndex; i += $this.codePointAt(i) > 0xffff ? 2 : 1) count++;
    return count;`,
  'ju_Arrays_copyOfRange($original,$from,$to)': `let to = Array.prototype.slice.call($original, $from, $to);
    for (let i = to.length; i < $to - $from; i++) to[i] = null;
    return to;`,
  'ju_Objects_requireNonNull($obj)': 'return $obj;',
  'jl_Integer_toHexString($i)': 'return ($i >>> 0).toString(16);',
  'jl_Integer_toString($i)': 'return "" + $i;',
  'ju_Arrays_copyOf($original,$newLength)': `let to = Array.prototype.slice.call($original, 0, $newLength), i = to.length;
    if ($newLength - i < ${SHORT_FILL}) while (i < $newLength) to[i++] = null;
    else { to.length = $newLength; Array.prototype.fill.call(to, null, i); }
    return to;`,
  'ju_Arrays_copyOf($array,$length)': `let to = $array.BYTES_PER_ELEMENT > 2 ? $rt_numbers($array.constructor, $length) : new $array.constructor($length);
    to.set($length < $array.length ? $array.subarray(0, $length) : $array);
    return to;`,
};

/** These take any CharSequence. Their new bodies are right only if TeaVM found it to be a String. */
const TAKES_CHAR_SEQUENCE = /^jl_String_(contains|replace)\(\$this,\$(s|target)/;
const READS_OTHER_TEXT = /StringBuilder_(charAt|length|isEmpty)|\.\$(?!nativeString)/;

/**
 * Replaces the slowest small pieces of TeaVM's class library. A program need not have them all.
 *
 * @returns {string[]} those that this one lacks
 */
export function nativeShortcuts(program) {
  const unused = new Set(Object.keys(NATIVE_BODIES));
  const searchesForCode = new Set();
  for (const item of program.items) {
    const name = item.name?.replace(/\d+$/, '');
    // TeaVM sometimes loses the names of these overloads' parameters.
    const copiesNumbers = name === 'ju_Arrays_copyOf' && /\$rt_create\w+Array\(/.test(item.text);
    if (copiesNumbers) item.params = ['$array', '$length'];
    const signature = `${name}(${item.params})`;
    if (/^jl_String_indexOf\(\$this,\$ch/.test(signature)) searchesForCode.add(item.name);
    if (!Object.hasOwn(NATIVE_BODIES, signature)) continue;
    unused.delete(signature);
    if (!TAKES_CHAR_SEQUENCE.test(signature) || !READS_OTHER_TEXT.test(item.text))
      item.text = NATIVE_BODIES[signature];
  }
  if (unused.size === Object.keys(NATIVE_BODIES).length)
    throw new Error("TeaVM's class library has changed its names");
  searchForLiterals(program, searchesForCode);
  program.edit('$rt_imul', / \|\| function.*/s, '');
  // An identity hash of 32 bits would be a number on the heap.
  program.redefine('$rt_nextId', [], 'return $rt_seed = $rt_seed % 0x3fffffff + 1;');
  return [...unused];
}

/** A search for a character that is written out need not make a string of it each time. */
function searchForLiterals(program, searches) {
  program.rewrite(/jl_String_indexOf/, ({ callee, arguments: args }, print) => {
    if (!searches.has(callee?.name) || !(args[1].value < 0x80)) return;
    const character = JSON.stringify(String.fromCodePoint(args[1].value));
    return `String.prototype.indexOf.call(${[print(args[0]), character, ...args.slice(2).map(print)]})`;
  });
}
