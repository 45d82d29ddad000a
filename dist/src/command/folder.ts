import { extname, join, relative, resolve } from 'node:path';
import { isInside, realPath } from '../node/files.js';
import type { Delivered } from '../transform/engine.js';
import { encode } from './encoding.js';
import { Ledger } from './ledger.js';
import { refuseToReplace, replacesSomething, resultFiles } from './output.js';
import { findFiles, isPage } from './pages.js';
import { count, say, sayError, shown } from './report.js';
import { Runner } from './runner.js';
import { print } from './streams.js';
import { type Flags, refuseFlags, UsageError } from './usage.js';
import { type OutputFile, writeAll } from './writing.js';

function extensionOf({ method, root }: Delivered): string {
  return { html: '.html', text: '.txt', xml: root === 'svg' ? '.svg' : '.xml' }[method];
}

/** Renders every page of a folder tree, and goes on past those that fail. Returns whether none did. */
export async function renderFolder(
  folder: string,
  stylesheet: string | undefined,
  flags: Flags,
): Promise<boolean> {
  const outDir = flags['out-dir'];
  if (outDir === undefined)
    throw new UsageError(`${folder} is a folder; say where its pages go with --out-dir`);
  refuseFlags(flags, ['output', 'json'], 'a folder');
  const runner = new Runner(flags, flags.root ?? folder);
  if (stylesheet !== undefined) await runner.compile(stylesheet, true);

  const isEarlierOutput = (path: string) => isInside(path, outDir) && !isInside(folder, outDir);
  const { paths, unreadable } = findFiles(
    folder,
    (path) =>
      ((stylesheet !== undefined && /\.xml$/i.test(path)) || isPage(path)) &&
      !isEarlierOutput(path),
  );
  const ledger = new Ledger(outDir);
  const claims = new Claims(paths, ledger);
  let rendered = 0;
  for (const [index, page] of paths.entries()) {
    const progress = `[${index + 1}/${paths.length}] ${shown(page)}`;
    const stem = join(outDir, relative(folder, page.slice(0, page.length - extname(page).length)));
    try {
      const { results, isTrusted } = await runner.run(resolve(page), resolve(`${stem}.html`), true);
      const [principal, ...others] = results;
      const main = { path: stem + extensionOf(principal), bytes: encode(principal) };
      writePage(claims.take([main, ...resultFiles(others, outDir)], page), isTrusted, ledger);
      rendered++;
      say(`${progress} -> ${shown(main.path)}`);
    } catch (error) {
      say(`${progress} failed`);
      sayError(error, shown(page));
    }
  }
  ledger.save();
  const failed = paths.length - rendered + unreadable;
  if (paths.length === 0) say(`${folder}: no file here has an <?xml-stylesheet?> for XSLT`);
  print(`rendered ${count(rendered, 'page')} to ${outDir}; ${failed} failed\n`);
  return failed === 0 && rendered > 0;
}

function writePage(files: OutputFile[], isTrusted: boolean, ledger: Ledger): void {
  const foreign = files.filter((file) => replacesSomething(file) && !ledger.made(file.path));
  if (!isTrusted) foreign.forEach(refuseToReplace);
  writeAll(files);
  for (const file of files) ledger.note(file);
  for (const { path } of foreign)
    say(`warning: replaced ${shown(path)}, which this command did not make`);
}

/** Keeps a result from replacing a source, or another page's result. */
class Claims {
  private readonly holders = new Map<string, string>();

  constructor(sources: string[], ledger: Ledger) {
    this.holders.set(realPath(ledger.path), 'the list of results');
    for (const source of sources) this.holders.set(realPath(source), 'a source');
  }

  take(files: OutputFile[], page: string): OutputFile[] {
    for (const { path } of files) {
      const holder = this.holders.get(realPath(path));
      if (holder) throw new Error(`XTDE1490 ${shown(path)} is ${holder}, and is not replaced`);
    }
    for (const { path } of files) this.holders.set(realPath(path), `the result of ${shown(page)}`);
    return files;
  }
}
