/** Writes the gzip format of RFC 1952. The header holds no time, so the same input gives the same bytes. */
import type * as Zlib from 'node:zlib';
import { Gzip } from 'fflate';
import { concat, enlarge } from '../bytes.js';
import type { Converter } from '../filter/converting-filter.js';
import { HISTORY_BYTES } from './inflater.js';
import { findZlib } from './zlib.js';

export type Level = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

const HEADER = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3];
/** Large enough that starting zlib anew for each batch costs little. */
const BATCH_BYTES = 262_144;

/** Compresses each batch by itself, with the end of the last as its dictionary. Together they are one stream. */
function zlibWriter(zlib: typeof Zlib, level: Level): Converter {
  const { Z_FINISH, Z_SYNC_FLUSH } = zlib.constants;
  let header = Uint8Array.from(HEADER);
  /** The history up to `start`, and then the batch up to `end`. */
  let held = new Uint8Array(0);
  let start = 0;
  let end = 0;
  let crc = 0;
  let size = 0;

  function compress(finishFlush: number): Uint8Array {
    const batch = held.subarray(start, end);
    const history = start > 0 ? { dictionary: held.subarray(0, start) } : {};
    const output = concat([header, zlib.deflateRawSync(batch, { level, finishFlush, ...history })]);
    if (batch.length > 0) crc = zlib.crc32(batch, crc);
    size += batch.length;
    header = new Uint8Array(0);
    start = Math.min(end, HISTORY_BYTES);
    held.copyWithin(0, end - start, end);
    end = start;
    return output;
  }

  return {
    convert(input) {
      if (end + input.length > held.length) held = enlarge(held, end, end + input.length, Infinity);
      held.set(input, end);
      end += input.length;
      return end - start >= BATCH_BYTES ? compress(Z_SYNC_FLUSH) : new Uint8Array(0);
    },
    flush: () => (end > start ? compress(Z_SYNC_FLUSH) : new Uint8Array(0)),
    finish() {
      const last = compress(Z_FINISH);
      const trailer = new DataView(new ArrayBuffer(8));
      trailer.setUint32(0, crc, true);
      trailer.setUint32(4, size >>> 0, true);
      return concat([last, new Uint8Array(trailer.buffer)]);
    },
  };
}

function fflateWriter(level: Level): Converter {
  const output: Uint8Array[] = [];
  const gzip = new Gzip({ level, mtime: 0 }, (bytes) => output.push(bytes));
  let flushed = true;
  return {
    convert(input) {
      gzip.push(input);
      flushed = false;
      return concat(output.splice(0));
    },
    flush() {
      if (!flushed) gzip.flush(true);
      flushed = true;
      return concat(output.splice(0));
    },
    finish() {
      gzip.push(new Uint8Array(0), true);
      return concat(output.splice(0));
    },
  };
}

export function gzipWriter(level: Level): Converter {
  const zlib = findZlib();
  return zlib ? zlibWriter(zlib, level) : fflateWriter(level);
}
