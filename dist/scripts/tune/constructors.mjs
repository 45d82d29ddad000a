const WITHOUT_FIELDS = /^\$rt_classWithoutFields\((.*)\)$/;
const SUPER_CALL = /^\s*(?:let a = this; )?([\w$]+)\.call\((?:this|a)\);/;

/**
 * Each constructor calls its superclass's, whose stores then see objects of every class and take
 * V8's slowest path. This gives each class one constructor that sets all its fields itself.
 */
export function flatConstructors(program) {
  const fields = new Map([['jl_Object', []]]);

  function fieldsOf(name) {
    const item = program.byName.get(name);
    if (!fields.has(name) && item) {
      const [, parent] = item.text.match(WITHOUT_FIELDS) ?? item.text.match(SUPER_CALL) ?? [];
      const own = [...item.text.matchAll(/(?:this|a)(\.\$[\w$]+ = .*;)/g)].map(
        ([, store]) => `this${store}`,
      );
      fields.set(name, [...fieldsOf(parent), ...own]);
    }
    return fields.get(name) ?? [];
  }

  const classes = program.items.filter(
    ({ node, text }) =>
      WITHOUT_FIELDS.test(text) || (node?.type === 'FunctionDeclaration' && SUPER_CALL.test(text)),
  );
  // Whoever makes a lambda sets all its fields straight away.
  const bodies = classes.map(({ name }) =>
    name.includes('$lambda$') ? '' : fieldsOf(name).join(''),
  );
  for (const [i, item] of classes.entries()) Object.assign(item, { params: [], text: bodies[i] });

  // The identity hash is stored when it is first asked for.
  program.edit('jl_Object', /this\.\$id\$ = 0;/, '');
  program.edit('$rt_arraycls', /\(\$rt_objcls\(\)\)\.call\(this\);/, '');
}
