import type { XSLTProcessorConstructor } from './xslt-processor.js';

// Installing over the native class must not change the answer about it.
const Native = globalThis.XSLTProcessor as typeof XSLTProcessor | undefined;

/** Whether the browser has an `XSLTProcessor` of its own, and it works. */
export function isNativeXSLTSupported(): boolean {
  try {
    if (!Native || !`${Native}`.includes('[native code]')) return false;
    const sheet = document.implementation.createDocument(null, 'works');
    sheet.documentElement.setAttributeNS(
      'http://www.w3.org/1999/XSL/Transform',
      'xsl:version',
      '1.0',
    );
    const processor = new Native();
    processor.importStylesheet(sheet);
    return processor.transformToDocument(sheet).documentElement.localName === 'works';
  } catch {
    return false;
  }
}

/** Returns whether it installed the class. */
export function install(value: XSLTProcessorConstructor, force: boolean): boolean {
  if (!force && isNativeXSLTSupported()) return false;
  Object.defineProperty(globalThis, 'XSLTProcessor', {
    value,
    writable: true,
    configurable: true,
    enumerable: false,
  });
  return true;
}
