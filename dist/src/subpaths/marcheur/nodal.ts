export { nodal, nodal as default, nodal as Nodal } from '../../compat/marcheur/nodal.js';
