/** What every conduit must do. Each call is awaited, so that the asynchronous ones take the same tests. */
import { createReadStream, createWriteStream, openSync, readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { GzipFilter } from '../../src/gzip.js';
import { AsyncConduit, ConduitFilter, MemoryConduit } from '../../src/index.js';
import { FileConduit } from '../../src/node.js';
import { connect } from '../async/loopback.js';
import { hex, ioError, joined, noise, same, tempPath, textOf, Trickle, utf8 } from '../fixtures.js';

class Plain extends ConduitFilter {}

const inMemory = (conduit, stored = () => conduit.bytes) => ({ conduit, stored });

function inFile(open) {
  const path = tempPath();
  return { conduit: open(path), stored: () => readFileSync(path) };
}

/** `source(bytes)` gives a conduit to read; `sink()` one to write, and a way to see what it stored. */
const KINDS = {
  'fixed memory': {
    source: (bytes) => new MemoryConduit(bytes),
    sink: () => inMemory(new MemoryConduit(300_000)),
  },
  'growing memory': {
    source: (bytes) => new MemoryConduit().writeAll(bytes).rewind(),
    sink: () => inMemory(new MemoryConduit()),
  },
  file: {
    source: (bytes) => FileConduit.open(tempPath(bytes)),
    sink: () => inFile((path) => FileConduit.open(path, 'w')),
  },
  'appended file': {
    source: (bytes) => FileConduit.open(tempPath(bytes), 'a+'),
    sink: () => inFile((path) => FileConduit.open(path, 'a')),
  },
  descriptor: {
    source: (bytes) => FileConduit.from(openSync(tempPath(bytes), 'r'), { autoClose: true }),
    sink: () => inFile((path) => FileConduit.from(openSync(path, 'w'), { autoClose: true })),
  },
  'one byte at a time': {
    source: (bytes) => new Trickle(bytes),
    sink(conduit = new Trickle()) {
      return inMemory(conduit, () => conduit.memory.bytes);
    },
  },
  'plain filter': {
    source: (bytes) => new MemoryConduit(bytes).attach(new Plain()),
    sink: () => inMemory(new MemoryConduit().attach(new Plain())),
  },
  'gzip filter': {
    source: (bytes) => new MemoryConduit(gzipSync(bytes)).attach(new GzipFilter()),
    sink(conduit = new MemoryConduit().attach(new GzipFilter())) {
      return inMemory(conduit, () => gunzipSync(conduit.bytes));
    },
  },
  'Node stream': {
    source: (bytes) => AsyncConduit.from(createReadStream(tempPath(bytes))),
    sink: () => inFile((path) => AsyncConduit.from(createWriteStream(path))),
  },
  'web stream': {
    source: (bytes) => AsyncConduit.from(new Blob([bytes]).stream()),
    sink(chunks = []) {
      const stream = new WritableStream({ write: (chunk) => void chunks.push(chunk) });
      return inMemory(AsyncConduit.from(stream), () => joined(chunks));
    },
  },
  socket: {
    async source(bytes) {
      const { client, server } = await connect();
      server.end(bytes);
      return AsyncConduit.from(client);
    },
    async sink() {
      const { client, server } = await connect();
      const received = Readable.from(server).toArray();
      return inMemory(AsyncConduit.from(client), async () => joined(await received));
    },
  },
  'async iterable that reuses its array': {
    source(bytes) {
      async function* chunks(reused = new Uint8Array(bytes.length > 100 ? 999 : 1)) {
        for (let at = 0; at < bytes.length; at += reused.length) {
          const chunk = bytes.subarray(at, at + reused.length);
          reused.set(chunk);
          yield reused.subarray(0, chunk.length);
          yield new Uint8Array(0);
        }
      }
      return AsyncConduit.from(chunks());
    },
  },
};

const failure = (call) => expect((async () => call())()).rejects;

describe.each(Object.entries(KINDS))('%s', (_, kind) => {
  const source = (bytes) => kind.source(bytes);
  const sink = () => kind.sink();

  async function reading(bytes, use) {
    const conduit = await source(bytes);
    await use(conduit);
    await conduit.close();
  }

  test('reads give every byte once, only inside the target, and then null for ever', () =>
    reading(utf8('abcdefg'), async (conduit) => {
      const frame = utf8('[...]');
      let text = '';
      expect(await conduit.read(new Uint8Array(0))).toBe(0);
      for (let count; (count = await conduit.read(frame.subarray(1, 4))) !== null;) {
        expect(count).toBeGreaterThan(0);
        text += textOf(frame.subarray(1, 1 + count));
      }
      expect(text).toBe('abcdefg');
      expect(textOf(frame)).toMatch(/^\[...\]$/);
      expect(await conduit.read(frame)).toBeNull();
    }));

  test('readExact fills its target or throws', () =>
    reading(utf8('abcde'), async (conduit) => {
      const dst = new Uint8Array(3);
      await conduit.readExact(dst);
      expect(textOf(dst)).toBe('abc');
      await failure(() => conduit.readExact(dst)).toEqual(ioError('eof', { wanted: 3 }));
    }));

  test.each([0, 1, 64, 65_536, 100_001])('load gives all %i bytes, up to exactly maxBytes', (size) =>
    reading(noise(size), async (conduit) =>
      expect(same(await conduit.load({ maxBytes: size }), noise(size))).toBe(true),
    ),
  );

  test('load refuses one byte more than maxBytes, and a bare number', () =>
    reading(noise(101), async (conduit) => {
      await failure(() => conduit.load(100)).toThrow(TypeError);
      await failure(() => conduit.load({ maxBytes: 100 })).toEqual(ioError('overflow'));
    }));

  test.each([
    ['c3a9 efbbbf', undefined],
    ['efbbbf c3a9 efbbbf', undefined],
    ['fffe e900 fffe', undefined],
    ['feff 00e9 feff', 'utf-16'],
    ['e900 fffe', 'utf-16le'],
    ['fffe0000 e9000000 fffe0000', undefined],
  ])('text of %s drops a leading mark and keeps a later one', (bytes, encoding) =>
    reading(hex(bytes), async (conduit) => expect(await conduit.text({ encoding })).toBe('é\ufeff')),
  );

  test('text names the conduit and the offset of a bad byte', () =>
    reading(hex('e282ac 41 e9'), async (conduit) => {
      const message = `${conduit.name}: invalid utf-8 at byte 4: E9; if it is in another encoding, pass the encoding option`;
      await failure(() => conduit.text()).toEqual(ioError('encoding', { offset: 4, message }));
    }));

  test('closing twice is harmless, and use after it is an error', async () => {
    const conduit = await source(utf8('abc'));
    expect(conduit.isAlive).toBe(true);
    await (conduit[Symbol.dispose] ?? conduit[Symbol.asyncDispose]).call(conduit);
    await conduit.close();
    expect(conduit.isAlive).toBe(false);
    for (const method of ['read', 'readExact', 'write']) {
      await failure(() => conduit[method](new Uint8Array(1))).toEqual(ioError('closed'));
    }
    for (const method of ['load', 'text', 'flush'])
      await failure(() => conduit[method]()).toEqual(ioError('closed'));
  });

  if (!kind.sink) return;

  test('writes store every byte once, and neither keep nor change their source', async () => {
    const { conduit, stored } = await sink();
    const src = utf8('[abc]');
    expect(await conduit.write(new Uint8Array(0))).toBe(0);
    for (let at = 1; at < 4;) at += await conduit.write(src.subarray(at, 4));
    expect(textOf(src)).toBe('[abc]');
    src.fill(0);
    await conduit.flush();
    await conduit.close();
    expect(textOf(await stored())).toBe('abc');
  });

  test('writing nothing stores nothing', async () => {
    const { conduit, stored } = await sink();
    await conduit.close();
    expect(await stored()).toHaveLength(0);
  });

  test('copyFrom stops at its length or at the end, and reports progress', async () => {
    const { conduit, stored } = await sink();
    const from = new MemoryConduit(noise(150_000));
    const progress = [];
    expect(await conduit.copyFrom(from, { length: 70_000, onProgress: (n) => progress.push(n) })).toBe(
      70_000,
    );
    expect(progress).toEqual([65_536, 70_000]);
    expect(await conduit.copyFrom(from)).toBe(80_000);
    await conduit.close();
    expect(same(await stored(), noise(150_000))).toBe(true);
  });
});

describe.each([
  ['memory', () => new MemoryConduit()],
  ['a file', () => FileConduit.open(tempPath(), 'w+')],
])('seeking in %s', (_, open) => {
  test('counts from the start, the position or the end', () => {
    using conduit = open().writeAll('0123456789');
    expect([conduit.seek(2), conduit.seek(3, 'current'), conduit.seek(-3, 'end')]).toEqual([2, 5, 7]);
    expect(conduit.writeAll('x').rewind().text()).toBe('0123456x89');
  });

  test('past the end reads nothing, and a write there leaves zeros, not old bytes', () => {
    using conduit = open().writeAll('abcdef').truncate(1);
    conduit.seek(3);
    expect(conduit.read(new Uint8Array(1))).toBeNull();
    expect(conduit.writeAll('x').truncate(6).rewind().text()).toBe('a\0\0x\0\0');
    conduit.seek(2);
    expect(conduit.truncate().size).toBe(2);
  });

  test('to a bad place is refused, and does not move', () => {
    using conduit = open().writeAll('ab');
    for (const to of [[-1], [-3, 'end'], [0.5], [0, 'middle']])
      expect(() => conduit.seek(...to)).toThrow(RangeError);
    expect(conduit.position).toBe(2);
  });
});
