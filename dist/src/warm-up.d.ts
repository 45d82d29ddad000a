declare module '#engine' {
  export const WarmUp: { start(settings: import('./bridge.js').Settings, page: Document): void };
}
