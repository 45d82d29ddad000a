import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { type OutputFile, writeAll } from './writing.js';

const digest = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

/** What earlier runs rendered into a folder: a file there, with a digest of each result. */
export class Ledger {
  readonly path: string;
  private readonly digests: Map<string, unknown>;
  private hasChanged = false;

  constructor(private readonly folder: string) {
    this.path = join(folder, '.xslt-rendered.json');
    try {
      this.digests = new Map(Object.entries(JSON.parse(readFileSync(this.path, 'utf8'))));
    } catch {
      this.digests = new Map();
    }
  }

  /** Whether a file is a result that nobody has edited since. */
  made(path: string): boolean {
    const noted = this.digests.get(this.nameOf(path));
    return noted !== undefined && noted === digest(readFileSync(path));
  }

  note({ path, bytes }: OutputFile): void {
    this.digests.set(this.nameOf(path), digest(bytes));
    this.hasChanged = true;
  }

  save(): void {
    const text = `${JSON.stringify(Object.fromEntries(this.digests), null, 2)}\n`;
    if (this.hasChanged) writeAll([{ path: this.path, bytes: Buffer.from(text) }]);
  }

  private nameOf(path: string): string {
    return relative(this.folder, path).replaceAll(sep, '/');
  }
}
