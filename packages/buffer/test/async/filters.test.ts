import { PassThrough, Writable } from 'node:stream';
import { constants, gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { GzipFilter } from '../../src/gzip.js';
import { AsyncConduit, ByteBuffer, ByteSwapFilter, ConduitFilter, TranscodeFilter } from '../../src/index.js';
import { ioError, joined, noise, same, textOf, utf8 } from '../fixtures.js';

function* inSteps(bytes, step) {
  for (let at = 0; at < bytes.length; at += step) yield bytes.subarray(at, at + step);
}

function collector() {
  const chunks = [];
  const write = (chunk, _, done) => {
    chunks.push(chunk);
    setImmediate(() => done());
  };
  return { conduit: AsyncConduit.from(new Writable({ write })), bytes: () => joined(chunks) };
}

class Upper extends ConduitFilter {
  unbound = 0;
  read(dst) {
    const count = this.next.read(dst);
    if (count) dst.set(utf8(textOf(dst.subarray(0, count)).toUpperCase()));
    return count;
  }
  unbind() {
    this.unbound++;
  }
}

test.each([1, 7, 100_000])('two filters read input that arrives %i bytes at a time', async (step) => {
  const text = 'größer 😀\n'.repeat(9000);
  const conduit = AsyncConduit.from(inSteps(gzipSync(Buffer.from(text, 'utf16le')), step));
  conduit.attach(new GzipFilter()).attach(new TranscodeFilter('utf-16le'));
  expect((await conduit.text()) === text).toBe(true);
});

test('a filter sees the input that has arrived but is not yet read, also under a buffer', async () => {
  const conduit = AsyncConduit.from(joined([utf8('GZ'), gzipSync('body')]));
  await conduit.readExact(new Uint8Array(2));
  const buffer = new ByteBuffer(conduit.attach(new GzipFilter()));
  expect(await buffer.ensureAsync(4)).toBe(true);
  expect(buffer.toString()).toBe('body');
});

test('flush delivers what the filters hold, and close their trailers, in order', async () => {
  const { conduit, bytes } = collector();
  const data = noise(700_000);
  conduit.attach(new GzipFilter()).attach(new ByteSwapFilter(16));
  await conduit.write('abcd');
  await conduit.flush();
  expect(textOf(gunzipSync(bytes(), { finishFlush: constants.Z_SYNC_FLUSH }))).toBe('badc');
  await Promise.all([conduit.write(data), conduit.flush(), conduit.write('ef'), conduit.close()]);
  expect(same(gunzipSync(bytes()), joined([utf8('badc'), Buffer.from(data).swap16(), utf8('fe')]))).toBe(
    true,
  );
});

test('an unused gzip filter on an output writes an empty archive', async () => {
  const { conduit, bytes } = collector();
  await conduit.attach(new GzipFilter()).close();
  expect(gunzipSync(bytes())).toHaveLength(0);
});

test('after end, the filtered input is still read', async () => {
  const conduit = AsyncConduit.from(new PassThrough()).attach(new GzipFilter());
  await conduit.write('echo');
  await conduit.end();
  expect(await conduit.text()).toBe('echo');
});

test('a read that times out inside a filter loses nothing', async () => {
  const stream = new PassThrough();
  const packed = gzipSync('patience');
  const conduit = AsyncConduit.from(stream).attach(new GzipFilter());
  stream.write(packed.subarray(0, 14));
  const waiting = conduit.text({ timeout: 5 });
  expect(() => conduit.attach(new Upper())).toThrow('is waiting');
  await expect(waiting).rejects.toEqual(ioError('timeout'));
  stream.end(packed.subarray(14));
  expect(await conduit.text()).toBe('patience');
});

test.each(['close', 'abort'])('a filter of your own works, and %s unbinds it once', async (method) => {
  const filter = new Upper();
  const conduit = AsyncConduit.from(inSteps(utf8('quiet'), 2)).attach(filter);
  expect(await conduit.text()).toBe('QUIET');
  await conduit[method]();
  await conduit.close();
  expect(filter.unbound).toBe(1);
});

test('a filter that loops for input is refused', async () => {
  class Impatient extends ConduitFilter {
    read(dst) {
      for (;;) if (this.next.read(dst) !== 0) return null;
    }
  }
  const conduit = AsyncConduit.from(['a']).attach(new Impatient());
  await expect(conduit.load()).rejects.toThrow('Impatient.read must return 0');
});

test("a filter's errors name the conduit, and nothing passes a filter that failed to finish", async () => {
  const input = AsyncConduit.from(['plain'], { name: 'upload' }).attach(new GzipFilter());
  await expect(input.load()).rejects.toThrow('upload: not gzip data at byte 0');
  const { conduit } = collector();
  await conduit.attach(new ByteSwapFilter(16)).write('odd');
  await expect(conduit.end()).rejects.toEqual(ioError('corrupt'));
  await expect(conduit.write('more')).rejects.toEqual(ioError('corrupt'));
});
