/** Library methods that TeaVM writes as loops, by their name and parameters, and their native bodies. */
const NATIVE_BODIES = {
  'jl_String_indexOf($this,$str,$fromIndex)':
    'return $this.$nativeString.indexOf($str.$nativeString, $fromIndex);',
  'jl_String_indexOf($this,$ch,$fromIndex)':
    'return $ch < 0 ? -1 : $this.$nativeString.indexOf(String.fromCodePoint($ch), $fromIndex);',
  'jl_Integer_toString($i)': 'return $rt_str(String($i));',
};

/** Replaces the slowest small pieces of TeaVM's runtime and class library. */
export function nativeShortcuts(program) {
  for (const item of program.items) {
    item.text = NATIVE_BODIES[`${item.name?.replace(/\d+$/, '')}(${item.params})`] ?? item.text;
  }
  // Array.prototype.fill leaves optimized code, which costs more than filling a short array does.
  program.edit(
    '$rt_createArray',
    /data\.fill\(null\);/,
    'for (let i = 0; i < sz; i++) data[i] = null;',
  );
  program.replaceEverywhere(/\$rt_s\((\d+)\)/g, (_, index) => `$rt_stringPool_instance[${index}]`);
}
