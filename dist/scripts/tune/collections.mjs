/** Only Java reads the values of the bridge's maps, so they need no converting on the way in or out. */
export function leanMaps(program) {
  program.redefine('ubj_JsMap_find$static', ['map', 'key'], 'return map.get(key) ?? null;');
  program.redefine('ubj_JsMap_put$static', ['map', 'key', 'value'], 'map.set(key, value);');
  program.replaceEverywhere(/otji_JSWrapper_maybeWrap(?=\(ubj_JsMap_find)/g, '');
}
