/** What callers hand in as XML. */
import { type Bytes, type Conduit, sourceKind } from '@x/buffer';
import { asBytes, isObject, wrongType } from '@x/internal';

/** A whole document: its text, its bytes, or a conduit to read them from. */
export type XmlInput = string | Bytes | Conduit;

/** By its methods, so that a bundle which has no conduit needs none of their code. */
export function isConduit(input: unknown): input is Conduit {
  return isObject(input) && 'attach' in input && sourceKind(input) === 'sync';
}

/**
 * Text as it is, and any buffer or view as a Uint8Array.
 * @throws TypeError for anything else.
 */
export function chunkOf(input: unknown): Uint8Array | string {
  const chunk = typeof input === 'string' ? input : asBytes(input);
  if (chunk !== undefined) return chunk;
  const error = wrongType('XML', 'a string or bytes', input);
  if (sourceKind(input) !== undefined)
    error.message += '; read it first, or give it to streamElements or checkAsync';
  throw error;
}
