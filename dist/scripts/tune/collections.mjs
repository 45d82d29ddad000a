// Lists and maps are in every hot path, and until V8 has optimized one, each call in it counts.

/** A JavaScript array grows by itself, so a list starts empty and is never copied to make room. */
export function leanLists(program) {
  program.replaceEverywhere(/(?<=ju_ArrayList__init_\d*\([\w$]+, )10\)/g, '0)');
  program.replaceEverywhere(
    /ju_ArrayList_ensureCapacity\(\$this, \$this\.\$size\d* \+ 1 \| 0\);/,
    '',
  );
}

/** The bridge's maps hold only Java's own values, which need no wrapper. */
export function leanMaps(program) {
  const lookUps = program.items.filter(({ name }) => /^ubj_JsMap_find\b/.test(name));
  for (const lookUp of lookUps) {
    const [map, key] = lookUp.params;
    lookUp.text = `return ${map}.get(${key}) ?? null;`;
  }
  if (program.has(/otji_JSWrapper_maybeWrap\(ubj_JsMap_find/))
    program.replaceEverywhere(/otji_JSWrapper_maybeWrap(?=\(ubj_JsMap_find)/g, '');
}
