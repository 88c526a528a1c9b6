import { MappedBuffer } from '@x/buffer/mapped';
import { FileConduit } from '@x/buffer/node';
import { messageOf } from '@x/internal';
import { FileBucketError } from '../error.js';
import type { ScratchFile } from './scratch-file.js';

/** The file is mapped in segments, since a view cannot pass 4 GiB and growth should remap little. */
const SEGMENT_BYTES = 64 * 1024 * 1024;
/** Mapping a segment costs about as much as this many plain reads. */
const READS_PER_MAPPING = 32;
/** Replacing a mapping costs one plain read more for each this many bytes, in page faults. */
const BYTES_PER_READ = 16 * 1024;

/** Borrowed bytes of the file, valid until the next call to the mapping. */
export interface View {
  readonly position: number;
  readonly bytes: Uint8Array;
}

class Segment implements View {
  readonly position: number;
  bytes: Uint8Array = new Uint8Array(0);
  misses = 0;
  #mapped: MappedBuffer | undefined;

  constructor(position: number) {
    this.position = position;
  }

  map(file: FileConduit, length: number): void {
    this.unmap();
    // Nothing is written through it. Writable means shared, and only a shared mapping must show later writes.
    this.#mapped = MappedBuffer.open(file, { writable: true, offset: this.position, length });
    this.bytes = this.#mapped.peek() ?? this.bytes;
  }

  unmap(): void {
    this.misses = 0;
    this.bytes = new Uint8Array(0);
    this.#mapped?.close();
    this.#mapped = undefined;
  }
}

let forgotten: FinalizationRegistry<Segment[]> | undefined;

/** Maps the parts of a growing file that are read often enough to repay it. */
export class FileMapping {
  readonly #disk: ScratchFile;
  readonly #conduit: FileConduit;
  readonly #segments: Segment[] = [];

  /** @throws FileBucketError `unsupported` without koffi, or on a system that it cannot map files on. */
  constructor(disk: ScratchFile) {
    this.#disk = disk;
    this.#conduit = FileConduit.from(disk.handle.fd, { name: disk.handle.name });
    try {
      MappedBuffer.open(this.#conduit, { length: 0 }).close();
    } catch (cause) {
      throw new FileBucketError('unsupported', `Cannot use mapped: true: ${messageOf(cause)}`, { cause });
    }
    // A mapping that outlived its bucket would keep the file's space from the system.
    forgotten ??= new FinalizationRegistry((segments) => segments.forEach((segment) => segment.unmap()));
    forgotten.register(this, this.#segments);
  }

  /** A view that includes these bytes of the file, or `undefined` if they are to be read by a system call. */
  viewOver(position: number, length: number): View | undefined {
    const number = Math.floor(position / SEGMENT_BYTES);
    const segments = this.#segments;
    while (segments.length <= number) segments.push(new Segment(segments.length * SEGMENT_BYTES));
    const segment = segments[number];
    const end = position + length - segment.position;
    return end <= segment.bytes.length || this.#extend(segment, end) ? segment : undefined;
  }

  /** Call it before the file is cut at `position`. */
  unmapFrom(position: number): void {
    for (const segment of this.#segments.splice(Math.floor(position / SEGMENT_BYTES))) segment.unmap();
  }

  #extend(segment: Segment, end: number): boolean {
    if (end > SEGMENT_BYTES) return false;
    if (++segment.misses < READS_PER_MAPPING + segment.bytes.length / BYTES_PER_READ) return false;
    try {
      segment.map(this.#conduit, Math.min(SEGMENT_BYTES, this.#disk.length - segment.position));
    } catch {
      // Out of address space, or the file has been cut. A plain read gives the value, or the right error.
    }
    return end <= segment.bytes.length;
  }
}
