// xslt-understudy in Node, where locations can be paths.
import { node } from '../node/files.js';
import { defineTransforms } from '../transform/api.js';

export * from './index.js';
export const { transform, compile } = defineTransforms(node);
