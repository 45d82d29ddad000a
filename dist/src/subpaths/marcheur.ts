// The API of the npm package marcheur.
export { type Lookup, LookupMatcher } from '../compat/marcheur/lookup.js';
export {
  Marcheur,
  Marcheur as default,
  type MarcheurOptions,
  type Template,
} from '../compat/marcheur/marcheur.js';
export { Matcher, type Test } from '../compat/marcheur/matcher.js';
export { nodal, nodal as Nodal } from '../compat/marcheur/nodal.js';
export type { ObjectElement, ObjectNode, TreeNode } from '../compat/marcheur/nodes.js';
export { type Namespaces, qname } from '../compat/marcheur/qname.js';
export * from '../compat/marcheur/tree-walker.js';
