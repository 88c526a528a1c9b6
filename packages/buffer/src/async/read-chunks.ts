/** Any ordinary source as chunks of moderate size. */
import {
  checkOptions,
  isAsyncIterable,
  isBinary,
  isIterable,
  isObject,
  throwIfAborted,
  wrongType,
} from '@x/internal';
import type { Bytes } from '../bytes.js';
import { type ByteSource, readSome } from '../conduit/channel.js';
import { type AsyncEndpoint, openTransport } from './open-transport.js';
import { checkChunk, ignore, type Source, type Transport } from './transport.js';
import { checkWait, type WaitOptions, Waits } from './waits.js';

/** A source that needs no waiting: text, bytes, a conduit or buffer, or an iterable of chunks. */
export type SyncChunkSource = string | Bytes | ByteSource | Iterable<Bytes | string>;

/** A source of either kind: also a stream, an async iterable, a Blob, a fetch Response or a FileHandle. */
export type ChunkSource = SyncChunkSource | AsyncEndpoint;

/** The part of a ByteBuffer that reads an AsyncConduit. */
interface WaitingBuffer {
  ensureAsync(byteCount: number, options: WaitOptions): Promise<boolean>;
  take(): Uint8Array | null;
}

const CHUNK_LENGTH = 65_536;
const ANY_SOURCE = 'a string, bytes, a conduit, a stream, a Blob or an iterable of chunks';

function isWaitingBuffer(source: object): source is WaitingBuffer {
  return 'ensureAsync' in source && 'conduit' in source && isAsyncIterable(source.conduit);
}

/** Whether `readChunks` takes a value (`sync`), only `readChunksAsync` does (`async`), or neither. */
export function sourceKind(source: unknown): 'sync' | 'async' | undefined {
  if (isIterable(source) || isBinary(source)) return 'sync';
  if (!isObject(source)) return undefined;
  const signs = ['getReader', 'bodyUsed', 'createReadStream'];
  const waits =
    isAsyncIterable(source) ||
    signs.some((sign) => sign in source) ||
    ('stream' in source && 'size' in source) ||
    ('on' in source && 'pipe' in source && 'read' in source) ||
    ('readable' in source && isObject(source.readable)) ||
    isWaitingBuffer(source);
  if (waits) return 'async';
  return 'read' in source && typeof source.read === 'function' ? 'sync' : undefined;
}

function isSyncSource(source: ChunkSource): source is SyncChunkSource {
  const kind = sourceKind(source);
  if (kind === undefined) throw wrongType('the source', ANY_SOURCE, source);
  return kind === 'sync';
}

/** A large chunk is cut up, so that whoever copies it needs little room. */
function* pieces(unchecked: unknown): Generator<Uint8Array | string, void> {
  const chunk = checkChunk(unchecked);
  for (let start = 0; start < chunk.length; start += CHUNK_LENGTH) {
    const end = start + CHUNK_LENGTH;
    yield typeof chunk === 'string' ? chunk.slice(start, end) : chunk.subarray(start, end);
  }
}

function* syncChunks(source: SyncChunkSource): Generator<Uint8Array | string, void> {
  if (typeof source === 'string' || isBinary(source)) {
    yield* pieces(source);
  } else if (Symbol.iterator in source) {
    for (const chunk of source) yield* pieces(chunk);
  } else {
    const block = new Uint8Array(CHUNK_LENGTH);
    for (let count; (count = readSome(source, block)) !== null;) yield block.subarray(0, count);
  }
}

/**
 * Yields a source in chunks of 1 to 65,536 bytes, or code units where it gives strings; a cut may split a
 * character. Each is borrowed until the next step. A conduit is left open.
 * @throws TypeError at once for an asynchronous source, or for what is no source.
 */
export function readChunks(source: ChunkSource): Generator<Uint8Array | string, void> {
  if (isSyncSource(source)) return syncChunks(source);
  throw new TypeError(
    'the source is asynchronous: read it with `for await`, or with the call that ends in Async',
  );
}

/**
 * As `readChunks`, for a source of either kind. It takes a stream over at once, and releases it when the loop
 * ends, fails or is left; only a socket that was read to its end stays open, for the reply.
 */
export function readChunksAsync(
  source: ChunkSource,
  options: WaitOptions = {},
): AsyncGenerator<Uint8Array | string, void> {
  checkOptions(options);
  const transport = transportOf(source, options);
  if (!transport.source) throw wrongType('the source', 'readable', source);
  return asyncChunks(transport.source, transport, options);
}

function transportOf(source: ChunkSource, options: WaitOptions): Transport {
  if (isObject(source) && isWaitingBuffer(source)) {
    const pull = async (): Promise<unknown> =>
      (await source.ensureAsync(1, options)) ? source.take() : null;
    return { source: { pull, async cancel() {} } };
  }
  if (isAsyncIterable(source)) return openTransport(source);
  return openTransport(isSyncSource(source) ? syncChunks(source) : source);
}

async function* asyncChunks(
  source: Source,
  transport: Transport,
  options: WaitOptions,
): AsyncGenerator<Uint8Array | string, void> {
  const { signal, timeout = Infinity } = options;
  const waits = new Waits();
  let ended = false;
  try {
    for (;;) {
      checkWait(options);
      const chunk = await waits.for(source.pull(), 'no input', timeout, signal);
      ended = chunk === null;
      if (ended) return;
      for (const piece of pieces(chunk)) {
        throwIfAborted(signal);
        yield piece;
      }
    }
  } finally {
    if (!ended || !transport.sink) {
      await source.cancel(undefined).catch(ignore);
      await transport.release?.();
    }
  }
}
