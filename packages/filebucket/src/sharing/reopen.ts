/**
 * Each thread has a descriptor of its own for the file, because Node closes a worker's descriptors when it ends,
 * and a number that one thread has closed may be another file's by the time that the next one writes to it.
 */
import { closeSync, fstatSync, openSync, readdirSync, readlinkSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename } from 'node:path';
import { codeOf } from '@x/internal';
import { FileBucketError } from '../error.js';
import { type FileHandle, type Reopened, systemFailure } from '../file/file-handle.js';

/** Where the system lists a process's open files, by which even one without a name can be opened again. */
const DESCRIPTORS = process.platform === 'linux' ? '/proc/self/fd' : '/dev/fd';

/** How a thread finds the file, and knows it. The inode alone will not do: a removed file's goes to the next. */
export interface FileIdentity {
  readonly device: bigint;
  readonly inode: bigint;
  /** In nanoseconds, if the system keeps it. */
  readonly birth: bigint | undefined;
  /** The random name that a temporary file had, which Linux remembers. */
  readonly formerName: string | undefined;
  /** The descriptor of the thread that created it. */
  readonly fd: number;
  readonly path: string | undefined;
  readonly name: string;
}

export function identify({ fd, path, name }: FileHandle): FileIdentity {
  const { dev: device, ino: inode, birthtimeNs } = fstatSync(fd, { bigint: true });
  // Without times of birth, Node gives those of the last change. A folder that is in use shows which it is.
  const folder = statSync(tmpdir(), { bigint: true, throwIfNoEntry: false });
  const birth = folder?.birthtimeNs === folder?.ctimeNs ? undefined : birthtimeNs;
  const formerName = path === undefined && process.platform === 'linux' ? linkOf(fd) : undefined;
  return { device, inode, birth, formerName, fd, path, name };
}

function linkOf(fd: number): string {
  return basename(readlinkSync(`${DESCRIPTORS}/${fd}`));
}

function isSame(fd: number, { device, inode, birth, formerName }: FileIdentity): boolean {
  const { dev, ino, birthtimeNs } = fstatSync(fd, { bigint: true });
  if (dev !== device || ino !== inode) return false;
  return (
    (birth === undefined || birth === birthtimeNs) && (formerName === undefined || formerName === linkOf(fd))
  );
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
  throw new FileBucketError(
    'closed',
    `The bucket is closed, or every thread that had it open has ended: ${advice}`,
  );
}

function* candidatesFor({ path, fd }: FileIdentity): Generator<string> {
  if (path !== undefined) yield path;
  if (process.platform === 'win32') return;
  yield `${DESCRIPTORS}/${fd}`;
  for (const entry of readdirSync(DESCRIPTORS)) yield `${DESCRIPTORS}/${entry}`;
}

function openIfSame(path: string, identity: FileIdentity): number | undefined {
  let fd: number | undefined;
  try {
    const stats = statSync(path, { bigint: true });
    if (!stats.isFile() || stats.ino !== identity.inode) return undefined;
    fd = openSync(path, 'r+');
    if (isSame(fd, identity)) return fd;
  } catch (error) {
    if (fd !== undefined) closeSync(fd);
    // The descriptor or the name has just gone.
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'EBADF') return undefined;
    throw error;
  }
  closeSync(fd);
  return undefined;
}
