/** Any kind of input as chunks of moderate size, and then `null`. */
import { type ChunkSource, readChunks, readChunksAsync, sourceKind, type WaitOptions } from '@x/buffer';
import { wrongType } from '@x/internal';
import type { ParseOptions } from '../parse/options.js';

type Chunk = Uint8Array | string;

/** A whole document, a conduit or buffer, a web or Node stream, a Blob, a Response, or any iterable of chunks. */
export type XmlSource = ChunkSource;

/** Options of the functions that can wait for input. */
export interface StreamOptions extends ParseOptions {
  /** Stops an asynchronous read, which then throws the signal's reason. */
  signal?: WaitOptions['signal'];
}

/** Throws unless `input` is of a kind that can be read. */
export function checkInput(input: XmlSource): void {
  if (sourceKind(input) !== undefined) return;
  throw wrongType(
    'the input',
    'a string, bytes, a stream, a Blob, a conduit or an iterable of chunks',
    input,
  );
}

export function* syncChunks(input: XmlSource): Generator<Chunk | null, void> {
  if (sourceKind(input) === 'async') {
    throw new TypeError('this input is asynchronous; read it with `for await` or checkAsync');
  }
  yield* readChunks(input);
  yield null;
}

export async function* asyncChunks(
  input: XmlSource,
  options?: StreamOptions,
): AsyncGenerator<Chunk | null, void> {
  yield* readChunksAsync(input, { signal: options?.signal });
  yield null;
}
