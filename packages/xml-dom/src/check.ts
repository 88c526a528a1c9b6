import { type ParseOptions, settingsFrom } from './parse/options.js';
import { ChunkScanner } from './stream/chunk-scanner.js';
import { asyncChunks, checkSource, syncChunks, type XmlSource } from './stream/chunks.js';

/**
 * Reads a document to its end with all the checks of `parse`, in memory that does not grow with it.
 * @throws XmlError if it is not well-formed; TypeError if the source needs `checkAsync`.
 */
export function check(source: XmlSource, options: ParseOptions = {}): void {
  checkSource(source);
  const scanner = new ChunkScanner(settingsFrom(options));
  for (const chunk of syncChunks(source)) scanner.passOver(chunk);
}

/** `check`, for any source. A fault releases a stream; a conduit stays open. */
export async function checkAsync(source: XmlSource, options: ParseOptions = {}): Promise<void> {
  checkSource(source);
  const scanner = new ChunkScanner(settingsFrom(options));
  for await (const chunk of asyncChunks(source)) scanner.passOver(chunk);
}
