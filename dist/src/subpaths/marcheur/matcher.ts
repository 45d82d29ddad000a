export { Matcher, Matcher as default } from '../../compat/marcheur/matcher.js';
