/** A parameter in the text of an `understudy.expr.Signature`, up to its default or its end. */
const PARAMETER = /\$[\w-]+ as [\w:]+(\(\))?[?*]?(?= := |[,\]]|\) as )/g;

/**
 * Shortens the parameters of the library's functions, in a program that has only XPath 1.0. That
 * asks how many there are, but never for their names or types. Call it on the finished text.
 */
export function shortSignatures(program) {
  program.rewrite(
    / as xs:/,
    ({ value, raw }) => typeof value === 'string' && raw.replace(PARAMETER, () => '$a as a'),
  );
}
