declare module '#engine' {
  export const WarmUp: { run(settings: import('./bridge.js').Settings, page: Document): void };
}
