/** The bridge's maps hold only Java's own values, which need no wrapper. */
export function leanMaps(program) {
  const [map, key] = program.byName.get('ubj_JsMap_find$static')?.params ?? [];
  program.redefine('ubj_JsMap_find$static', [map, key], `return ${map}.get(${key}) ?? null;`);
  program.replaceEverywhere(/otji_JSWrapper_maybeWrap(?=\(ubj_JsMap_find)/g, '');
}
