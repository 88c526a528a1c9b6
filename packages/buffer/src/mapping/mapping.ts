/** A range of a file in memory, and the care it takes that no view outlives it. */
import { checkInteger } from '@x/internal';
import type { Named } from '../conduit/channel.js';
import type { FileConduit } from '../file/file-conduit.js';
import { claimFile } from '../file/mapped-files.js';
import { IOError } from '../io-error.js';
import { loadLibc } from './libc.js';

/** Node 20 aborts on a larger ArrayBuffer. */
const LARGEST_VIEW = 2 ** 32;

export interface Mapping {
  bytes: Uint8Array;
  sync(): void;
  unmap(): void;
}

/**
 * Empties `memory` and every view of it; false if it was not ours to empty. A structuredClone transfer would
 * only copy it on Node 20, but a byte stream must detach what is enqueued.
 */
function detach(memory: ArrayBuffer): boolean {
  // Someone has transferred it, and the new ArrayBuffer still points at the pages.
  if (memory.byteLength === 0) return false;
  try {
    new ReadableStream({
      type: 'bytes',
      start: (controller) => controller.enqueue(new Uint8Array(memory, 0, 1)),
    });
  } catch {
    return false;
  }
  return memory.byteLength === 0;
}

/** Maps `length` bytes (default: the rest) from `offset`. The mapping does not need the file to stay open. */
export function mapFile(
  file: FileConduit,
  offset: number,
  length: number | undefined,
  shared: boolean,
): Mapping {
  const libc = loadLibc();
  const owner: Named = { name: file.name, path: file.path };
  const stats = process.getBuiltinModule('node:fs').fstatSync(file.fd, { bigint: true });
  if (!stats.isFile() || file.isFiltered) {
    throw new IOError('unsupported', `${file.name}: only a regular file with no filter can be mapped`, {
      path: file.path,
    });
  }
  // A page past the end of the file can be mapped, but touching it is fatal.
  const size = Number(stats.size);
  checkInteger(`${file.name}: offset`, offset, 0, size);
  const byteCount = checkInteger(`${file.name}: length`, length ?? size - offset, 0, size - offset);
  if (byteCount === 0) return { bytes: new Uint8Array(0), sync() {}, unmap() {} };

  const lead = offset % libc.pageSize;
  const span = lead + byteCount;
  if (span > LARGEST_VIEW) {
    throw new RangeError(
      `${file.name}: cannot map ${byteCount} bytes at once, only ${LARGEST_VIEW - lead}; ` +
        'map a part with the offset and length options',
    );
  }
  const address = libc.map(owner, file.fd, offset - lead, span, shared);
  let memory: ArrayBuffer;
  try {
    memory = libc.view(address, span);
  } catch (cause) {
    libc.unmap(owner, address, span);
    throw new IOError('unsupported', 'this runtime does not allow views of mapped memory', { cause });
  }
  const release = claimFile(stats, offset + byteCount);
  return {
    bytes: new Uint8Array(memory, lead, byteCount),
    sync: () => libc.sync(owner, address, span),
    unmap() {
      // Pages that a view may still reach stay mapped: a leak, where the alternative is a crash.
      if (!detach(memory)) return;
      release();
      libc.unmap(owner, address, span);
    },
  };
}
