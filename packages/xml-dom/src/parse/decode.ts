/** Makes a tape of a whole document that is not plainly UTF-8, or not yet in memory. */
import { type Conduit, type Encoding, IOError } from '@x/buffer';
import { isBytes } from '@x/internal';
import { concatenate } from '../syntax/concatenate.js';
import type { Memory } from '../syntax/locate.js';
import { Feed } from './feed.js';
import type { Settings } from './options.js';
import type { Tape } from './tape.js';

/** A whole document's tape, and what `Origin` keeps of the input. */
export interface Decoded {
  readonly tape: Tape;
  readonly encoding: Encoding | null | 'text';
  readonly legacyBytes: Uint8Array | null;
}

const CHUNK_BYTES = 262_144;

/** `recycled` is memory to use if it is large enough. */
export function decode(input: Uint8Array | Conduit, settings: Settings, recycled: Memory | null): Decoded {
  const feed = new Feed(settings, recycled);
  const legacyBytes = isBytes(input) ? readBytes(input, feed) : readConduit(input, feed);
  return { tape: feed.tape, encoding: feed.encoding, legacyBytes };
}

/** As `readConduit`. */
function readBytes(bytes: Uint8Array, feed: Feed): Uint8Array | null {
  feed.push(bytes, true);
  return feed.isLegacy ? new Uint8Array(bytes) : null;
}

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
function readConduit(conduit: Conduit, feed: Feed): Uint8Array | null {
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
