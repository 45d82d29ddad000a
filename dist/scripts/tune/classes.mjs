import { allFields } from './hierarchy.mjs';
import { asMethod } from './lambdas.mjs';
import { directMethods } from './methods.mjs';

/** The root has no prototype, so that what a page adds to Object's is no member of ours. */
const DEFINE = `type.prototype = Object.setPrototypeOf(methods, parent && parent.prototype);
  return methods.constructor = type;`;

/**
 * Writes each class as one constructor and one object of methods.
 *
 * In TeaVM's own form a constructor calls its superclass's, and every virtual method is reached
 * through one of a few shared trampolines. Both see objects of every class, so V8 takes its slowest
 * path and inlines nothing. The tables that tie them together are also a tenth of the file.
 *
 * @param {Set<string>} marked the interfaces that the program tests for
 */
export function plainClasses(program, classes, marked) {
  const shared = directMethods(program, classes);
  const isNameAsked = program.byName.has('jl_Class_getName');

  function method([key, name]) {
    if (shared.has(name)) return `${key}: ${name}`;
    const { params, text } = asMethod(program.byName.get(name));
    return `${key}(${params}) {${text}}`;
  }

  for (const type of classes.values()) {
    const item = program.byName.get(type.name);
    const marks = [type.name, ...type.interfaces].filter((name) => marked.has(name));
    const members = [...type.methods.map(method), ...marks.map((name) => `$is${name}: true`)];
    const statics = [
      ...(isNameAsked && /(Exception|Error)$/.test(type.javaName)
        ? [`$$javaName: ${JSON.stringify(type.javaName)}`]
        : []),
      ...(item.isAsked ? [`$$marks: (prototype) => prototype?.$is${type.name} === true`] : []),
    ];
    item.text = `$rt_class(${[type.parent?.name ?? 'null', `{${members}}`, ...constructorOf(type)]})`;
    if (statics.length > 0) item.text = `Object.assign(${item.text}, {${statics}})`;
    type.hasMethods = members.length > 0;
    type.methods = [];
  }
  program.define('$rt_class', ['parent', 'methods', 'type = function () {}'], DEFINE);
  program.placeClasses(classes);
}

/** The code of a class's constructor, if it has anything to do. */
function constructorOf(type) {
  if (type.isMade === false) return [];
  const values = allFields(type).map(([field], i) => [field, type.initialValues[i] ?? `p${i}`]);
  const params = values.filter((_, i) => type.initialValues[i] === null).map(([, param]) => param);
  if (type.heldMethod) {
    values.unshift([type.heldMethod, 'method']);
    params.unshift('method');
  }
  const stores = values.map(([field, value]) => `this.${field} = ${value};`);
  return stores.length > 0 ? [`function (${params}) {${stores.join('')}}`] : [];
}
