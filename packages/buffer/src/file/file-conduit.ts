import type { BigIntStats } from 'node:fs';
import { checkInteger, checkOptions, isUrl, toBytes, wrongType } from '@x/internal';
import type { Bytes } from '../bytes.js';
import { type SeekAnchor, seekTarget } from '../conduit/channel.js';
import { Conduit } from '../conduit/conduit.js';
import { IOError } from '../io-error.js';
import { type Access, accessOf, type FileFlags } from './flags.js';
import { assertMayCut } from './mapped-files.js';
import { systemCodeOf, systemError } from './system-error.js';

// Importing node:fs would load its streams and promises too, which costs a short program milliseconds.
const fs = /* @__PURE__ */ process.getBuiltinModule('node:fs');

/** Options of `FileConduit.open`. */
export interface FileOptions {
  /** The permissions of a file that is created, before the umask. Default: 0o666. */
  mode?: number | undefined;
}

/** Options of `FileConduit.from`. */
export interface DescriptorOptions {
  /** What error messages call it. */
  name?: string | undefined;
  /** Close the descriptor with the conduit. Default: false. */
  autoClose?: boolean | undefined;
}

interface Origin extends Access {
  name: string;
  path?: string;
  seekable: boolean;
  autoClose: boolean;
}

/** Node refuses to move 2 GiB in one call. */
const LARGEST_TRANSFER = 0x4000_0000;
const STDOUT = 1;
const STDERR = 2;
const FIRST_PAUSE_MS = 0.05;
const LONGEST_PAUSE_MS = 10;

/** Always with bigints: on Node 20, after a plain `fstatSync` of a pipe, `import()` stops resolving symbolic links. */
function statusOf(fd: number): BigIntStats {
  return fs.fstatSync(fd, { bigint: true });
}

/**
 * A file, pipe or terminal, unbuffered. A failed system call is an IOError that names the path.
 * @example
 * ```ts
 * import { FileConduit } from '@x/buffer/node';
 *
 * const file = FileConduit.open('notes.txt', 'w+').writeAll('hello');
 * console.log(file.rewind().text()); // => hello
 * file.close();
 * ```
 */
export class FileConduit extends Conduit {
  readonly #fd: number;
  readonly #origin: Origin;
  /** Node has no lseek, so a seekable file is read and written at a position kept here. */
  #position = 0;
  /** After an append the position is the end of the file, which is looked up only when needed. */
  #appended = false;

  private constructor(fd: number, origin: Origin) {
    super();
    this.#fd = fd;
    this.#origin = origin;
  }

  /** Opens a file, by default to read. In the `a` modes every write goes to the end. */
  static open(path: string | URL, flags: FileFlags = 'r', options: FileOptions = {}): FileConduit {
    const { mode = 0o666 } = checkOptions(options);
    const name = isUrl(path) ? process.getBuiltinModule('node:url').fileURLToPath(path.href) : path;
    if (typeof name !== 'string') throw wrongType('path', 'a string or a URL', path);
    const access = accessOf(flags);
    let fd: number | undefined;
    try {
      if (access.truncates) {
        assertMayCut({ name, path: name }, 0, () =>
          fs.statSync(name, { bigint: true, throwIfNoEntry: false }),
        );
      }
      fd = fs.openSync(name, flags, mode);
      const stats = statusOf(fd);
      const seekable = stats.isFile() || stats.isBlockDevice();
      return new FileConduit(fd, { name, path: name, seekable, autoClose: true, ...access });
    } catch (error) {
      if (fd !== undefined) fs.closeSync(fd);
      throw systemError({ name, path: name }, 'open', error);
    }
  }

  /** A conduit over an open descriptor. It goes on from the descriptor's own position, and cannot seek. */
  static from(fd: number, options: DescriptorOptions = {}): FileConduit {
    const { name = `descriptor ${fd}`, autoClose = false } = checkOptions(options);
    const access = accessOf(fd === STDOUT || fd === STDERR ? 'a' : 'r+');
    return new FileConduit(checkInteger('fd', fd), { name, seekable: false, autoClose, ...access });
  }

  override get name(): string {
    return this.#origin.name;
  }

  /** The path it was opened by. */
  get path(): string | undefined {
    return this.#origin.path;
  }

  /** The descriptor. It throws once closed, as the number may then belong to another file. */
  get fd(): number {
    this.assertOpen();
    return this.#fd;
  }

  /** The length of the file now, in bytes. */
  get size(): number {
    return this.#call('stat', (fd) => Number(statusOf(fd).size));
  }

