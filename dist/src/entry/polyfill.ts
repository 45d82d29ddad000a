// xslt-understudy/polyfill. Importing it changes no global.
import { install } from '../install.js';
import { settings } from '../settings.js';
import type { Limits } from '../types.js';
import { defineXSLTProcessor, type XSLTProcessor as Processor } from '../xslt-processor.js';

export { isNativeXSLTSupported } from '../install.js';
export { type RenderOptions, renderXML } from '../pages.js';
export type { Limits, XdmError } from '../types.js';
export type { StylesheetLoader } from '../xslt-processor.js';

export type XSLTProcessor = Processor;
export const XSLTProcessor = defineXSLTProcessor(settings);

/** Sets the global `XSLTProcessor` if native XSLT is absent or broken. Returns whether it did. */
export function installGlobal(force = false): boolean {
  return install(XSLTProcessor, force);
}

export function setLimits(limits: Limits): void {
  settings.setLimits(limits);
}
