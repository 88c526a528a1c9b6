import { damagedError } from '../error.js';
import { RETIRED } from './control.js';
import type { Placement } from './placement.js';
import type { SharedStorage } from './shared-storage.js';
import type { SharedWriter } from './shared-writer.js';

type Value = Uint8Array<ArrayBuffer>;

/** A read that writers have spoilt this many times takes their lock, so that it cannot starve. */
const TRIES_WITHOUT_LOCK = 8;
const SPOILT = null;

/** Values up to this length reach the caller's array through one that is kept. */
const SCRATCH_BYTES = 64 * 1024;
let scratch: Value | undefined;

/**
 * Reads without a lock. The blocks may be given to another value meanwhile, so no bytes and no failure count
 * until the record proves to have been in the index throughout.
 */
export class SharedReader {
  readonly #storage: SharedStorage;
  readonly #writer: SharedWriter;

  constructor(storage: SharedStorage, writer: SharedWriter) {
    this.#storage = storage;
    this.#writer = writer;
  }

  /** @param mayBorrow Allows a result that is valid only until the next read in this thread. */
  read(key: string, mayBorrow = false): Value | undefined {
    for (let tries = 0; tries < TRIES_WITHOUT_LOCK; tries++) {
      const value = this.#try(key, mayBorrow);
      if (value !== SPOILT) return value;
    }
    return this.#writer.exclusively(() => this.read(key, mayBorrow));
  }

  async readAsync(key: string): Promise<Value | undefined> {
    const { control, index, window, file, space } = this.#storage;
    for (let tries = 0; tries < TRIES_WITHOUT_LOCK; tries++) {
      const retired = control.load(RETIRED);
      const record = index.get(key);
      if (record === undefined) return undefined;
      const position = record.start * space.blockSize;
      window.catchUp();
      // The window may move during a wait, and what is in it needs no disk.
      if (window.overlaps(position, record.length)) {
        const value = this.#try(key, false);
        if (value !== SPOILT) return value;
        continue;
      }
      try {
        const value = await file.readAsync(position, record.length);
        if (this.#isCurrent(key, record, retired)) return this.#verified(key, record, value);
      } catch (error) {
        if (this.#isCurrent(key, record, retired)) throw error;
      }
    }
    return this.#writer.whenFree(() => this.read(key));
  }

  #try(key: string, mayBorrow: boolean): Value | undefined | typeof SPOILT {
    const { control, index, window, space } = this.#storage;
    const retired = control.load(RETIRED);
    const record = index.get(key);
    if (record === undefined) return undefined;
    const position = record.start * space.blockSize;
    window.catchUp();
    let value: Value;
    try {
      value = this.#copy(position, record.length, mayBorrow);
    } catch (error) {
      if (this.#isSound(key, record, retired)) throw error;
      return SPOILT;
    }
    return this.#isSound(key, record, retired) ? this.#verified(key, record, value) : SPOILT;
  }

  #copy(position: number, length: number, mayBorrow: boolean): Value {
    const { file, mapping } = this.#storage;
    try {
      if (!mayBorrow || length > SCRATCH_BYTES) return file.read(position, length);
      const value = (scratch ??= new Uint8Array(SCRATCH_BYTES)).subarray(0, length);
      file.readInto(position, value);
      return value;
    } finally {
      mapping?.leave();
    }
  }

  #isSound(key: string, record: Placement, retired: number): boolean {
    const { control, window, space } = this.#storage;
    control.fence();
    if (window.overlaps(record.start * space.blockSize, record.length) && window.hasMoved) return false;
    return this.#isCurrent(key, record, retired);
  }

  /** Whether the record's blocks have been its own since `RETIRED` had this count. */
  #isCurrent(key: string, record: Placement, retired: number): boolean {
    const storage = this.#storage;
    if (storage.control.load(RETIRED) === retired && !storage.control.isClosed) return true;
    storage.checkOpen();
    return storage.index.get(key)?.serial === record.serial;
  }

  #verified(key: string, record: Placement, value: Value): Value {
    const { checksum, space, disk } = this.#storage;
    if (checksum(value) === record.checksum) return value;
    throw damagedError(key, record.start * space.blockSize, disk.handle.name);
  }
}
