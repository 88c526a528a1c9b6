/** Decodes text that may not fit in the engine's heap. Running out of that ends the process, and cannot be caught. */
import type { Buffer as NodeBuffer } from 'node:buffer';
import { IOError } from '../io-error.js';
import type { Encoding, EncodingOptions } from './encoding.js';

const PIECE_BYTES = 2 ** 18;
/** Below this, looking at the heap costs more than it is worth. */
const LONG_BYTES = 2 ** 21;
/** Two bytes for a code unit, twice over while the pieces are joined, and as much again to spare. */
const HEAP_PER_BYTE = 8;

/** `encoding.decode`, but in Node a text that is large for the heap is kept outside it. */
export function decodeLong(bytes: Uint8Array, encoding: Encoding, options: EncodingOptions): string {
  if (bytes.length < LONG_BYTES || fitsInHeap(bytes.length)) return encoding.decode(bytes, options);
  const { Buffer, constants } = process.getBuiltinModule('node:buffer');
  const decoder = encoding.decoder(options);
  const pieces: NodeBuffer[] = [];
  let form: 'latin1' | 'utf16le' = 'latin1';
  for (let at = 0, length = 0; at < bytes.length; at += PIECE_BYTES) {
    const text = decoder.decode(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
    length += text.length;
    if (length > constants.MAX_STRING_LENGTH) {
      const message = `the text is longer than a string can be (${constants.MAX_STRING_LENGTH}); read it in pieces`;
      throw new IOError('overflow', message, { offset: at });
    }
    if (form === 'latin1' && /[\u0100-\uffff]/.test(text)) {
      form = 'utf16le';
      pieces.forEach((piece, index) => (pieces[index] = Buffer.from(piece.toString('latin1'), 'utf16le')));
    }
    pieces.push(Buffer.from(text, form));
  }
  // In these two forms, Node makes a long string over memory of its own.
  return Buffer.concat(pieces).toString(form);
}

function fitsInHeap(byteCount: number): boolean {
  try {
    const { MAX_STRING_LENGTH } = process.getBuiltinModule('node:buffer').constants;
    const { heap_size_limit: limit, used_heap_size: used } = process
      .getBuiltinModule('node:v8')
      .getHeapStatistics();
    // Up to 48 MiB of the limit are for young objects only.
    return byteCount <= MAX_STRING_LENGTH && byteCount * HEAP_PER_BYTE < limit - used - 48 * 2 ** 20;
  } catch {
    // Not Node, so there is no other way.
    return true;
  }
}
