import { getEventListeners, once } from 'node:events';
import { createReadStream, createWriteStream, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { PassThrough, Readable, Writable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { createGunzip, createGzip, gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { AsyncConduit, ByteBuffer, toReadableStream, toWritableStream } from '../../src/index.js';
import { toNodeStream } from '../../src/node.js';
import { ioError, joined, noise, same, tempPath, textOf, utf8 } from '../fixtures.js';
import { connect } from './loopback.js';

const boom = new Error('boom');

describe('over TCP', () => {
  test('a request is ended, and its reply still read', async () => {
    const { client, server } = await connect();
    const [near, far] = [AsyncConduit.from(client), AsyncConduit.from(server)];
    await near.write('ping');
    await near.end();
    await far.write(`${await far.text()} pong`);
    await far.close();
    expect(await near.text()).toBe('ping pong');
    await expect(near.write('more')).rejects.toEqual(ioError('closed'));
    await near.close();
    expect([client.destroyed, server.destroyed]).toEqual([true, true]);
  });

  test('reads that time out or are aborted lose no byte', async () => {
    const { client, server } = await connect();
    const conduit = AsyncConduit.from(client, { timeout: 10 });
    const dst = new Uint8Array(6);
    await expect(conduit.read(dst)).rejects.toEqual(
      ioError('timeout', { message: 'stream: no input for 10 ms' }),
    );
    server.write('abc');
    await expect(conduit.readExact(dst)).rejects.toEqual(ioError('timeout'));
    await expect(conduit.load()).rejects.toEqual(ioError('timeout'));
    conduit.timeout = Infinity;
    const controller = new AbortController();
    const aborted = conduit.readExact(dst, { signal: controller.signal });
    controller.abort(boom);
    await expect(aborted).rejects.toBe(boom);
    server.end('defgh');
    await conduit.readExact(dst);
    await expect(conduit.read(dst, { signal: controller.signal })).rejects.toBe(boom);
    await expect(conduit.readExact(dst)).rejects.toEqual(ioError('eof'));
    expect([textOf(dst), await conduit.text()]).toEqual(['abcdef', 'gh']);
  });

  test('a buffer keeps what arrived before a timeout', async () => {
    const { client, server } = await connect();
    const buffer = new ByteBuffer(AsyncConduit.from(client));
    server.write('ab');
    await buffer.ensureAsync(2);
    await expect(buffer.ensureAsync(4, { timeout: 5 })).rejects.toEqual(ioError('timeout'));
    server.write('cd');
    await buffer.ensureAsync(4);
    expect(buffer.toString()).toBe('abcd');
  });

  test('a peer that does not read holds the writer back, and a timed-out write sends nothing', async () => {
    const { client, server } = await connect();
    const conduit = AsyncConduit.from(client);
    const block = new Uint8Array(65_536);
    let sent = 0;
    const flood = async () => {
      while (sent < 2 ** 28) sent += await conduit.write(block, { timeout: 20 });
    };
    await expect(flood()).rejects.toEqual(ioError('timeout'));
    expect(client.writableLength).toBeLessThanOrEqual(2 * block.length);
    const received = AsyncConduit.from(server).load();
    await conduit.close();
    expect((await received).length).toBe(sent);
  });

  test('a reset is an error, not an end', async () => {
    const { client, server } = await connect();
    const conduit = AsyncConduit.from(client);
    server.resetAndDestroy();
    await expect(conduit.load()).rejects.toMatchObject({ code: 'ECONNRESET' });
    await conduit.close();
  });

  test('closing ends a read that is waiting', async () => {
    const { client } = await connect();
    const conduit = AsyncConduit.from(client);
    await Promise.all([expect(conduit.readChunk()).rejects.toEqual(ioError('closed')), conduit.close()]);
    expect(client.destroyed).toBe(true);
  });

  test('an HTTP request is read and its response written', async () => {
    const server = createServer(async (request, response) => {
      await using input = AsyncConduit.from(request);
      await using output = AsyncConduit.from(response);
      await output.copyFrom(input);
    }).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const reply = await fetch(`http://127.0.0.1:${server.address().port}`, { method: 'POST', body: 'echo' });
    expect(await AsyncConduit.from(reply.body).text()).toBe('echo');
  });
});

/** Endless sources that count their chunks, tell when they are released, and can be made to fail. */
describe.each([
  [
    'a web stream',
    (next, release) => new ReadableStream({ pull: (it) => it.enqueue(next()), cancel: release }),
  ],
  [
    'a Node stream',
    (next, release) =>
      new Readable({
        read() {
          this.push(next());
        },
        destroy: (error, done) => done(release() ?? error),
      }),
  ],
  [
    'a generator',
    async function* (next, release) {
      try {
        for (;;) yield next();
      } finally {
        release();
      }
    },
  ],
])('reading %s', (_, create) => {
  test('pulls only what is asked for, and leaving early releases it', async () => {
    const [next, release] = [vi.fn(() => new Uint8Array(65_536)), vi.fn()];
    for await (const chunk of AsyncConduit.from(create(next, release))) {
      await setImmediate();
      if (chunk.length > 0) break;
    }
    expect(next.mock.calls.length).toBeLessThan(5);
    expect(release).toHaveBeenCalledOnce();
  });

  test('passes its error on, every time', async () => {
    const fail = () => {
      throw boom;
    };
    const conduit = AsyncConduit.from(create(fail, () => {}));
    await expect(conduit.load()).rejects.toBe(boom);
    await expect(conduit.readChunk()).rejects.toBe(boom);
    await conduit.close();
  });

  test.each([
    [
      'web',
      async (conduit, reader = toReadableStream(conduit).getReader()) =>
        reader.read().then(() => reader.cancel()),
    ],
    ['Node', (conduit) => toNodeStream(conduit).take(1).toArray()],
  ])('as a %s stream that is given up releases it', async (_kind, readOne) => {
    const release = vi.fn();
    await readOne(AsyncConduit.from(create(() => new Uint8Array(65_536), release)));
    await vi.waitFor(() => expect(release).toHaveBeenCalledOnce(), 30_000);
  });
});

test('a stream destroyed midway is an error, not an end', async () => {
  const stream = new PassThrough();
  const text = AsyncConduit.from(stream).text();
  stream.destroy();
  await expect(text).rejects.toEqual(ioError('closed'));
});

test('a stream that fails before it is used keeps its error for the first call', async () => {
  const input = AsyncConduit.from(createReadStream(tempPath()));
  const output = AsyncConduit.from(createWriteStream(`${tempPath()}/no/such/folder`));
  await expect(input.load()).rejects.toMatchObject({ code: 'ENOENT' });
  await expect(output.close()).rejects.toMatchObject({ code: 'ENOENT' });
});

test.each([
  ['web', () => new WritableStream({ write: () => Promise.reject(boom) })],
  ['Node', () => new Writable({ write: (_chunk, _encoding, done) => done(boom) })],
])('a failed write to a %s stream is thrown by flush, or else by close', async (_, create) => {
  const [flushed, closed] = [AsyncConduit.from(create()), AsyncConduit.from(create())];
  await Promise.all([flushed.write('a'), closed.write('a')]);
  await expect(flushed.flush()).rejects.toBe(boom);
  await flushed.close();
  await expect(closed.close()).rejects.toBe(boom);
});

test('writes that are not awaited keep their order, and close waits for them', async () => {
  const { readable, writable } = new TransformStream();
  const conduit = AsyncConduit.from(writable);
  const chunks = [70_000, 1, 80_000, 2, 90_000, 3].map(noise);
  const done = Promise.all([...chunks.map((chunk) => conduit.write(chunk)), conduit.close()]);
  expect(same(await AsyncConduit.from(readable).load(), joined(chunks))).toBe(true);
  await done;
});

test('a close that times out still releases the stream', async () => {
  const stream = new Writable({ write() {} });
  const conduit = AsyncConduit.from(stream, { timeout: 5 });
  await conduit.write('a');
  await expect(conduit.close()).rejects.toEqual(ioError('timeout'));
  expect(stream.destroyed).toBe(true);
});

test('closing does not wait for a generator that is stuck', async () => {
  const conduit = AsyncConduit.from(
    (async function* () {
      yield await new Promise(() => {});
    })(),
  );
  await expect(conduit.readChunk({ timeout: 1 })).rejects.toEqual(ioError('timeout'));
  await conduit.close();
  expect(conduit.isAlive).toBe(false);
});

test('no listener stays on a signal', async () => {
  const { signal } = new AbortController();
  await AsyncConduit.from([utf8('a'), utf8('b')]).load({ signal });
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('misuse is refused', async () => {
  for (const source of ['text', null, {}]) expect(() => AsyncConduit.from(source)).toThrow(TypeError);
  expect(() => AsyncConduit.from([], { timeout: 2 ** 31 })).toThrow(RangeError);
  await expect(AsyncConduit.from(Readable.from([7])).load()).rejects.toThrow(TypeError);
  await expect(AsyncConduit.from([null]).load()).rejects.toThrow(TypeError);
  await expect(AsyncConduit.from([]).readChunk(AbortSignal.abort())).rejects.toThrow('{ signal }');
  await expect(AsyncConduit.from([]).write('a')).rejects.toEqual(ioError('unsupported'));
  await expect(AsyncConduit.from(new WritableStream()).load()).rejects.toEqual(ioError('unsupported'));
});

describe('transforms', () => {
  const data = noise(300_000);

  test('DecompressionStream and CompressionStream go between two conduits', async () => {
    const packer = AsyncConduit.from(new CompressionStream('gzip'));
    const unpacked = toReadableStream(packer).pipeThrough(new DecompressionStream('gzip'));
    const result = AsyncConduit.from(unpacked).load();
    await new Blob([data]).stream().pipeTo(toWritableStream(packer));
    expect(same(await result, data)).toBe(true);
  });

  test('conduits take part in a Node pipeline', async () => {
    const path = tempPath();
    const [from, to] = [AsyncConduit.from([data]), AsyncConduit.from(createWriteStream(path))];
    await pipeline(toNodeStream(from), createGzip(), toNodeStream(to));
    expect(same(gunzipSync(readFileSync(path)), data)).toBe(true);
  });

  test('closing a transform that is piped elsewhere leaves it its output', async () => {
    const [path, gzip] = [tempPath(), createGzip()];
    const file = gzip.pipe(createWriteStream(path));
    const conduit = AsyncConduit.from(gzip);
    await conduit.write(data);
    await Promise.all([conduit.close(), finished(file)]);
    expect(same(gunzipSync(readFileSync(path)), data)).toBe(true);
  });

  test('leaving a transform early does not complain that its input is cut', async () => {
    const gunzip = createReadStream(tempPath(gzipSync(data))).pipe(createGunzip());
    for await (const chunk of AsyncConduit.from(gunzip)) if (chunk.length > 0) break;
    expect([gunzip.destroyed, gunzip.errored]).toEqual([true, null]);
  });

  test.each([
    ['PassThrough', () => new PassThrough()],
    ['TransformStream', () => new TransformStream()],
    ['CompressionStream', () => new CompressionStream('gzip')],
  ])('a %s with unread output can be closed', async (_, create) => {
    const conduit = AsyncConduit.from(create());
    await conduit.write(data);
    await conduit.readExact(new Uint8Array(1));
    await conduit.close();
    expect(conduit.isAlive).toBe(false);
  });
});

test('one large write to a slow but steady sink does not time out', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const received = [];
  const sink = new WritableStream({
    write(chunk) {
      const delay = chunk.length / 1024;
      received.push(structuredClone(chunk, { transfer: [chunk.buffer] }));
      return new Promise((resolve) => setTimeout(resolve, delay));
    },
  });
  const conduit = AsyncConduit.from(sink, { timeout: 100 });
  const large = noise(1_000_000);
  await Promise.all([conduit.write(large), conduit.write('end'), conduit.close(), vi.runAllTimersAsync()]);
  expect(same(joined(received), joined([large, utf8('end')]))).toBe(true);
});

test('what only resembles a stream is refused', () => {
  const readable = new ReadableStream();
  for (const source of [
    { read() {}, on() {} },
    { readable, writable: new PassThrough() },
  ]) {
    expect(() => AsyncConduit.from(source)).toThrow('source must be');
  }
  expect(readable.locked).toBe(false);
});
