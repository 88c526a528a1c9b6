/** Any kind of input as chunks of moderate size, and then `null`. */
import type { ByteSource } from '@x/buffer';

type Chunk = Uint8Array | string;

/** The part of a web ReadableStream that is used. Not every browser can iterate one. */
interface WebStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Chunk | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** A whole document, a conduit or buffer, a web or Node stream, or any iterable of chunks. */
export type XmlSource = Chunk | ByteSource | Iterable<Chunk> | AsyncIterable<Chunk> | WebStream;

const CHUNK_LENGTH = 65_536;

function isChunk(input: XmlSource): input is Chunk {
  return typeof input === 'string' || ArrayBuffer.isView(input);
}

/** Throws unless `input` is of a kind that can be read. */
export function checkInput(input: XmlSource): void {
  const signs = [Symbol.iterator, Symbol.asyncIterator, 'getReader', 'read'];
  if (signs.some((sign) => sign in Object(input))) return;
  throw new TypeError(
    `the source must be a string, a Uint8Array, a stream, a conduit or an iterable of chunks; got ${Object.prototype.toString.call(input)}`,
  );
}

/** A large chunk is cut up, so that the window stays small. */
function* pieces(chunk: Chunk): Generator<Chunk> {
  if (!isChunk(chunk))
    throw new TypeError(
      `a chunk must be a string or a Uint8Array; got ${Object.prototype.toString.call(chunk)}`,
    );
  for (let start = 0; start < chunk.length; start += CHUNK_LENGTH) {
    yield typeof chunk === 'string'
      ? chunk.slice(start, start + CHUNK_LENGTH)
      : chunk.subarray(start, start + CHUNK_LENGTH);
  }
}

export function* syncChunks(input: XmlSource): Generator<Chunk | null, void> {
  if (isChunk(input)) {
    yield* pieces(input);
  } else if (Symbol.iterator in input) {
    for (const chunk of input) yield* pieces(chunk);
  } else if (Symbol.asyncIterator in input || 'getReader' in input) {
    throw new TypeError('this source is asynchronous; read it with `for await` or checkAsync');
  } else {
    const buffer = new Uint8Array(CHUNK_LENGTH);
    for (let count = input.read(buffer); count !== null; count = input.read(buffer))
      yield buffer.subarray(0, count);
  }
  yield null;
}

export async function* asyncChunks(input: XmlSource): AsyncGenerator<Chunk | null, void> {
  if (isChunk(input) || !(Symbol.asyncIterator in input || 'getReader' in input))
    return yield* syncChunks(input);
  for await (const chunk of Symbol.asyncIterator in input ? input : webChunks(input)) yield* pieces(chunk);
  yield null;
}

async function* webChunks(stream: WebStream): AsyncGenerator<Chunk> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value ?? '';
  } finally {
    // Does nothing to a stream that has ended; of one that failed, it throws the same error.
    await reader.cancel().finally(() => reader.releaseLock());
  }
}
