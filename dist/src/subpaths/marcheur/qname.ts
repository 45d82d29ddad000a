export { qname, qname as default } from '../../compat/marcheur/qname.js';
