import { newRenderer } from '#engine';
import type { Decoders } from './content.js';
import type { Renderer } from './engine.js';
import type { Platform } from './site.js';

/** Runs stylesheets in the thread that calls it, so nothing can end one that never does. */
export function inProcess(polyfill: string, decoders: Decoders): Platform {
  let renderer: Renderer | undefined;
  return {
    polyfill,
    decoders,
    render({ url, files, options }) {
      const given = new Map(files);
      renderer ??= newRenderer();
      return renderer.render(url, (address) => given.get(address), options);
    },
  };
}
