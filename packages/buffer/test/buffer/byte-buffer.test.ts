import { runInNewContext } from 'node:vm';
import { describe, expect, test, vi } from 'vitest';
import { AsyncConduit, ByteBuffer, GrowBuffer, MemoryConduit } from '../../src/index.js';
import { hex, ioError, textOf, Trickle, utf8 } from '../fixtures.js';

/** A scanner that collects lines, the unterminated last one too. */
const lineScanner = (lines) => (window, final, scanned) => {
  const end = window.indexOf(10, scanned);
  if (end < 0 && !final) return null;
  lines.push(textOf(end < 0 ? window : window.subarray(0, end)));
  return end < 0 ? window.length : end + 1;
};

test('taking 5 bytes from a 2-byte buffer never gives a short result', () => {
  for (const buffer of [ByteBuffer.wrap(utf8('ab')), new ByteBuffer(new Trickle(utf8('ab')))]) {
    expect(buffer.take(5)).toBeNull();
    expect(buffer.toString()).toBe('ab');
  }
});

test('taking more than a buffer can hold is an error, not the end of the input', () => {
  const buffer = new ByteBuffer(new MemoryConduit(utf8('abcdef')), { capacity: 2 });
  expect(() => buffer.take(5)).toThrow(ioError('overflow'));
  expect(() => buffer.next(() => null)).toThrow(ioError('overflow'));
  expect(buffer.toString()).toBe('ab');
});

test('taking 0 gives an empty view and consumes nothing', () => {
  const buffer = ByteBuffer.wrap(utf8('ab'));
  expect(buffer.take(0)).toEqual(new Uint8Array(0));
  expect(buffer.position).toBe(0);
});

test('a buffer over a subarray never shows or changes bytes outside it', () => {
  const frame = Buffer.from('[abc]');
  const buffer = ByteBuffer.wrap(frame.subarray(1, 4), 2);
  expect([buffer.skip(-1), buffer.peek(3), buffer.view.byteLength, buffer.view.getUint8(0)]).toEqual([
    false,
    null,
    3,
    97,
  ]);
  expect(() => buffer.append('xy')).toThrow(ioError('overflow'));
  expect(textOf(buffer.append('x').take())).toBe('abx');
  expect(frame.toString()).toBe('[abx]');
});

test('appending € writes E2 82 AC', () => {
  for (const capacity of [3, 64])
    expect(new ByteBuffer(capacity).append('€').take()).toEqual(hex('e2 82 ac'));
});

test('a lone surrogate is refused and adds nothing', () => {
  const buffer = new GrowBuffer().append('a');
  expect(() => buffer.append('b\ud800')).toThrow(ioError('encoding'));
  expect(buffer.toString()).toBe('a');
});

test('peek and take share memory with the buffer', () => {
  const bytes = utf8('abc');
  const buffer = ByteBuffer.wrap(bytes);
  buffer.take(1)[0] = 65;
  buffer.peek(1)[0] = 66;
  expect(textOf(bytes)).toBe('ABc');
});

test('an append larger than the buffer goes straight through, after what was waiting', () => {
  const conduit = new MemoryConduit();
  const write = vi.spyOn(conduit, 'write');
  const large = utf8('0123456789');
  new ByteBuffer(conduit, { capacity: 4 }).append('ab').append(large);
  expect(write.mock.calls[1][0]).toBe(large);
  expect(textOf(conduit.bytes)).toBe('ab0123456789');
});

test('an append that cannot be flushed throws, and leaves the content alone', () => {
  const buffer = new ByteBuffer(new MemoryConduit(0), { capacity: 4 }).append('abc');
  for (const text of ['de', 'defghi']) expect(() => buffer.append(text)).toThrow(ioError('overflow'));
  expect(buffer.toString()).toBe('abc');
});

test('a view of the buffer itself can be appended, though making room moves it', () => {
  const conduit = new Trickle();
  const buffer = new ByteBuffer(conduit, { capacity: 4 }).append('abcd');
  buffer.append(buffer.peek(3)).flush();
  expect(conduit.memory.rewind().text()).toBe('abcdabc');
});

test('growth is geometric', () => {
  const buffer = new GrowBuffer(1);
  const capacities = new Set();
  for (let i = 0; i < 100_000; i++) capacities.add(buffer.append('x').capacity);
  expect(capacities.size).toBeLessThan(20);
  expect(GrowBuffer.wrap(utf8('a')).append('b').toString()).toBe('ab');
});

test('a false length does not make a buffer grow beyond the input', () => {
  const buffer = new GrowBuffer(new MemoryConduit(utf8('abc')), { capacity: 8 });
  expect([buffer.ensure(2 ** 30), buffer.capacity]).toEqual([false, 8]);
});

