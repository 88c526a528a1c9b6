import { ftruncateSync, read, readSync, write, writeSync } from 'node:fs';
import { FileBucketError } from '../error.js';
import { FileHandle, type Location, type Reopened, systemFailure } from './file-handle.js';

/** Node refuses to move 2 GiB in one call. */
const MAX_CALL_BYTES = 2 ** 30;

let forgotten: FinalizationRegistry<FileHandle> | undefined;

type Transfer = (
  fd: number,
  bytes: Uint8Array,
  offset: number,
  length: number,
  position: number,
  done: (error: Error | null, count: number) => void,
) => void;

/**
 * Whole reads and writes at a position, with failures as `FileBucketError`.
 * The file is closed and removed if this object is collected first.
 */
export class ScratchFile {
  readonly handle: FileHandle;
  #length = 0;
  #bytesWritten = 0;

  constructor(source: Location | Reopened) {
    this.handle = new FileHandle(source);
    forgotten ??= new FinalizationRegistry((handle) => {
      handle.abandon();
      handle.close();
    });
    forgotten.register(this, this.handle, this);
  }

  /** How long the file is, unless something else has changed it. */
  get length(): number {
    return this.#length;
  }

  /** A running total, which tells whether a write that failed had changed the file. */
  get bytesWritten(): number {
    return this.#bytesWritten;
  }

  /** Fills `target[from..to]` from the file at `position`. */
  read(position: number, target: Uint8Array, from: number, to: number): void {
    while (from < to) {
      let count: number;
      try {
        count = readSync(this.handle.fd, target, from, Math.min(to - from, MAX_CALL_BYTES), position);
      } catch (cause) {
        throw this.#failure('read', cause, position);
      }
      if (count === 0) throw this.#cutShort(position);
      from += count;
      position += count;
    }
  }

  /** Writes `source[from..to]` at `position`. */
  write(position: number, source: Uint8Array, from: number, to: number): void {
    while (from < to) {
      let count: number;
      try {
        count = writeSync(this.handle.fd, source, from, Math.min(to - from, MAX_CALL_BYTES), position);
      } catch (cause) {
        throw this.#failure('write', cause, position);
      }
      this.#wrote(position, count);
      from += count;
      position += count;
    }
  }

  async readAsync(position: number, target: Uint8Array): Promise<void> {
    for (let done = 0; done < target.length;) {
      const count = await this.#transfer('read', read, position + done, target.subarray(done));
      if (count === 0) throw this.#cutShort(position + done);
      done += count;
    }
  }

  async writeAsync(position: number, source: Uint8Array): Promise<void> {
    for (let done = 0; done < source.length;) {
      const count = await this.#transfer('write', write, position + done, source.subarray(done));
      this.#wrote(position + done, count);
      done += count;
    }
  }

  resize(length: number): void {
    try {
      ftruncateSync(this.handle.fd, length);
    } catch (cause) {
      throw systemFailure(`resize ${this.handle.name} to ${length} bytes`, cause);
    }
    this.#length = length;
  }

  /** Call it once, with no read or write under way: the system gives the descriptor to the next file. */
  close(): void {
    forgotten?.unregister(this);
    this.handle.close();
  }

  #transfer(verb: string, call: Transfer, position: number, bytes: Uint8Array): Promise<number> {
    return new Promise((resolve, reject) => {
      call(this.handle.fd, bytes, 0, Math.min(bytes.length, MAX_CALL_BYTES), position, (error, count) => {
        if (error) reject(this.#failure(verb, error, position));
        else resolve(count);
      });
    });
  }

  #wrote(position: number, count: number): void {
    if (count === 0) throw this.#failure('write', new Error('the system took no bytes'), position);
    this.#bytesWritten += count;
    this.#length = Math.max(this.#length, position + count);
  }

  #failure(verb: string, cause: unknown, position: number): FileBucketError {
    return systemFailure(`${verb} ${this.handle.name}`, cause, position);
  }

  #cutShort(position: number): FileBucketError {
    const message = `Something has shortened ${this.handle.name}: byte ${position} is gone`;
    return new FileBucketError('corrupt', message, { position });
  }
}
