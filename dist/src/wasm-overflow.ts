/** Java in Wasm cannot catch a stack overflow, so it gets its code here, on its way out. */
export function withLimitCode(thrown: unknown): unknown {
  if (!(thrown instanceof Error && ['RangeError', 'InternalError'].includes(thrown.name))) {
    return thrown;
  }
  const code = 'XPDY0130';
  const description = `too deep or too large for WebAssembly: ${thrown}`;
  const error = new Error(`${code} ${description}`, { cause: thrown });
  return Object.assign(error, { name: 'XdmError', code, description, uri: '', line: 0, column: 0 });
}