  /** Where the next read or write happens; on a pipe, the bytes moved so far. */
  get position(): number {
    if (this.#appended) this.#position = this.size;
    this.#appended = false;
    return this.#position;
  }

  /** Blocks until there is input, even on a descriptor in non-blocking mode. */
  read(dst: Bytes): number | null {
    const count = this.#read(dst, this.#origin.seekable ? this.position : null);
    this.#position += count ?? 0;
    return count;
  }

  /**
   * Blocks until there is room, even on a descriptor in non-blocking mode.
   * @throws IOError `broken-pipe` when the reader has gone.
   */
  write(src: Bytes): number {
    const { seekable, appends } = this.#origin;
    const count = this.#write(src, seekable && !appends ? this.#position : null);
    this.#position += count;
    this.#appended ||= seekable && appends && count > 0;
    return count;
  }

  /** As `read`, but at `offset` in the file. It leaves the position alone and passes no filter. */
  readAt(dst: Bytes, offset: number): number | null {
    return this.#read(dst, checkInteger('offset', offset));
  }

  /** As `write`, but at `offset` in the file. It leaves the position alone and passes no filter. */
  writeAt(src: Bytes, offset: number): number {
    if (this.#origin.appends) throw this.#unsupported('cannot write at an offset in append mode');
    return this.#write(src, checkInteger('offset', offset));
  }

  /** The position may pass the end; a write there leaves zeros in the gap. */
  override seek(offset: number, anchor: SeekAnchor = 'start'): number {
    this.assertOpen();
    if (!this.#origin.seekable) throw this.#unsupported('cannot seek');
    this.#position = seekTarget(offset, anchor, this.position, () => this.size);
    return this.#position;
  }

  /** Cuts the file, or pads it with zeros, to `size` bytes (default: the position, which does not move). */
  truncate(size?: number): this {
    const { position } = this;
    const length = checkInteger('size', size ?? position);
    assertMayCut(this, length, () => this.#call('stat', statusOf));
    this.#call('truncate', (fd) => fs.ftruncateSync(fd, length));
    return this;
  }

  /** Flushes, then waits until the storage device has the data (fsync). */
  sync(): this {
    this.flush();
    this.#call('sync', (fd) => fs.fsyncSync(fd));
    return this;
  }

  /** @internal */
  override get isEmptyOutput(): boolean {
    const { seekable, writes, reads } = this.#origin;
    return writes && (seekable ? this.size === 0 : !reads);
  }

  protected override sizeHint(): number | undefined {
    return this.#origin.seekable ? Math.max(0, this.size - this.position) : undefined;
  }

  protected override release(): void {
    try {
      if (this.#origin.autoClose) fs.closeSync(this.#fd);
    } catch (error) {
      throw systemError(this, 'close', error);
    }
  }

  #read(target: Bytes, offset: number | null): number | null {
    const dst = toBytes('dst', target);
    this.assertOpen();
    if (dst.length === 0) return 0;
    for (let attempt = 0; ; attempt++) {
      try {
        return fs.readSync(this.#fd, dst, 0, Math.min(dst.length, LARGEST_TRANSFER), offset) || null;
      } catch (error) {
        // Windows reports the end of a pipe as an error.
        if (systemCodeOf(error) === 'EOF') return null;
        this.#pauseOrThrow('read', error, attempt);
      }
    }
  }

  #write(bytes: Bytes, offset: number | null): number {
    const src = toBytes('src', bytes);
    this.assertOpen();
    if (src.length === 0) return 0;
    for (let attempt = 0; ; attempt++) {
      try {
        return fs.writeSync(this.#fd, src, 0, Math.min(src.length, LARGEST_TRANSFER), offset);
      } catch (error) {
        this.#pauseOrThrow('write', error, attempt);
      }
    }
  }

  /** Node has no synchronous poll, so a descriptor that is not ready is tried again after a growing pause. */
  #pauseOrThrow(action: string, error: unknown, attempt: number): void {
    const code = systemCodeOf(error);
    if (code !== 'EAGAIN' && code !== 'EINTR') throw systemError(this, action, error);
    const pause = Math.min(FIRST_PAUSE_MS * 2 ** attempt, LONGEST_PAUSE_MS);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
  }

  #call<Result>(action: string, call: (fd: number) => Result): Result {
    try {
      return call(this.fd);
    } catch (error) {
      throw systemError(this, action, error);
    }
  }

  #unsupported(reason: string): IOError {
    return new IOError('unsupported', `${this.name}: ${reason}`, { path: this.path });
  }
}
