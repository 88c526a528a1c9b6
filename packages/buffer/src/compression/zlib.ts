/** Node's zlib, where there is one. Only its documented calls are used, and each of them takes whole arrays. */
import type * as Zlib from 'node:zlib';
import { isObject, plainView } from '@x/internal';

let found: typeof Zlib | null | undefined;

/** Other runtimes imitate the module, so the one unusual option that writing relies on is tried first. */
function tryZlib(): typeof Zlib | null {
  try {
    const zlib = process.getBuiltinModule('node:zlib');
    const open = zlib.deflateRawSync(new Uint8Array(1), { finishFlush: zlib.constants.Z_SYNC_FLUSH });
    return open.toString('hex').endsWith('0000ffff') && typeof zlib.crc32 === 'function' ? zlib : null;
  } catch {
    return null;
  }
}

export function findZlib(): typeof Zlib | null {
  if (found === undefined) found = tryZlib();
  return found;
}

const USUAL_CHUNK = 262_144;
/** No DEFLATE stream expands by more than this. */
const GREATEST_RATIO = 1032;

/** The trailer's length, if it may be that of all the output, which then needs no joining. */
function chunkSizeFor(file: Uint8Array, maxBytes: number): number {
  const stated = new DataView(file.buffer, file.byteOffset, file.length).getUint32(file.length - 4, true);
  const plausible = stated >= file.length / 2 && stated <= Math.min(maxBytes, file.length * GREATEST_RATIO);
  return plausible ? Math.max(stated, 64) : USUAL_CHUNK;
}

/** The content of a whole, sound gzip file. Undefined for anything else: GzipReader says better what is wrong. */
export function gunzipWhole(
  zlib: typeof Zlib,
  file: Uint8Array,
  maxBytes: number,
): Uint8Array<ArrayBuffer> | undefined {
  let result: unknown;
  try {
    const options = { info: true, maxOutputLength: maxBytes, chunkSize: chunkSizeFor(file, maxBytes) };
    result = zlib.gunzipSync(file, options);
  } catch {
    return undefined;
  }
  if (!isObject(result) || !('engine' in result)) return undefined;
  // The declarations do not know what `info` makes of the result.
  const { buffer, engine } = result as { buffer: Uint8Array<ArrayBuffer>; engine: Zlib.Gunzip };
  // zlib stops without complaint at some kinds of trailing data.
  if (file.subarray(engine.bytesWritten).some((byte) => byte !== 0)) return undefined;
  // A short result is part of a pool, and must be copied to be the caller's own.
  return buffer.length === buffer.buffer.byteLength ? plainView(buffer) : new Uint8Array(buffer);
}
