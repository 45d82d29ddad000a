export { LookupMatcher, LookupMatcher as default } from '../../compat/marcheur/lookup.js';
