import { namesIn } from './syntax.mjs';

const TRIGGER = '_$callClinit';
const VIRTUAL_CALL = /(?<!_\$VALUES)\.\$[\w$]+\(|\$any\(/;
const isTrigger = (name) => name.endsWith(TRIGGER);

/**
 * Every use of a static field, an enum constant among them, first calls its class's initializer.
 * Those whose outcome cannot depend on when they run are run at start-up, and their triggers go.
 */
export function eagerInitializers(program) {
  const isTimeless = timelessness(program);
  const order = new Set();
  const lazy = new Set();
  const open = [];

  function schedule(trigger) {
    if (open.includes(trigger)) {
      // What classes that need each other see depends on which is used first.
      for (const each of open.slice(open.indexOf(trigger))) lazy.add(each);
    } else if (!order.has(trigger) && !lazy.has(trigger)) {
      open.push(trigger);
      const { code, needs } = reachOf(trigger, program);
      const isEager = isTimeless(trigger, code) && needs.every(schedule) && !lazy.has(trigger);
      (isEager ? order : lazy).add(trigger);
      open.pop();
    }
    return order.has(trigger);
  }
  for (const { name } of program.items) if (name && isTrigger(name)) schedule(name);

  program.replaceEverywhere(/([\w$]+_\$callClinit)\(\);/g, (call, trigger) =>
    order.has(trigger) ? ';' : call,
  );
  program.replaceEverywhere(/([\w$]+) = \$rt_eraseClinit\(.*\);/, (_, trigger) =>
    order.has(trigger) ? '' : `${trigger} = () => {};`,
  );
  program.define('$rt_initialize', [], [...order].map((trigger) => `${trigger}();`).join(''));
  program.start.text += '$rt_initialize();';
}

/** The text of all the Java that an initializer runs, and the triggers of other classes in it. */
function reachOf(trigger, program) {
  const functions = new Set([trigger]);
  const needs = new Set();
  for (const name of functions) {
    for (const used of namesIn(program.byName.get(name).text)) {
      if (used === trigger || used.startsWith('$rt_') || !program.byName.get(used)?.params)
        continue;
      (isTrigger(used) ? needs : functions).add(used);
    }
  }
  return {
    code: [...functions].map((name) => program.byName.get(name).text).join('\n'),
    needs: [...needs],
  };
}

/** Gives a test of whether an initializer is known to neither see nor make a change elsewhere. */
function timelessness(program) {
  const statics = new Set(
    program.items
      .filter(({ name, node }) => /^u/.test(name) && node?.type === 'Literal')
      .map(({ name }) => name),
  );
  const changing = new Set();
  for (const { name = '', text } of program.items) {
    for (const [, target] of text.matchAll(/([\w$]+) = /g))
      if (statics.has(target) && !target.startsWith(name.replace(/_clinit_$/, '')))
        changing.add(target);
    if (/__init_\d*$/.test(name)) continue;
    for (const [, object, field] of text.matchAll(/([\w$]+)\.(\$[\w$]+) = /g))
      if (!text.includes(`${object} = new `)) changing.add(field);
  }

  return (trigger, code) => {
    const own = trigger.slice(0, 1 - TRIGGER.length);
    const foreign = namesIn(code).filter((name) => statics.has(name) && !name.startsWith(own));
    // Through another class's constant, it could reach an object whose fields change.
    const fields = foreign.length > 0 ? (code.match(/(?<=\.)\$[\w$]+/g) ?? []) : [];
    return !VIRTUAL_CALL.test(code) && ![...foreign, ...fields].some((name) => changing.has(name));
  };
}

/** Drops the default value of each static field that is given its real one at start-up. */
export function dropOverwrittenDefaults(program) {
  const stores = program.byName.get('$rt_initialize').text.matchAll(/^ {2}([\w$]+) = /gm);
  for (const [, name] of stores) {
    const item = program.byName.get(name);
    if (item?.node?.type === 'Literal') item.text = 'void 0';
  }
}
