// The API of understudy.min.js.

export * from '../bindings/index.js';
export * from '../select/index.js';
export * from './polyfill.js';
