/** Ends a binding, by a call or by its `dispose` method. */
export type Disposer = (() => void) & { dispose(): void };

export function disposer(end: () => void): Disposer {
  const dispose = () => end();
  return Object.assign(() => end(), { dispose });
}
