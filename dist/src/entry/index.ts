// xslt-understudy: the whole API.
export * from './standard.js';
