import { blankBytes, copyOfRange } from '../value-bytes.js';
import type { FileMapping } from './file-mapping.js';
import type { ScratchFile } from './scratch-file.js';
import { WINDOW_BYTES, WriteWindow } from './write-window.js';

const MAX_BUFFERED_APPEND = WINDOW_BYTES / 4;

/** The indices from and to of a stretch of a value. */
type Part = [from: number, to: number];

/**
 * A file with a write buffer in front and, optionally, a mapping to read through.
 *
 * The buffer is a window on the file. A byte inside the window lives in the buffer alone, and any other
 * byte on disk, so a buffer that a full disk cannot take goes on serving reads and rewrites.
 */
export class BufferedFile {
  readonly #disk: ScratchFile;
  readonly #mapping: FileMapping | undefined;
  readonly #window: WriteWindow;

  constructor(disk: ScratchFile, mapping: FileMapping | undefined, window = new WriteWindow()) {
    this.#window = window;
    this.#disk = disk;
    this.#mapping = mapping;
  }

  /** Writes a value at the end of the space in use, where it takes `span` bytes with its padding. */
  append(position: number, bytes: Uint8Array, span: number): void {
    const follows = position === this.#window.end && position + span <= this.#window.start + WINDOW_BYTES;
    if (span > MAX_BUFFERED_APPEND || !(follows || this.#moveWindow(position))) {
      this.#disk.write(position, bytes, 0, bytes.length);
      return;
    }
    this.#window.bytes.set(bytes, position - this.#window.start);
    this.#window.endAt(position + span);
  }

  /** If this fails, the buffer is unchanged. */
  write(position: number, bytes: Uint8Array): void {
    if (!this.#window.overlaps(position, bytes.length)) {
      this.#disk.write(position, bytes, 0, bytes.length);
      return;
    }
    for (const [from, to] of this.#partsOnDisk(position, bytes.length)) {
      this.#disk.write(position + from, bytes, from, to);
    }
    this.#copyToBuffer(position, bytes);
  }

  /** The bytes at `position`, in a new array. */
  read(position: number, length: number): Uint8Array<ArrayBuffer> {
    const view = this.#window.overlaps(position, length)
      ? undefined
      : this.#mapping?.viewOver(position, length);
    if (view !== undefined) {
      const from = position - view.position;
      return copyOfRange(view.bytes, from, from + length);
    }
    const bytes = blankBytes(length);
    this.#readUnmapped(position, bytes);
    return bytes;
  }

  readInto(position: number, target: Uint8Array): void {
    const { length } = target;
    const view = this.#window.overlaps(position, length)
      ? undefined
      : this.#mapping?.viewOver(position, length);
    if (view === undefined) this.#readUnmapped(position, target);
    else target.set(view.bytes.subarray(position - view.position, position - view.position + length));
  }

  /** Reads a stretch of several records. Padding that was never written is left as it is in `target`. */
  readRun(position: number, target: Uint8Array): void {
    for (const [from, to] of this.#partsOnDisk(position, target.length)) {
      this.#disk.read(position + from, target, from, Math.min(to, this.#disk.length - position));
    }
    this.#copyFromBuffer(position, target);
  }

  // The window may move while the next two wait, so they settle what lies where before they do. It cannot
  // come to cover their bytes, since it grows only over blocks that were free.

  /** Never through the mapping, where a page fault would block the thread. */
  async readAsync(position: number, length: number): Promise<Uint8Array<ArrayBuffer>> {
    const bytes = blankBytes(length);
    this.#copyFromBuffer(position, bytes);
    for (const [from, to] of this.#partsOnDisk(position, length)) {
      await this.#disk.readAsync(position + from, bytes.subarray(from, to));
    }
    return bytes;
  }

  async writeAsync(position: number, bytes: Uint8Array): Promise<void> {
    this.#copyToBuffer(position, bytes);
    for (const [from, to] of this.#partsOnDisk(position, bytes.length)) {
      await this.#disk.writeAsync(position + from, bytes.subarray(from, to));
    }
  }

  /** Forgets what is buffered from `position` on. Call it whenever the space in use comes to end there. */
  discardFrom(position: number): void {
    if (position < this.#window.start) this.#window.restartAt(position);
    else if (position < this.#window.end) this.#window.endAt(position);
  }

  /** Gives everything from `position` on back to the system. */
  truncate(position: number): void {
    this.discardFrom(position);
    if (position >= this.#disk.length) return;
    this.#mapping?.unmapFrom(position);
    this.#disk.resize(position);
  }

  close(): void {
    this.#mapping?.unmapFrom(0);
    this.#disk.close();
  }

  /** Flushes the buffer and starts it afresh at `position`. Returns false, with no change, if the disk refuses. */
  #moveWindow(position: number): boolean {
    try {
      this.#disk.write(this.#window.start, this.#window.bytes, 0, this.#window.end - this.#window.start);
    } catch {
      // A full disk still takes a value where a removed one lay. If not, that write gives the error.
      return false;
    }
    this.#window.restartAt(position);
    return true;
  }

  #readUnmapped(position: number, target: Uint8Array): void {
    if (!this.#window.overlaps(position, target.length)) {
      this.#disk.read(position, target, 0, target.length);
      return;
    }
    for (const [from, to] of this.#partsOnDisk(position, target.length)) {
      this.#disk.read(position + from, target, from, to);
    }
    this.#copyFromBuffer(position, target);
  }

  #partInBuffer(position: number, length: number): Part {
    return [Math.max(this.#window.start - position, 0), Math.min(this.#window.end - position, length)];
  }

  #partsOnDisk(position: number, length: number): Part[] {
    if (!this.#window.overlaps(position, length)) return [[0, length]];
    const [from, to] = this.#partInBuffer(position, length);
    return [
      [0, from],
      [to, length],
    ];
  }

  #copyToBuffer(position: number, source: Uint8Array): void {
    const [from, to] = this.#partInBuffer(position, source.length);
    if (from < to) this.#window.bytes.set(source.subarray(from, to), position + from - this.#window.start);
  }

  #copyFromBuffer(position: number, target: Uint8Array): void {
    const [from, to] = this.#partInBuffer(position, target.length);
    const shift = position - this.#window.start;
    if (from < to) target.set(this.#window.bytes.subarray(shift + from, shift + to), from);
  }
}
