// The API of the npm package xpath. That is CommonJS, so its users also import it as a default.
export * from '../compat/xpath/index.js';
export * as default from '../compat/xpath/index.js';
