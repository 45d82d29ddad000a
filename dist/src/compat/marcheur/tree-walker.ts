import {
  isContainer,
  isDom,
  isText,
  lastMirrorOf,
  mirror,
  type ObjectElement,
  originalOf,
  type TreeNode,
} from './nodes.js';
import type { Namespaces } from './qname.js';
import { type Chooser, type Condition, Rules } from './rules.js';

/** Applies the rules to a node, or without one to each child of the current node. */
export interface Walk {
  (node: TreeNode): unknown;
  (): unknown[];
}

export interface TreeRule<N extends TreeNode = TreeNode> {
  match: Condition<N> | Condition<N>[];
  apply(node: N, walk: Walk): unknown;
  /** Replaces the default priority of a pattern. */
  priority?: number;
}

export interface TreeWalker {
  walk(tree: TreeNode): unknown;
}

/** Rules that return their results, over a DOM or a tree of plain objects. */
export function createTreeWalker(
  given: Iterable<TreeRule>,
  { namespaces }: { namespaces?: Namespaces } = {},
): TreeWalker {
  const rules = new Rules<TreeNode, TreeRule>(namespaces);
  for (const [index, rule] of [...given].entries()) {
    if (rule?.match == null || typeof rule.apply !== 'function') {
      throw new TypeError(`The rule at index ${index} needs a match and an apply function.`);
    }
    rules.add([rule.match].flat(), rule, rule.priority);
  }
  return {
    walk(tree) {
      const dom = isDom(tree) ? tree : mirror(tree);
      return visit(dom, rules.chooser(dom));
    },
  };
}

function visit(dom: Node, choose: Chooser<TreeNode, TreeRule>): unknown {
  const node = originalOf(dom);
  const locate = locatorFrom(dom);
  const walkOne = (other: TreeNode) => visit(locate(other), choose);
  const walkChildren = () => childrenOf(node).flatMap((child) => walkOne(child) ?? []);
  const walk = (...args: TreeNode[]) =>
    args.length > 0 ? walkOne(args[0] as TreeNode) : walkChildren();

  const rule = choose(node, dom);
  if (rule) return rule.apply(node, walk as Walk);
  return isText(dom) ? dom.nodeValue : isContainer(dom) ? walkChildren() : undefined;
}

function childrenOf(node: TreeNode): TreeNode[] {
  return isDom(node) ? Array.from(node.childNodes ?? []) : ((node as ObjectElement).children ?? []);
}

/** Finds the mirrors of what a rule walks. Equal children, such as two strings, are taken in turn. */
function locatorFrom(current: Node): (node: TreeNode) => Node {
  let children: Map<TreeNode, { mirrors: Node[]; turn: number }> | undefined;
  return (node) => {
    if (isDom(node)) return node;
    children ??= childrenByOriginal(current);
    const equal = children.get(node);
    if (equal) return equal.mirrors[equal.turn++ % equal.mirrors.length] as Node;
    const known = lastMirrorOf(node);
    return known && known.ownerDocument === current.ownerDocument ? known : mirror(node);
  };
}

function childrenByOriginal(parent: Node) {
  const groups = new Map<TreeNode, { mirrors: Node[]; turn: number }>();
  for (let child = parent.firstChild; child; child = child.nextSibling) {
    const group = groups.get(originalOf(child)) ?? { mirrors: [], turn: 0 };
    group.mirrors.push(child);
    groups.set(originalOf(child), group);
  }
  return groups;
}
