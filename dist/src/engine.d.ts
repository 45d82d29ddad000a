/** What TeaVM exports. The bundler points this at the engine that each file is built on. */
declare module '#engine' {
  export const newSettings: import('./bridge.js').SmallEngine['newSettings'];
  export const Pages: import('./bridge.js').SmallEngine['Pages'];
}
