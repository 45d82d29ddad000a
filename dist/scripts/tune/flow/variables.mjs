// TeaVM uses a variable for one value after another, as a processor does a register. Giving each
// value a variable of its own shows which are used only once; afterwards the rest share again.
import { isJump } from './jumps.mjs';
import { assignmentIn, findAll, forEachList, identifier } from './tree.mjs';

/**
 * @typedef {object} Step a simple statement, or the test of another
 * @property {import('./tree.mjs').Node[]} reads identifiers
 * @property {import('./tree.mjs').Node} [write]
 * @property {string} [copied] the variable that it assigns from, if that is all that it does
 * @property {Step[]} next
 * @property {Step} [handler] where it goes if it throws
 * @property {Step[]} before
 * @property {Step[]} throwers the steps that have it as their handler
 * @property {Map<string, Value>} live the values on the way in that are read later
 */

/** The assignments and reads of a variable that reach each other, as sets that can be united. */
class Value {
  #parent = this;

  get root() {
    while (this.#parent !== this.#parent.#parent) this.#parent = this.#parent.#parent;
    return this.#parent;
  }

  unite(other) {
    other.root.#parent = this.root;
  }
}

/** @returns {Step[]} with the entry last, and the rest in the reverse of their order in the text */
function stepsOf(routine) {
  const steps = [];
  const ends = new Map();

  function step(expression, next, handler) {
    const write =
      expression?.operator === '=' && routine.isLocal(expression.left)
        ? expression.left
        : undefined;
    const source = write ? expression.right : expression;
    const reads = source ? findAll(source, (node) => routine.isLocal(node)) : [];
    steps.push({
      reads,
      write,
      copied: write && source.name,
      next,
      handler,
      before: [],
      throwers: [],
      live: new Map(),
    });
    return steps.at(-1);
  }

  const enterList = (list, next, handler) =>
    list.reduceRight((after, node) => enter(node, after, handler), next);

  function enter(node, next, handler) {
    const into = ({ body }, after = next) => enterList(body, after, handler);
    switch (node.type) {
      case 'BlockStatement':
        return into(node);
      case 'LabeledStatement':
        ends.set(node.label.name, next);
        return into(node.body);
      case 'BreakStatement':
        return ends.get(node.label.name);
      case 'IfStatement':
        return step(node.test, [into(node.alternate), into(node.consequent)], handler);
      case 'WhileStatement': {
        const back = step(undefined, [], handler);
        const body = into(node.body, back);
        back.next.push(step(node.test, node.test.value === true ? [body] : [body, next], handler));
        return back.next[0];
      }
      case 'SwitchStatement': {
        const starts = [next];
        for (const { consequent } of node.cases.toReversed())
          starts.push(enterList(consequent, starts.at(-1), handler));
        return step(
          node.discriminant,
          starts.slice(node.cases.every(({ test }) => test) ? 0 : 1),
          handler,
        );
      }
      case 'TryStatement':
        return enterList(node.block.body, next, into(node.handler.body));
      default:
        return step(node.expression ?? node.argument, isJump(node) ? [] : [next], handler);
    }
  }

  step(undefined, [enter(routine.body, step(undefined, []))]);
  for (const each of steps) {
    for (const next of each.next) next.before.push(each);
    each.handler?.throwers.push(each);
  }
  return steps;
}

/** Follows each read back to the assignments that reach it. Gives the value that each one makes. */
function traceValues(steps) {
  const written = new Map();
  function trace(start, name) {
    const value = new Value();
    const pending = [start];
    for (const step of pending) {
      if (step.live.has(name)) {
        value.unite(step.live.get(name));
        continue;
      }
      step.live.set(name, value);
      pending.push(...step.throwers);
      for (const before of step.before) {
        if (before.write?.name !== name) pending.push(before);
        else if (written.has(before)) value.unite(written.get(before));
        else written.set(before, value);
      }
    }
  }
  for (const step of steps)
    for (const { name } of step.reads) if (!step.live.has(name)) trace(step, name);
  return written;
}

/**
 * Gives each value its own variable, and sets `routine.uses` to how often each is read and written.
 * To have a value on entry counts as a write.
 */
export function splitVariables(routine) {
  const steps = stepsOf(routine);
  const written = traceValues(steps);
  const uses = new Map();
  const names = new Map();
  const taken = new Set(routine.params);
  for (const [name, value] of steps.at(-1).live) {
    names.set(value.root, name);
    taken.add(name);
    uses.set(name, { reads: 0, writes: 1 });
  }
  function rename(node, { root }, access) {
    if (!names.has(root)) {
      names.set(root, taken.has(node.name) ? routine.newVariable(node.name) : node.name);
      taken.add(node.name);
      uses.set(names.get(root), { reads: 0, writes: 0 });
    }
    node.name = names.get(root);
    uses.get(node.name)[access]++;
  }
  for (const step of steps) {
    for (const node of step.reads) rename(node, step.live.get(node.name), 'reads');
    if (step.write) rename(step.write, written.get(step) ?? new Value(), 'writes');
  }
  routine.uses = uses;
}

/** Lets values that are never needed together share a variable. Returns those to declare. */
export function shareVariables(routine) {
  const steps = stepsOf(routine).reverse();
  traceValues(steps);
  const rivals = new Map([...routine.locals].map((name) => [name, new Set()]));
  const partners = new Map([...routine.locals].map((name) => [name, []]));
  for (const { write, copied, next } of steps.filter((step) => step.write)) {
    for (const other of next[0].live.keys()) {
      if (other === write.name || other === copied) continue;
      rivals.get(write.name).add(other);
      rivals.get(other).add(write.name);
    }
    partners.get(write.name).push(copied);
    partners.get(copied)?.push(write.name);
  }

  // A variable that may be read before it is assigned must be undefined until then.
  const shared = new Map([...routine.params, ...steps[0].live.keys()].map((name) => [name, name]));
  // The first parameter may be the receiver, which is to become `this`.
  const reusable = routine.params.slice(1);
  for (const { write } of steps) {
    if (!write || shared.has(write.name)) continue;
    const busy = new Set([...rivals.get(write.name)].map((rival) => shared.get(rival)));
    const preferred = partners.get(write.name).map((partner) => shared.get(partner));
    const free = [...preferred, ...reusable].find(
      (name) => reusable.includes(name) && !busy.has(name),
    );
    if (!free) reusable.push(write.name);
    shared.set(write.name, free ?? write.name);
  }

  for (const { reads, write } of steps)
    for (const node of [...reads, write ?? identifier('')]) node.name = shared.get(node.name);
  forEachList(routine.body, (list) => {
    const isIdle = (node) =>
      assignmentIn(node)?.left.name && node.expression.left.name === node.expression.right.name;
    list.splice(0, list.length, ...list.filter((node) => !isIdle(node)));
  });
  return [...new Set(shared.values())].filter((name) => !routine.params.includes(name));
}
