// The API of the npm package fontoxpath-module-loader.
export * from '../compat/fonto/module-loader.js';
export * as default from '../compat/fonto/module-loader.js';
