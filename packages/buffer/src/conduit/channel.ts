/** What conduits and filters have in common, and the loops that turn short transfers into whole ones. */
import { checkInteger, describe, wrongType } from '@x/internal';
import { IOError } from '../io-error.js';
import { raise } from '../remedy.js';

/** What a seek is measured from. */
export type SeekAnchor = 'start' | 'current' | 'end';

/** Whatever gives bytes without waiting: a conduit, a buffer, or an object of your own. */
export interface ByteSource {
  /**
   * Reads at most `dst.length` bytes, and returns how many; null at the end of the input. A short count does
   * not mean the end. Zero is for an empty `dst`; at any other time it makes callers ask again.
   */
  read(dst: Uint8Array): number | null;
}

/** Whatever takes bytes without waiting: a conduit, a buffer, or an object of your own. */
export interface ByteSink {
  /**
   * Writes at most `src.length` bytes, and returns how many; null when there is no room for any more.
   * `src` is only borrowed for the call, and is not changed.
   */
  write(src: Uint8Array): number | null;
}

/** The rest of a conduit's chain, as a filter sees it. */
export interface Channel extends ByteSource, ByteSink {
  /** Writes all of `src`, or throws IOError `overflow`. */
  writeAll(src: Uint8Array): void;
  /** @internal Whether `read` returns 0 until the caller has waited, as on an AsyncConduit. */
  readonly runsDry?: boolean;
  flush(): void;
  seek(offset: number, anchor?: SeekAnchor): number;
}

/** Refuses a Node stream or a FileHandle, whose `read` means something else and could pass for the end. */
export function checkSource(source: ByteSource): void {
  if (typeof source?.read !== 'function') throw wrongType('source', 'a conduit or a buffer', source);
  if ('pipe' in source || 'createReadStream' in source) {
    throw new TypeError(
      'the source is asynchronous: wrap it with AsyncConduit.from(), and use the methods that wait',
    );
  }
}

/** Reads at least one byte into `dst`, which is not empty; null at the end of the input. */
export function readSome(source: ByteSource, dst: Uint8Array): number | null {
  for (;;) {
    const count = source.read(dst);
    if (count === null) return null;
    if (checkInteger('the result of read()', count, 0, dst.length) > 0) return count;
  }
}

/** Writes at least one byte of `src`, which is not empty; null when the sink is full. */
export function writeSome(sink: ByteSink, src: Uint8Array): number | null {
  for (;;) {
    const count = sink.write(src);
    if (count === null) return null;
    if (checkInteger('the result of write()', count, 0, src.length) > 0) return count;
  }
}

export interface Named {
  /** What error messages call it. */
  readonly name: string;
  readonly path?: string | undefined;
}

export function sinkFull({ name, path }: Named, wanted: number): IOError {
  return new IOError('overflow', `${name}: no room for ${wanted} more bytes`, { path, wanted });
}

export function endedEarly({ name, path }: Named, got: number, wanted: number): IOError {
  return new IOError('eof', `${name}: wanted ${wanted} bytes, but the input ended after ${got}`, {
    path,
    wanted,
  });
}

export function tooLong({ name, path }: Named, maxBytes: number): IOError {
  return new IOError('overflow', `${name}: the input is longer than maxBytes (${maxBytes})`, {
    path,
    remedy: raise('maxBytes'),
  });
}

export function usedAfterClose({ name, path }: Named): IOError {
  return new IOError('closed', `${name}: used after close()`, { path });
}

/** `error` with the conduit's name added, if it is about data and has none. */
export function attribute({ name, path }: Named, error: unknown): unknown {
  if (!(error instanceof IOError) || (error.code !== 'encoding' && error.code !== 'corrupt')) return error;
  if (error.message.startsWith(`${name}: `)) return error;
  const { offset, index, remedy, problem = error.message } = error;
  return new IOError(error.code, `${name}: ${problem}`, { offset, index, path, remedy, cause: error });
}

export function writeAll(sink: ByteSink, src: Uint8Array, owner: Named): void {
  for (let done = 0; done < src.length;) {
    const count = writeSome(sink, done === 0 ? src : src.subarray(done));
    if (count === null) throw sinkFull(owner, src.length - done);
    done += count;
  }
}

/** The absolute position that a seek asks for. */
export function seekTarget(offset: number, anchor: SeekAnchor, position: number, size: () => number): number {
  if (anchor !== 'start' && anchor !== 'current' && anchor !== 'end') {
    throw new RangeError(`anchor must be 'start', 'current' or 'end', got ${describe(anchor)}`);
  }
  const origin = anchor === 'start' ? 0 : anchor === 'current' ? position : size();
  return origin + checkInteger('offset', offset, 0 - origin, Number.MAX_SAFE_INTEGER - origin);
}
