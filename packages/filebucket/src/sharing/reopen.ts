/**
 * Each thread has a descriptor of its own for the file, because Node closes a worker's descriptors when it ends,
 * and a number that one thread has closed may be another file's by the time that the next one writes to it.
 */
import { randomUUID } from 'node:crypto';
import { closeSync, fstatSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { codeOf } from '@x/internal';
import { FileBucketError } from '../error.js';
import { type Reopened, systemFailure } from '../file/file-handle.js';
import type { ScratchFile } from '../file/scratch-file.js';

/** Where the system lists a process's open files, by which even one without a name can be opened again. */
const DESCRIPTORS = process.platform === 'linux' ? '/proc/self/fd' : '/dev/fd';

/** How a thread finds the file, and knows it. */
export interface FileIdentity {
  /** Random, and the first bytes of the file: the number of a removed file is soon given to another. */
  readonly token: string;
  readonly inode: bigint;
  /** The descriptor of the thread that created it. */
  readonly fd: number;
  readonly path: string | undefined;
  readonly name: string;
}

/** Writes a token to the first block of a new file. */
export function identify(disk: ScratchFile): FileIdentity {
  const token = randomUUID();
  disk.write(0, Buffer.from(token), 0, token.length);
  const { fd, path, name } = disk.handle;
  return { token, inode: fstatSync(fd, { bigint: true }).ino, fd, path, name };
}

/** @throws FileBucketError `closed` if no thread has the file open any more; `io`. */
export function reopen(identity: FileIdentity): Reopened {
  const { path, name } = identity;
  try {
    for (const candidate of candidatesFor(identity)) {
      const fd = openIfSame(candidate, identity);
      if (fd !== undefined) return { fd, path, name };
    }
  } catch (cause) {
    throw systemFailure(`open ${name} in this thread`, cause);
  }
  const advice = 'create it in a thread that stays, or call from() before the one that created it ends';
  throw new FileBucketError('closed', `The bucket is closed, or every thread that had it open has ended: ${advice}`);
}

function* candidatesFor({ path, fd }: FileIdentity): Generator<string> {
  if (path !== undefined) yield path;
  if (process.platform === 'win32') return;
  yield `${DESCRIPTORS}/${fd}`;
  for (const entry of readdirSync(DESCRIPTORS)) yield `${DESCRIPTORS}/${entry}`;
}

function openIfSame(path: string, { inode, token }: FileIdentity): number | undefined {
  let fd: number | undefined;
  try {
    const stats = statSync(path, { bigint: true });
    if (!stats.isFile() || stats.ino !== inode) return undefined;
    fd = openSync(path, 'r+');
    const start = Buffer.alloc(token.length);
    readSync(fd, start, 0, start.length, 0);
    if (start.toString() === token) return fd;
  } catch (error) {
    if (fd !== undefined) closeSync(fd);
    // The descriptor or the name has just gone.
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'EBADF') return undefined;
    throw error;
  }
  closeSync(fd);
  return undefined;
}
