// Between these two conversions a function has one kind of jump: a break out of a labeled block.
// A loop or a switch that is left stands in such a block, and so does a body that is continued.
import { block, breaking, findAll, forEachChild, labeled, transform } from './tree.mjs';

let labelsMade = 0;

/** Also gives each branch a block, and each label a name that no other function has. */
export function withLabelsOnly(body) {
  const used = new Set();
  const around = (label, list) => (used.has(label) ? [labeled(label, list)] : list);

  /** `targets` has the label for each way to write a jump, such as "break" and "continue a". */
  function convert(node, targets, name) {
    const inner = (child, scope = targets) => block(convert(child, scope));
    switch (node.type) {
      case 'BlockStatement':
        return node.body.flatMap((child) => convert(child, targets));
      case 'EmptyStatement':
        return [];
      case 'BreakStatement':
      case 'ContinueStatement': {
        const word = node.type === 'BreakStatement' ? 'break' : 'continue';
        const label = targets[node.label ? `${word} ${node.label.name}` : word];
        used.add(label);
        return [breaking(label)];
      }
      case 'LabeledStatement': {
        const end = `b${labelsMade++}`;
        const { name } = node.label;
        return around(end, convert(node.body, { ...targets, [`break ${name}`]: end }, name));
      }
      case 'WhileStatement': {
        const [end, next] = [`b${labelsMade++}`, `c${labelsMade++}`];
        const scope = { ...targets, break: end, continue: next, [`continue ${name}`]: next };
        return around(end, [{ ...node, body: block(around(next, convert(node.body, scope))) }]);
      }
      case 'SwitchStatement': {
        const end = `b${labelsMade++}`;
        for (const each of node.cases)
          each.consequent = convert(block(each.consequent), { ...targets, break: end });
        return around(end, [node]);
      }
      case 'IfStatement':
        node.consequent = inner(node.consequent);
        node.alternate = inner(node.alternate ?? block([]));
        return [node];
      case 'TryStatement':
        node.block = inner(node.block);
        node.handler.body = inner(node.handler.body);
        return [node];
      default:
        return [node];
    }
  }
  return block(convert(body, {}));
}

/** Writes `break` and `continue` without a label wherever that goes to the same place. */
export function withPlainJumps(body) {
  /** `ends` are the labels whose blocks end where this node does. */
  function convert(node, ends, plain) {
    const inList = (list, listEnds, scope) =>
      list.map((child, i) =>
        convert(child, i === list.length - 1 ? listEnds : endsBefore(list[i + 1]), scope),
      );
    switch (node.type) {
      case 'BreakStatement': {
        const type = Object.keys(plain).find((each) => plain[each].includes(node.label.name));
        return type ? { type, label: null } : node;
      }
      case 'BlockStatement':
        return block(inList(node.body, ends, plain));
      case 'LabeledStatement':
        node.body = convert(node.body, [...ends, node.label.name], plain);
        return node;
      case 'WhileStatement': {
        const label =
          node.body.body.at(-1)?.type === 'LabeledStatement' && node.body.body.at(-1).label.name;
        node.body = convert(node.body, [], { BreakStatement: ends, ContinueStatement: [label] });
        return node;
      }
      case 'SwitchStatement':
        for (const each of node.cases)
          each.consequent = inList(each.consequent, [], { ...plain, BreakStatement: ends });
        return node;
      case 'IfStatement':
      case 'TryStatement':
      case 'CatchClause':
        forEachChild(node, (child) => convert(child, ends, plain));
        if (node.alternate?.body.length === 0) node.alternate = null;
        return node;
      default:
        return node;
    }
  }
  const result = convert(body, [], {});
  const breaks = findAll(result, (node) => node.type === 'BreakStatement');
  const used = new Set(breaks.map(({ label }) => label?.name));
  return transform(result, (node) => {
    if (node.type !== 'LabeledStatement') return;
    if (!used.has(node.label.name)) return node.body;
    if (node.body.body.length === 1) node.body = node.body.body[0];
  });
}

const endsBefore = (next) => (next.type === 'BreakStatement' ? [next.label.name] : []);
