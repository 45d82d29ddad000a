import { generate } from 'astring';
import { parseCode } from '../syntax.mjs';
import { simplifyExpressions } from './conditions.mjs';
import { straighten } from './jumps.mjs';
import { withLabelsOnly, withPlainJumps } from './labels.mjs';
import { arrayLiterals } from './literals.mjs';
import { switchOnStrings } from './switches.mjs';
import { inlineTemporaries } from './temporaries.mjs';
import { assigning, assignmentIn, block, findAll, identifier, mentions, walk } from './tree.mjs';
import { shareVariables, splitVariables } from './variables.mjs';

const TEAVMS_SYNTAX = new RegExp(
  `^(Identifier|Literal|SwitchCase|CatchClause|${[
    '(Member|Call|New|Unary|Binary|Logical|Conditional|Assignment|Array|Chain)Expression',
    '(Expression|If|While|Labeled|Block|Break|Continue|Return|Throw|Try|Switch|Empty)Statement',
  ].join('|')})$`,
);

/**
 * A function as a syntax tree. One that TeaVM generated is *regular*: its variables are declared at
 * the top and assigned only by statements, and it has no closures. Only those are simplified.
 */
export class Routine {
  #made = 0;

  constructor(item) {
    this.item = item;
    this.params = item.params;
    this.body = block(parseCode(item.text).body);
    /** The names of its parameters and variables. */
    this.locals = new Set(item.params);
    const body = block(this.body.body.flatMap((node) => this.#withoutDeclaration(node)));
    this.isRegular = item.params.every((name) => /^[\w$]+$/.test(name)) && isRegular(body);
    if (this.isRegular) this.body = withLabelsOnly(body);
  }

  #withoutDeclaration(node) {
    if (node.type !== 'VariableDeclaration') return node;
    return node.declarations.flatMap(({ id, init }) => {
      this.locals.add(id.name);
      return init ? assigning(id.name, init) : [];
    });
  }

  /** Adds a variable whose name recalls another's. */
  newVariable(like) {
    const name = `${like.replace(/\$\$\d+$/, '')}$$${++this.#made}`;
    this.locals.add(name);
    return name;
  }

  isLocal(node) {
    return node.type === 'Identifier' && this.locals.has(node.name);
  }

  /** Whether no handler could notice that a variable gets its value a few statements later. */
  canAssignLater(node) {
    if (!this.isLocal(node)) return false;
    const isTry = ({ type }) => type === 'TryStatement';
    return this.uses.get(node.name)?.writes === 1 || findAll(this.body, isTry).length === 0;
  }

  /** @param {import('./effects.mjs').Facts} facts */
  simplify(facts) {
    if (!this.isRegular) return;
    // Each step makes work for the others.
    do {
      simplifyExpressions(this.body);
      straighten(this);
      splitVariables(this);
    } while (inlineTemporaries(this, facts) | switchOnStrings(this) | arrayLiterals(this));
  }

  /** Writes the function back to the program as text. */
  finish() {
    const variables = this.isRegular ? shareVariables(this) : [];
    const { body } = this.isRegular ? withPlainJumps(this.body) : this.body;
    if (variables.length > 0) {
      body.unshift(declaration(variables, body));
    }
    this.item.text = `\n${generate({ type: 'Program', body }, { startingIndentLevel: 1 })}`;
  }
}

/** Takes in the first assignments of a body, as far as they need no variable that is still to come. */
function declaration(variables, body) {
  let takes = true;
  const declarations = variables.map((name, i) => {
    const { left, right } = assignmentIn(body[0]) ?? {};
    takes &&= left?.name === name && !variables.slice(i).some((later) => mentions(right, later));
    if (takes) body.shift();
    return { type: 'VariableDeclarator', id: identifier(name), init: takes ? right : null };
  });
  return { type: 'VariableDeclaration', kind: 'let', declarations };
}

function isRegular(body) {
  let result = true;
  const statements = new Set();
  walk(body, (node) => {
    if (node.type === 'ExpressionStatement') statements.add(node.expression);
    result &&=
      TEAVMS_SYNTAX.test(node.type) &&
      node.name !== 'arguments' &&
      node.operator !== 'delete' &&
      !node.finalizer &&
      (node.type !== 'AssignmentExpression' || (node.operator === '=' && statements.has(node)));
  });
  return result;
}
