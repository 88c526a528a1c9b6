import { createReadStream, readFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { PassThrough, Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  AsyncConduit,
  ByteBuffer,
  MemoryConduit,
  readChunks,
  readChunksAsync,
  sourceKind,
} from '../../src/index.js';
import { ioError, tempPath, textOf, Trickle, utf8 } from '../fixtures.js';

const TEXT = 'thé 😀!';

async function handleOf(path, flags?) {
  const handle = await open(path, flags);
  onTestFinished(() => handle.close());
  return handle;
}

const IN_MEMORY = {
  'an ArrayBuffer': () => utf8(TEXT).buffer,
  'a DataView of a part': () => new DataView(utf8(`<${TEXT}>`).buffer, 1, 10),
  'a Uint16Array': () => new Uint16Array(utf8(TEXT).buffer),
  'an ArrayBuffer of another realm': () =>
    runInNewContext('Uint8Array.from(bytes).buffer', { bytes: utf8(TEXT) }),
};
const WAITING = {
  'a Blob': () => new Blob([TEXT]),
  'a Response': () => new Response(TEXT),
  'a stream of strings': () => createReadStream(tempPath(TEXT), { encoding: 'utf8', highWaterMark: 1 }),
  'a stream of code units': () => Readable.from(TEXT.split('')),
  'a FileHandle': () => handleOf(tempPath(TEXT)),
  "a FileHandle's web stream": async () => (await handleOf(tempPath(TEXT))).readableWebStream(),
};

async function gather(chunks) {
  const parts = [];
  for await (const chunk of chunks) parts.push(chunk.slice());
  return typeof parts[0] === 'string' ? parts.join('') : textOf(Buffer.concat(parts));
}

test.each(Object.entries({ ...IN_MEMORY, ...WAITING }))(
  '%s is a conduit, and gives chunks',
  async (_, make) => {
    expect(await AsyncConduit.from(await make()).text()).toBe(TEXT);
    expect(await gather(readChunksAsync(await make()))).toBe(TEXT);
  },
);

test.each(Object.entries(IN_MEMORY))('%s is taken wherever bytes are', async (_, make) => {
  const written = new ByteBuffer(10);
  written.write(make());
  expect([
    ByteBuffer.wrap(make()).toString(),
    new ByteBuffer(20).append(make()).toString(),
    written.toString(),
    new MemoryConduit(make()).text(),
    new MemoryConduit().writeAll(make()).rewind().text(),
    await gather(readChunks(make())),
  ]).toEqual(Array(6).fill(TEXT));
});

test.each(Object.entries(WAITING))('%s is refused where nothing can wait', async (_, make) => {
  const source = await make();
  expect(sourceKind(source)).toBe('async');
  expect(() => readChunks(source)).toThrow(/asynchronous/);
  expect(() => new MemoryConduit().copyFrom(source)).toThrow(TypeError);
  expect(() => new ByteBuffer(8).fill(source)).toThrow(TypeError);
  await gather(readChunksAsync(source));
});

test('strings are not decoded a second time', async () => {
  const file = createReadStream(tempPath(Uint8Array.of(0xe9)), 'latin1');
  expect(await AsyncConduit.from(file).text({ encoding: 'latin1' })).toBe('é');
});

test('strings that end in half a character are an error', async () => {
  await expect(AsyncConduit.from(['a\ud83d']).load()).rejects.toEqual(ioError('encoding'));
});

test('a FileHandle is written in order, and left open', async () => {
  const path = tempPath();
  const handle = await handleOf(path, 'w');
  const conduit = AsyncConduit.from(handle);
  await Promise.all(['a', 'b', 'c'].map((letter) => conduit.write(letter)));
  await conduit.close();
  await handle.write('d');
  expect(readFileSync(path, 'utf8')).toBe('abcd');
});

describe('chunks', () => {
  test('come from conduits and buffers of both kinds', async () => {
    expect(await gather(readChunks(new Trickle(utf8(TEXT))))).toBe(TEXT);
    expect(await gather(readChunksAsync(new ByteBuffer(AsyncConduit.from(new Blob([TEXT])))))).toBe(TEXT);
  });

  test('are neither empty nor large', () => {
    const chunks = readChunks(['', new Uint8Array(65_537), 'a'.repeat(65_537)]);
    expect(Array.from(chunks, ({ length }) => length)).toEqual([65_536, 1, 65_536, 1]);
  });

  test.each([null, 7, {}])('do not come from %j', (source) => {
    expect(sourceKind(source)).toBeUndefined();
    expect(() => readChunksAsync(source)).toThrow(TypeError);
  });

  test('do not come from a read() that returns a promise', () => {
    expect(() => [...readChunks({ read: async () => 1 })]).toThrow(TypeError);
  });

  test('stop at a timeout or an abort, and the stream is released', async () => {
    const streams = [new PassThrough(), new PassThrough()];
    await expect(readChunksAsync(streams[0], { timeout: 1 }).next()).rejects.toEqual(ioError('timeout'));
    await expect(
      readChunksAsync(streams[1], { signal: AbortSignal.timeout(1) }).next(),
    ).rejects.toMatchObject({ name: 'TimeoutError' });
    expect(streams.map((stream) => stream.destroyed)).toEqual([true, true]);
  });
});
