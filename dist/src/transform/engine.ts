// The types of the Java classes behind transform and compile.
import type { Settings } from '../bridge.js';
import type { Host } from './platform.js';

export interface Delivered<Value = unknown> {
  uri: string;
  value: Value;
  method: 'xml' | 'html' | 'text';
  encoding: string;
  /** The local name of the outermost element. */
  root: string;
}

/** The principal result, then the others. */
export type Results<Value = unknown> = [Delivered<Value>, ...Delivered<Value>[]];

type Reject = (error: unknown) => void;

export interface Transformer {
  compile(options: object, host: Host, resolve: (warnings: string[]) => void, reject: Reject): void;
  transform(options: object, host: Host, resolve: (results: Results) => void, reject: Reject): void;
  transformSync(options: object, host: Host): Results;
}

export interface TransformerClass {
  create(settings: Settings): Transformer;
}
