// The API of understudy.min.js.

export * from '../bindings/index.js';
export * from '../select/index.js';
export { XSLT2Processor } from '../xslt2/processor.js';
export * from './polyfill.js';
