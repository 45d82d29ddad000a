// xslt-understudy: the whole API.
import { defineTransforms } from '../transform/api.js';
import { web } from '../transform/platform.js';
import { defineQuery } from '../transform/query.js';

export * from '../tradik.js';
export type * from '../transform/options.js';
export type { CollectionFinder } from '../types.js';
export * from './standard.js';
export { XSLTProcessor as default } from './standard.js';

export const { transform, compile } = defineTransforms(web);
export const query = defineQuery(web);
