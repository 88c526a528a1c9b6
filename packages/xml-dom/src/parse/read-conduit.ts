import { type Conduit, IOError } from '@x/buffer';
import { concatenate } from '../syntax/concatenate.js';
import type { Feed } from './feed.js';

const CHUNK_BYTES = 262_144;

/** How many bytes are left, if the conduit can seek. */
function remaining(conduit: Conduit): number | undefined {
  try {
    const here = conduit.seek(0, 'current');
    const end = conduit.seek(0, 'end');
    conduit.seek(here);
    return Math.max(end - here, 0);
  } catch (error) {
    if (error instanceof IOError && error.code === 'unsupported') return undefined;
    throw error;
  }
}

/**
 * Feeds all that is left of a conduit, so that the document is in memory once.
 * @returns the bytes as they were read, if they are in a legacy encoding.
 */
export function readConduit(conduit: Conduit, feed: Feed): Uint8Array | null {
  feed.expect(remaining(conduit) ?? 0);
  const original: Uint8Array[] = [];
  const chunk = new Uint8Array(CHUNK_BYTES);
  for (
    let count = conduit.read(chunk);
    count !== null && !feed.tape.isComplete;
    count = conduit.read(chunk)
  ) {
    feed.push(chunk.subarray(0, count), false);
    if (!feed.isReady || feed.isLegacy) original.push(chunk.slice(0, count));
  }
  feed.end();
  return feed.isLegacy ? concatenate(original) : null;
}