test('scanners and reads on one buffer move in lockstep', () => {
  const buffer = new ByteBuffer(new Trickle(utf8('one\nXYtwo\nend')), { capacity: 5 });
  const [first, second] = [[], []];
  buffer.next(lineScanner(first));
  expect(textOf(buffer.take(2))).toBe('XY');
  while (buffer.next(lineScanner(second)));
  expect([first, second, buffer.ended]).toEqual([['one'], ['two', 'end'], true]);
});

test('fill and drain take any source and sink, and the conduit can be changed', () => {
  const buffer = new ByteBuffer(8);
  const sink = new Trickle(undefined, 2);
  expect([buffer.fill(new MemoryConduit(utf8('abc'))), buffer.fill(new MemoryConduit(0))]).toEqual([3, null]);
  expect([buffer.drain(sink), buffer.toString()]).toEqual([2, 'c']);
  buffer.conduit = sink;
  buffer.flush();
  expect(textOf(sink.memory.bytes)).toBe('abc');
});

test('closing does not write unread input back', () => {
  const conduit = new MemoryConduit(utf8('abcdef'));
  const buffer = new ByteBuffer(conduit, { capacity: 3 });
  buffer.take(1);
  buffer[Symbol.dispose]();
  buffer.close();
  expect([textOf(conduit.bytes), conduit.isAlive]).toEqual(['abcdef', false]);
  for (const use of [
    () => buffer.take(),
    () => buffer.append(''),
    () => buffer.reserve(1),
    () => buffer.flush(),
  ]) {
    expect(use).toThrow(ioError('closed'));
  }
});

test('bytes from another realm are bytes', () => {
  expect(new GrowBuffer().append(runInNewContext('Uint8Array.of(97)')).toString()).toBe('a');
});

test.each([
  [RangeError, (buffer) => buffer.take(-1)],
  [RangeError, (buffer) => buffer.peek(0.5)],
  [RangeError, (buffer) => buffer.skip(NaN)],
  [RangeError, (buffer) => buffer.reserve(-1)],
  [RangeError, (buffer) => buffer.commit(7)],
  [RangeError, (buffer) => (buffer.position = 3)],
  [RangeError, (buffer) => (buffer.limit = 9)],
  [RangeError, (buffer) => buffer.consume(() => 3)],
  [RangeError, (buffer) => buffer.produce(() => 7)],
  [RangeError, (buffer) => buffer.next(() => -1)],
  [RangeError, (buffer) => buffer.assign(new Uint8Array(1), 2)],
  [RangeError, () => new GrowBuffer(9, { maxCapacity: 8 })],
  [RangeError, () => new ByteBuffer(new MemoryConduit(), { capacity: 0 })],
  [TypeError, (buffer) => buffer.append([1])],
  [TypeError, (buffer) => buffer.consume(() => {})],
  [TypeError, (buffer) => buffer.fill()],
  [TypeError, () => new ByteBuffer(new Uint8Array(1))],
  [TypeError, () => new GrowBuffer(null)],
])('misuse %# throws and changes nothing', (kind, misuse) => {
  const buffer = new ByteBuffer(8).append('ab');
  expect(() => misuse(buffer)).toThrow(kind);
  expect(buffer.toString()).toBe('ab');
});

describe.each([
  ['an async conduit', (text) => AsyncConduit.from(Array.from(utf8(text), (byte) => Uint8Array.of(byte)))],
  ['a synchronous conduit', (text) => new Trickle(utf8(text))],
])('the Async methods on %s', (_, open) => {
  test('wait for bytes and for tokens', async () => {
    const buffer = new GrowBuffer(open('abcone\ntwo'), { capacity: 2 });
    expect([await buffer.fillAsync(), await buffer.ensureAsync(3), textOf(buffer.take(3))]).toEqual([
      1,
      true,
      'abc',
    ]);
    const lines = [];
    while (await buffer.nextAsync(lineScanner(lines)));
    expect([lines, await buffer.ensureAsync(1), await buffer.fillAsync()]).toEqual([
      ['one', 'two'],
      false,
      null,
    ]);
  });
});

test('the synchronous methods leave an async conduit alone', () => {
  const buffer = new ByteBuffer(AsyncConduit.from([utf8('a')]), { capacity: 2 });
  expect([buffer.take(1), buffer.ended]).toEqual([null, false]);
  expect(() => buffer.read(new Uint8Array(1))).toThrow('fillAsync');
  expect(() => buffer.flush()).toThrow('flushAsync');
  expect(() => buffer.close()).toThrow('closeAsync');
  expect(() => buffer.append('abc')).toThrow(ioError('overflow'));
});

