// Writes a set of files so that a failure leaves the old ones as they were.
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { causeOf, realPath } from '../node/files.js';
import { shown } from './report.js';
import { descriptorOf, isStream, writeFully } from './streams.js';

export interface OutputFile {
  path: string;
  bytes: Uint8Array;
}

/** A write that has been prepared. */
interface Change {
  finish(): void;
  undo(): void;
}

let drafts = 0;

export function writeAll(files: OutputFile[]): void {
  const pending = new Map<OutputFile, Change>();
  try {
    for (const file of files.filter(({ path }) => !isStream(path)))
      attempt(file, () => pending.set(file, prepare(realPath(file.path), file.bytes)));
    // What goes to a stream cannot be taken back, so it waits until the files are sure.
    for (const file of files) if (!pending.has(file)) attempt(file, () => send(file));
    for (const [file, change] of pending) {
      attempt(file, change.finish);
      pending.delete(file);
    }
  } finally {
    for (const change of [...pending.values()].reverse()) change.undo();
  }
}

function attempt({ path }: OutputFile, write: () => unknown): void {
  try {
    write();
  } catch (error) {
    throw new Error(`cannot write ${shown(path)}: ${causeOf(error)}`);
  }
}

function send({ path, bytes }: OutputFile): void {
  const descriptor = descriptorOf(path);
  if (descriptor === undefined) fs.writeFileSync(path, bytes);
  else writeFully(descriptor, bytes);
}

/** A finished copy takes a file's place at one stroke, but not for its other names. */
function prepare(path: string, bytes: Uint8Array): Change {
  const present = fs.statSync(path, { throwIfNoEntry: false });
  if (!present) {
    fs.mkdirSync(dirname(path), { recursive: true });
    return draft(path, bytes);
  }
  fs.accessSync(path, fs.constants.W_OK);
  if (present.nlink > 1) return overwrite(path, bytes);
  try {
    return draft(path, bytes, present);
  } catch (error) {
    // The folder is not ours to write in, or the file's owner is not ours to give.
    if (!['EACCES', 'EPERM', 'EINVAL', 'EROFS'].includes(`${(error as { code?: string }).code}`))
      throw error;
    return overwrite(path, bytes);
  }
}

function draft(path: string, bytes: Uint8Array, like?: fs.Stats): Change {
  const copy = join(dirname(path), `.xslt-${process.pid}-${drafts++}.tmp`);
  const undo = () => fs.rmSync(copy, { force: true });
  const file = fs.openSync(copy, 'wx', like ? 0o600 : 0o666);
  try {
    if (like) fs.fchownSync(file, like.uid, like.gid);
    fs.writeFileSync(file, bytes);
    if (like) fs.fchmodSync(file, like.mode);
  } catch (error) {
    undo();
    throw error;
  } finally {
    fs.closeSync(file);
  }
  return { finish: () => fs.renameSync(copy, path), undo };
}

/** The file is not shortened until the end, so the old bytes keep their room on a full disk. */
function overwrite(path: string, bytes: Uint8Array): Change {
  const old = fs.readFileSync(path);
  const put = (content: Uint8Array) => fs.writeFileSync(path, content, { flag: 'r+' });
  const undo = () => {
    try {
      fs.truncateSync(path, old.length);
      put(old);
    } catch {
      // This stops where the new bytes stopped, and the failure to report is theirs.
    }
  };
  try {
    put(bytes);
  } catch (error) {
    undo();
    throw error;
  }
  return { finish: () => fs.truncateSync(path, bytes.length), undo };
}
