// The API of understudy.min.js.
export * from './polyfill.js';
