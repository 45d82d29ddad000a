import { namesIn } from './syntax.mjs';

const TRIGGER = '_$callClinit';
const VIRTUAL_CALL = /\.\$[\w$]+\(|\$any\(/;

/**
 * Every use of a static field, an enum constant among them, first calls its class's initializer.
 * Initializers that make no virtual call are run at start-up instead, and their triggers go.
 */
export function eagerInitializers(program) {
  const order = new Set();
  const refused = new Set();

  /** Adds the triggers that a function needs, and returns whether all that it runs is known. */
  function isSelfContained(name, seen) {
    const item = program.byName.get(name);
    if (seen.has(name) || !item?.params || name.startsWith('$rt_')) return true;
    seen.add(name);
    if (VIRTUAL_CALL.test(item.text)) return false;
    return namesIn(item.text).every((used) =>
      used.endsWith(TRIGGER) && !seen.has(used)
        ? schedule(used, seen)
        : isSelfContained(used, seen),
    );
  }

  function schedule(trigger, outer) {
    if (!order.has(trigger) && !refused.has(trigger)) {
      const open = new Set([...outer].filter((name) => name.endsWith(TRIGGER)));
      (isSelfContained(trigger, open) ? order : refused).add(trigger);
    }
    return order.has(trigger);
  }

  for (const { name } of program.items) {
    if (name?.endsWith(TRIGGER)) schedule(name, []);
  }
  program.replaceEverywhere(/([\w$]+_\$callClinit)\(\);/g, (call, trigger) =>
    order.has(trigger) ? ';' : call,
  );
  program.start.text += [...order].map((trigger) => `${trigger}();`).join('');
}
