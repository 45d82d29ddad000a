import { XPathApi } from '#engine';
import { domFacade } from '../dom.js';
import { isNodeLike } from './guards.js';

export type ScalarValue = string | number | boolean;

/** A value as the engine takes and gives it. */
export type Raw = ScalarValue | Node[];

/** What a variable may hold and a function may return. */
export type XPathValue = Raw | Node | ArrayLike<Node> | XPathEvaluationResult | null | undefined;

export const java = XPathApi as {
  check(text: string, options: object): void;
  evaluate(text: string, options: object): Raw;
  toText(value: Raw, access: object): string;
  toNumber(value: Raw, access: object): number;
};

const ACCESS = { facade: domFacade };

/** A value of any of XPath 1.0's four types, which converts to the others. */
export abstract class XPathEvaluationResult<T extends Raw = Raw> {
  constructor(readonly raw: T) {}

  booleanValue(): boolean {
    return Array.isArray(this.raw) ? this.raw.length > 0 : Boolean(this.raw);
  }

  numberValue(): number {
    return java.toNumber(this.head(), ACCESS);
  }

  stringValue(): string {
    return java.toText(this.head(), ACCESS);
  }

  bool(): XBoolean {
    return new XBoolean(this.booleanValue());
  }

  number(): XNumber {
    return new XNumber(this.numberValue());
  }

  string(): XString {
    return new XString(this.stringValue());
  }

  nodeset(): XNodeSet {
    if (this instanceof XNodeSet) return this;
    throw new TypeError(`Cannot convert ${typeof this.raw} to nodeset`);
  }

  toString(): string {
    return this.stringValue();
  }

  private head(): Raw {
    return Array.isArray(this.raw) ? this.raw.slice(0, 1) : this.raw;
  }
}

export class XString extends XPathEvaluationResult<string> {}
export class XNumber extends XPathEvaluationResult<number> {}
export class XBoolean extends XPathEvaluationResult<boolean> {}

export class XNodeSet extends XPathEvaluationResult<Node[]> {
  constructor(nodes: Node[] = []) {
    super(nodes);
  }

  get size(): number {
    return this.raw.length;
  }

  first(): Node | null {
    return this.raw[0] ?? null;
  }

  toArray(): Node[] {
    return [...this.raw];
  }

  toUnsortedArray(): Node[] {
    return this.toArray();
  }
}

export function wrap(raw: Raw): XPathEvaluationResult {
  if (typeof raw === 'string') return new XString(raw);
  if (typeof raw === 'number') return new XNumber(raw);
  return typeof raw === 'boolean' ? new XBoolean(raw) : new XNodeSet(raw);
}

export function unwrap(value: XPathValue): Raw | null {
  if (value instanceof XPathEvaluationResult) return value.raw;
  if (value == null) return null;
  if (typeof value !== 'object') return value;
  return isNodeLike(value) ? [value] : 'length' in value ? Array.from(value) : [value];
}
