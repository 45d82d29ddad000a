/** TeaVM's loader for Wasm GC. */
declare module '#wasm-runtime' {
  export function load(bytes: BufferSource): Promise<{ exports: Record<string, unknown> }>;
}
