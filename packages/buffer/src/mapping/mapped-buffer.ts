import { checkInteger, checkOptions } from '@x/internal';
import { ByteBuffer } from '../buffer/byte-buffer.js';
import type { Bytes } from '../bytes.js';
import { type ByteSource, type Named, type SeekAnchor, seekTarget } from '../conduit/channel.js';
import { FileConduit } from '../file/file-conduit.js';
import { IOError } from '../io-error.js';
import { mapFile, type Mapping } from './mapping.js';

/** Options of `MappedBuffer.open`. */
export interface MappedBufferOptions {
  /** Share the pages with the file, so that writes reach it. Default: false. */
  writable?: boolean | undefined;
  /** Where the mapping starts in the file; any byte. Default: 0. */
  offset?: number | undefined;
  /** How many bytes to map: at most 4 GiB, all within the file. Default: the rest of the file. */
  length?: number | undefined;
}

/**
 * A file mapped into memory. All of it is content: reads and writes both happen at `position`, and `limit`
 * stays at `capacity`. Views are valid until `close`, which empties them.
 *
 * As with any mmap, the process dies if it touches a page that another process has truncated away.
 * @example
 * ```ts
 * import { MappedBuffer } from '@x/buffer/mapped';
 * import { FileConduit } from '@x/buffer/node';
 *
 * FileConduit.open('word.txt', 'w').writeAll('hello').close();
 * const mapped = MappedBuffer.open('word.txt', { offset: 1 });
 * console.log(mapped.toString()); // => ello
 * mapped.close();
 * ```
 */
export class MappedBuffer extends ByteBuffer {
  readonly #file: Named;
  readonly #start: number;
  readonly #readOnly: boolean;
  #mapping: Mapping | undefined;

  private constructor(file: FileConduit, { writable = false, offset = 0, length }: MappedBufferOptions) {
    super(0);
    this.#file = { name: file.name, path: file.path };
    this.#start = offset;
    this.#readOnly = !writable;
    // Copy-on-write rather than read-only pages: a write through a view must not be a segmentation fault.
    this.#mapping = mapFile(file, offset, length, writable);
    super.assign(this.#mapping.bytes);
  }

  /**
   * Maps an existing file. A conduit is neither moved nor closed, and may be closed at once; to be mapped
   * `writable`, it must be open for both reading and writing.
   * @throws RangeError for a range outside the file or over 4 GiB; IOError `unsupported` on other systems
   * than Linux and macOS, or without koffi.
   */
  static open(file: string | URL | FileConduit, options: MappedBufferOptions = {}): MappedBuffer {
    checkOptions(options);
    if (file instanceof FileConduit) return new MappedBuffer(file, options);
    const conduit = FileConduit.open(file, options.writable ? 'r+' : 'r');
    try {
      return new MappedBuffer(conduit, options);
    } finally {
      conduit.close();
    }
  }

  /** The path it was opened by. */
  get path(): string | undefined {
    return this.#file.path;
  }

  /** False once closed. */
  get isAlive(): boolean {
    return this.#mapping !== undefined;
  }

  /** The bytes from `position` to the end; none if read-only. */
  override get writable(): number {
    return this.#readOnly ? 0 : this.readable;
  }

  /** Where `position` lies in the file. */
  override get offset(): number {
    return this.#start + super.offset;
  }

  /** The same as `offset`, since reads and writes share one position. */
  override get writeOffset(): number {
    return this.offset;
  }

  /** Moves `position` back to the mark. What was written there stays in the file until it is written over. */
  override rollbackWrite(mark: number): boolean {
    this.rollbackRead(mark);
    return true;
  }

  override get limit(): number {
    return this.capacity;
  }

  override set limit(_index: number) {
    throw this.#fixed('limit');
  }

  override get conduit(): undefined {
    return undefined;
  }

  override set conduit(_conduit: undefined) {
    throw this.#fixed('conduit');
  }

  /** Moves `position` to `offset` bytes from the anchor, within the mapping, and returns it. */
  override seek(offset: number, anchor: SeekAnchor = 'start'): number {
    this.assertOpen();
    this.position = seekTarget(offset, anchor, this.position, () => this.capacity);
    return this.position;
  }

  /** Checks that `byteCount` bytes can be written at `position`, and returns it. */
  override reserve(byteCount: number): number {
    if (byteCount >>> 0 !== byteCount || byteCount >= this.writable) this.#assertRoom(byteCount);
    return this.position;
  }

  /** Moves `position` past the bytes just written. */
  override commit(byteCount: number): this {
    this.position = this.reserve(byteCount) + byteCount;
    return this;
  }

  override fill(source?: ByteSource): number | null {
    this.#assertRoom(1);
    return super.fill(source);
  }

  /** Throws: the backing array is the file. */
  override assign(_bytes: Bytes, _readable?: number): never {
    throw this.#fixed('backing array');
  }

  /** Throws: a mapping cannot lengthen its file. */
  override grow(_byteCount: number): never {
    throw this.#fixed('capacity');
  }

  /** Does nothing. */
  override clear(): this {
    return this;
  }

  /** Does nothing. */
  override compact(): this {
    return this;
  }

  /** Waits until the storage device has the changes (msync). Other processes see them without it. */
  override flush(): this {
    this.assertOpen();
    if (!this.#readOnly) this.#mapping?.sync();
    return this;
  }

  /** Unmaps the file, and empties every view of it. Changes are kept, though not flushed. */
  override close(): void {
    const mapping = this.#mapping;
    this.#mapping = undefined;
    this.markClosed();
    mapping?.unmap();
  }

  /** @internal */
  protected override get owner(): Named {
    return this.#file;
  }

  #assertRoom(wanted: number): void {
    this.assertOpen();
    checkInteger('byteCount', wanted);
    const { name, path } = this.#file;
    if (this.#readOnly) {
      throw new IOError('unsupported', `${name}: mapped read-only; open it with { writable: true }`, {
        path,
      });
    }
    if (wanted <= this.writable) return;
    const { offset } = this;
    const message = `${name}: no room for ${wanted} bytes at byte ${offset}: the mapping has ${this.writable} left`;
    throw new IOError('overflow', message, { path, offset, wanted });
  }

  #fixed(part: string): TypeError {
    return new TypeError(`the ${part} of a MappedBuffer cannot be changed`);
  }
}
