// The API of the npm package fontoxpath. That is CommonJS, so its users also import it as a default.
export * from '../compat/fonto/index.js';
export * as default from '../compat/fonto/index.js';
