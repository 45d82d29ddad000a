// xslt-understudy in Node, where locations can be paths.
import { useEncodings } from '../node/encodings.js';
import { node } from '../node/files.js';
import { defineTransforms } from '../transform/api.js';
import { defineQuery } from '../transform/query.js';

useEncodings();

export * from './index.js';
export { default } from './index.js';
export const { transform, compile } = defineTransforms(node);
export const query = defineQuery(node);
