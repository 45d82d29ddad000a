// Runs a job in Understudy and in the browser's own XSLT. Each time covers parsing, compiling,
// transforming and building the result.
import { fileAt, urlOf } from '../engine/addresses.js';
import type { Files, Reference } from '../engine/job.js';
import { inFrame, parseXml } from './native-documents.js';
import { NativeFiles } from './native-files.js';

export interface Side {
  result: Document;
  milliseconds: number;
}

export interface Comparison {
  ours: Side;
  native: Side;
  /** Whether the browser may have been denied a file that it would get on a real site. */
  isApproximate: boolean;
}

async function runOurs(
  files: Files,
  stylesheet: string,
  source: string,
  references: Reference[],
): Promise<Side> {
  const { transform } = await import('xslt-understudy');
  const contents = new Map<string, ArrayBuffer>();
  for (const { url } of references) {
    const file = fileAt(url, files);
    if (file) contents.set(url, await new Blob([file]).arrayBuffer());
  }
  const start = performance.now();
  const { principalResult } = await transform({
    stylesheetLocation: stylesheet,
    sourceLocation: source,
    xsltVersion: '1.0',
    destination: 'document',
    loader: (url) => contents.get(url) ?? Promise.reject(new Error('missing')),
  });
  return { result: principalResult, milliseconds: performance.now() - start };
}

async function runNative(
  files: NativeFiles,
  stylesheet: string,
  source: string,
): Promise<Side | null> {
  let frame: HTMLIFrameElement | undefined;
  try {
    const addresses = [await files.module(stylesheet), files.document(source)];
    const start = performance.now();
    const [module, input] = await Promise.all(addresses.map(parseXml));
    if (!module || !input) return null;
    const parsed = performance.now();
    if (files.documents.length > 1) frame = await inFrame(input);
    const resumed = performance.now();
    const processor = new XSLTProcessor();
    processor.importStylesheet(module);
    const result = processor.transformToDocument(frame?.contentDocument ?? input);
    const milliseconds = parsed - start + (performance.now() - resumed);
    return result?.documentElement ? { result, milliseconds } : null;
  } catch {
    // Firefox throws where Chrome gives null.
    return null;
  } finally {
    frame?.remove();
    files.release();
  }
}

/**
 * Gives a comparison, or the reason why there is none. It runs on the main thread, where native
 * XSLT must, so call it only for a job that has succeeded in the worker.
 */
export async function compare(
  files: Files,
  sourcePath: string,
  references: Reference[],
): Promise<Comparison | string> {
  if (!('XSLTProcessor' in window))
    return 'This browser has no XSLT of its own to compare it with.';
  const stylesheet = references.find(({ isStylesheet }) => isStylesheet)?.url;
  if (!stylesheet) return 'The stylesheet is not a file of its own, so it was not compared.';
  const source = urlOf(sourcePath);
  const documents = references.filter(({ isStylesheet }) => !isStylesheet).map(({ url }) => url);
  const nativeFiles = new NativeFiles(files, documents);
  const native = await runNative(nativeFiles, stylesheet, source);
  if (!native)
    return 'This browser’s own XSLT gave no result here, so there is nothing to compare.';
  const ours = await runOurs(files, stylesheet, source, references);
  return { ours, native, isApproximate: nativeFiles.computesAddresses };
}