test('a flush that times out, with appends meanwhile, sends each byte once', async () => {
  const { readable, writable } = new TransformStream();
  const buffer = new GrowBuffer(AsyncConduit.from(writable));
  const long = 'a'.repeat(100_000);
  await expect(buffer.append(long).flushAsync({ timeout: 1 })).rejects.toEqual(ioError('timeout'));
  await expect(buffer.append('b').flushAsync({ timeout: 1 })).rejects.toEqual(ioError('timeout'));
  const flushed = buffer.flushAsync();
  buffer.append('c');
  const received = new Response(readable).text();
  await flushed;
  await buffer.append('d').closeAsync();
  expect(await received).toBe(`${long}bcd`);
});

test('short copies are right at every length, however the source and target overlap', () => {
  const memory = () => Uint8Array.from({ length: 64 }, (_, index) => index + 1);
  for (let length = 0; length <= 20; length++) {
    for (let from = 0; from <= 40; from++) {
      const expected = memory().copyWithin(20, from, from + length);
      const [appended, read] = [memory(), memory()];
      ByteBuffer.wrap(appended, 20).append(appended.subarray(from, from + length));
      ByteBuffer.wrap(read.subarray(from)).read(read.subarray(20, 20 + length));
      expect([appended, read]).toEqual([expected, expected]);
    }
  }
});

test('unread input is never written back to its conduit', async () => {
  const file = new MemoryConduit().writeAll('abcdef').rewind();
  const buffer = new ByteBuffer(file, { capacity: 8 });
  buffer.take(2);
  for (const write of [
    () => buffer.flush(),
    () => buffer.append('xyz'),
    () => buffer.append('x'.repeat(9)),
  ]) {
    expect(write).toThrow('4 bytes of unread input');
  }
  expect(textOf(buffer.take(4))).toBe('cdef');
  buffer.append('xyz').close();
  expect(textOf(file.bytes)).toBe('abcdefxyz');

  const sent = [];
  const writable = new WritableStream({ write: (chunk) => void sent.push(textOf(chunk)) });
  const peer = new ByteBuffer(AsyncConduit.from({ readable: new Blob(['abc']).stream(), writable }));
  await peer.ensureAsync(3);
  await expect(peer.append('x').flushAsync()).rejects.toThrow('3 bytes of unread input');
  await peer.closeAsync();
  expect(sent).toEqual(['x']);
});

test('asking for more than the buffer holds says how much, and loses nothing', async () => {
  const overflow = ioError('overflow', { wanted: 5, offset: 0 });
  const buffer = new ByteBuffer(new MemoryConduit(utf8('abcdef')), { capacity: 4 });
  expect(() => buffer.take(5)).toThrow(overflow);
  expect([textOf(buffer.take(4)), textOf(buffer.take(2))]).toEqual(['abcd', 'ef']);
  const waiting = new ByteBuffer(AsyncConduit.from([utf8('abcdef')]), { capacity: 4 });
  await expect(waiting.ensureAsync(5)).rejects.toEqual(overflow);
});

describe('grow', () => {
  test('enlarges a plain buffer on request only, and keeps its content and place', () => {
    const buffer = new ByteBuffer(new Trickle(utf8('abcdefgh')), { capacity: 4 });
    buffer.take(1);
    expect(textOf(buffer.peek(4))).toBe('bcde');
    expect(() => buffer.peek(5)).toThrow('at most 4');
    expect(buffer.grow(0).capacity).toBe(4);
    expect([textOf(buffer.grow(3).take(7)), buffer.offset]).toEqual(['bcdefgh', 8]);
    expect(buffer.maxCapacity).toBe(buffer.capacity);
  });

  test('drains nothing, and stops at its limit', () => {
    const sink = new MemoryConduit();
    const buffer = new GrowBuffer(sink, { capacity: 2, maxCapacity: 10 }).append('ab');
    expect([buffer.grow(8).capacity, buffer.toString(), sink.size]).toEqual([10, 'ab', 0]);
    expect(() => buffer.grow(9)).toThrow('at most 10 bytes');
    expect(() => new ByteBuffer(0).grow(2 ** 31)).toThrow('at most 2147483647 bytes');
    expect(() => buffer.grow(-1)).toThrow(RangeError);
  });
});

test('drain does not write unread input back, but may send it elsewhere', () => {
  const conduit = new MemoryConduit().writeAll('abc').rewind();
  const buffer = new ByteBuffer(conduit);
  buffer.fill();
  expect(() => buffer.drain()).toThrow('unread input');
  expect([buffer.drain(new MemoryConduit()), conduit.size]).toEqual([3, 3]);
});
