import { type ParseOptions, settingsFrom } from './parse/options.js';
import { ChunkReader } from './stream/chunk-reader.js';
import { asyncChunks, checkInput, type StreamOptions, syncChunks, type XmlSource } from './stream/chunks.js';

/**
 * Reads a document to its end with all the checks of `parse`, in memory that does not grow with it.
 * @throws XmlError if it is not well-formed; TypeError if the input needs `checkAsync`.
 */
export function check(input: XmlSource, options: ParseOptions = {}): void {
  checkInput(input);
  const reader = new ChunkReader(settingsFrom(options));
  for (const chunk of syncChunks(input)) reader.passOver(chunk);
}

/** `check`, for any input. A fault releases a stream; a conduit stays open. */
export async function checkAsync(input: XmlSource, options: StreamOptions = {}): Promise<void> {
  checkInput(input);
  const reader = new ChunkReader(settingsFrom(options));
  for await (const chunk of asyncChunks(input, options)) reader.passOver(chunk);
}
