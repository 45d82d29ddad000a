/** The little that is used of the API for extensions. */
declare const chrome: {
  runtime: {
    sendMessage(url: string): Promise<import('./local-files.js').Answer>;
    onMessage: {
      addListener(
        listener: (
          url: string,
          sender: { url?: string },
          answer: (answer: import('./local-files.js').Answer) => void,
        ) => boolean,
      ): void;
    };
  };
};

declare module '#engine' {
  export const ExtensionPages: {
    start(
      settings: import('../bridge.js').Settings,
      placeholder: Element,
      inherit: typeof import('../page/inherit-encoding.js').inheritEncoding,
      readFile: ((url: string) => Promise<Uint8Array>) | null,
    ): void;
  };
}
