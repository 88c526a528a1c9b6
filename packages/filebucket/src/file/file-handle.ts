/** The life of a bucket's file: creating it safely, and seeing that it goes away. */
import { randomUUID } from 'node:crypto';
import { closeSync, fstatSync, lstatSync, openSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { codeOf, messageOf } from '@x/internal';
import { FileBucketError } from '../error.js';

export interface Location {
  path: string | undefined;
  directory: string | undefined;
  overwrite: boolean;
}

/** A file that another `FileHandle` created, and will remove. */
export interface Reopened {
  fd: number;
  path: string | undefined;
  name: string;
}

const OWNER_ONLY = 0o600;
const OUT_OF_SPACE = ['ENOSPC', 'EDQUOT', 'EFBIG'];

/** Wraps a failed system call. `action` completes "Cannot …". */
export function systemFailure(action: string, cause: unknown, position?: number): FileBucketError {
  const code = OUT_OF_SPACE.includes(codeOf(cause) ?? '') ? 'full' : 'io';
  const place = position === undefined ? '' : ` at byte ${position}`;
  return new FileBucketError(code, `Cannot ${action}${place}: ${messageOf(cause)}`, { position, cause });
}

/**
 * Always makes a new file. To truncate an old one instead would follow links, keep its permissions, and
 * crash whoever has it mapped.
 */
function create(path: string, overwrite: boolean): number {
  try {
    if (overwrite && lstatSync(path, { throwIfNoEntry: false })?.isFile()) unlinkSync(path);
    return openSync(path, 'wx+', OWNER_ONLY);
  } catch (cause) {
    if (codeOf(cause) !== 'EEXIST') throw systemFailure(`create ${path}`, cause);
    const advice = overwrite ? 'only a regular file is overwritten' : 'pass overwrite: true to replace it';
    throw new FileBucketError('exists', `${path} already exists; ${advice}`, { cause });
  }
}

export function temporaryPath(directory = tmpdir()): string {
  return join(directory, `filebucket-${randomUUID()}`);
}

/** The files that still have a name. */
const linked = new Set<FileHandle>();

function unlinkAll(): void {
  for (const handle of linked) handle.abandon();
}

/** An open file that is removed when it is closed or the process exits. */
export class FileHandle {
  readonly fd: number;
  /** Absolute, so that a change of working directory does no harm. */
  readonly path: string | undefined;
  /** What messages call the file. */
  readonly name: string;

  constructor(source: Location | Reopened) {
    if ('fd' in source) {
      ({ fd: this.fd, path: this.path, name: this.name } = source);
      return;
    }
    const { path, directory = tmpdir(), overwrite } = source;
    const target = resolve(path ?? temporaryPath(directory));
    this.fd = create(target, overwrite);
    this.path = path === undefined ? undefined : target;
    this.name = this.path ?? `the temporary file in ${directory}`;
    if (path !== undefined) {
      if (linked.size === 0) process.on('exit', unlinkAll);
      linked.add(this);
      return;
    }
    try {
      unlinkSync(target);
    } catch (cause) {
      closeSync(this.fd);
      throw systemFailure(`remove ${target}`, cause);
    }
  }

  /** Removes the name, unless another file has taken it. Reads and writes go on working. */
  unlink(): void {
    if (this.path === undefined || !linked.delete(this)) return;
    if (linked.size === 0) process.off('exit', unlinkAll);
    try {
      const ours = fstatSync(this.fd, { bigint: true });
      const named = lstatSync(this.path, { bigint: true, throwIfNoEntry: false });
      if (named?.ino === ours.ino && named.dev === ours.dev) unlinkSync(this.path);
    } catch (cause) {
      throw systemFailure(`remove ${this.path}`, cause);
    }
  }

  /** Like `unlink`, for when nobody is left to hear of a failure. */
  abandon(): void {
    try {
      this.unlink();
    } catch (error) {
      process.emitWarning(messageOf(error));
    }
  }

  close(): void {
    try {
      closeSync(this.fd);
    } catch {
      // The descriptor is released all the same, and a late write error is about data that is being discarded.
    }
  }
}
