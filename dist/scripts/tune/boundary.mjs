// What TeaVM's runtime does where Java meets JavaScript, without what this program never asks of it.

/** A Java exception travels in a JavaScript Error. Nothing reads a stack trace as Java objects. */
export function leanExceptions(program) {
  program.remove(/^if \(typeof Reflect === 'object'\)/);
  program.byName.get('JavaError').text = `class extends Error {
    get message() { return $rt_throwableMessage(this[$rt_javaExceptionProp]); }
  }`;
  program.redefine(
    '$rt_fillNativeException',
    ['exception'],
    `let cause = $rt_throwableCause(exception)?.$jsException;
    (exception.$jsException = new JavaError(void 0, cause && { cause }))[$rt_javaExceptionProp] = exception;`,
  );
  program.edit('$rt_wrapException', /\$rt_fillStack\(.*/, '');
}

/**
 * A JavaScript value is wrapped to pass for an Object. An object keeps its one wrapper, and other
 * values get a new one each time, as TeaVM has it where there are no weak references.
 */
export function leanWrappers(program) {
  const [, wrapped] = /\$this\.(\$js\d*) = /.exec(
    program.items
      .filter(({ name }) => name?.startsWith('otji_JSWrapper__init_'))
      .map(({ text }) => text)
      .join(),
  );
  program.start.text += 'var $rt_wrappers = new WeakMap();';
  program.redefine(
    'otji_JSWrapper_wrap',
    ['$value'],
    `let $wrapper;
    if ($value === null) return null;
    $wrapper = $rt_wrappers.get($value);
    if ($wrapper) return $wrapper;
    $wrapper = new otji_JSWrapper;
    $wrapper.${wrapped} = $value;
    if (typeof $value === 'object' || typeof $value === 'function') $rt_wrappers.set($value, $wrapper);
    return $wrapper;`,
  );
  program.edit('otji_JSWrapper_maybeWrap', /\$o !== null/, "$& && typeof $o !== 'string'");
  for (const name of ['otji_JSWrapper_unwrap', 'otji_JSWrapper_javaToJs'])
    program.define(
      name,
      ['$value'],
      `return $value instanceof otji_JSWrapper ? $value.${wrapped} : $value;`,
    );
}
