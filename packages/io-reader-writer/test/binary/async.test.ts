import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { PassThrough, Writable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { AsyncConduit } from '@x/buffer';
import { expect, test } from 'vitest';
import { Codec, list, Reader, string, struct, u32, Writer } from '../../src/index.js';
import { stream, thrown, unhex } from '../chunks.js';

test('need waits, consumes nothing, and fails at the end', async () => {
  const reader = new Reader(stream(unhex('01000000 02')));
  expect(thrown(() => reader.u32()).message).toMatch('await need()');
  await reader.need(4);
  expect(reader.u32()).toBe(1);
  await expect(reader.need(2)).rejects.toMatchObject({ code: 'eof', offset: 4, wanted: 2 });
  expect(reader.u8()).toBe(2);
});

test('a decode that times out or is aborted can be repeated', async () => {
  const pipe = new PassThrough();
  const reader = new Reader(pipe);
  const Pair = struct({ a: u32, b: u32 });
  pipe.write(unhex('01000000 02'));
  await expect(reader.decode(Pair, { timeout: 5 })).rejects.toMatchObject({ code: 'timeout' });
  await expect(reader.decode(Pair, { signal: AbortSignal.timeout(5) })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
  pipe.end(unhex('000000 03'));
  expect(await reader.decode(Pair)).toEqual({ a: 1, b: 2 });
  await expect(reader.decode(Pair)).rejects.toMatchObject({ code: 'eof', field: 'a', offset: 8 });
});

test('decode is not fooled by a function that catches the shortage, and waits for the rest', async () => {
  const reader = new Reader(stream(unhex('0100 0203')));
  const forgiving = (r) => {
    try {
      return r.u16();
    } catch {
      return -1;
    }
  };
  expect(await reader.decode(forgiving)).toBe(1);
  expect(await reader.decode((r) => r.rest())).toEqual(unhex('0203'));
});

test('a large record in small pieces is read a few times over, not once for each piece', async () => {
  let reads = 0;
  const count = 50_000;
  const readAll = (reader) => Array.from({ length: count }, () => (reads++, reader.u32())).length;
  expect(await new Reader(stream(new Uint8Array(count * 4), [64])).decode(readAll)).toBe(count);
  // Trying at each of the 3,125 pieces would make it 1,500 times.
  expect(reads / count).toBeLessThan(100);
});

test('a writer that heeds needsFlush stays close behind a slow stream', async () => {
  let taken = 0;
  let lead = 0;
  const write = (chunk, _encoding, done) => void setImmediate().then(() => ((taken += chunk.length), done()));
  const writer = new Writer(new Writable({ write }));
  for (let i = 0; i < 100_000; i++) {
    if (writer.f64(i).needsFlush) await writer.flushAsync();
    lead = Math.max(lead, writer.offset - taken);
  }
  await writer.closeAsync();
  expect([taken, lead <= 65_536]).toEqual([800_000, true]);
});

test('structs go both ways over TCP, each side waiting for the other', async () => {
  const Request = struct({ id: u32, words: list(string) });
  const Reply = struct({
    id: u32,
    total: new Codec({ read: (r) => r.varint(), write: (w, n) => w.varint(n) }),
  });
  const serve = async (socket) => {
    const conduit = AsyncConduit.from(socket);
    const [reader, writer] = [new Reader(conduit), new Writer(conduit)];
    while (!(await reader.atEndAsync())) {
      const { id, words } = await reader.decode(Request);
      await Reply.write(writer, { id, total: words.join('').length }).flushAsync();
    }
    await writer.closeAsync();
  };
  const server = createServer().listen(0, '127.0.0.1');
  const served = once(server, 'connection').then(([socket]) => serve(socket));
  await once(server, 'listening');
  const conduit = AsyncConduit.from(connect(server.address().port, '127.0.0.1'));
  const [reader, writer] = [new Reader(conduit), new Writer(conduit)];
  for (const [id, count] of [0, 3, 100_000, 1].entries()) {
    await Request.write(writer, { id, words: Array(count).fill('héllo') }).flushAsync();
    expect(await reader.decode(Reply)).toEqual({ id, total: count * 5 });
  }
  await writer.closeAsync();
  await served;
  server.close();
});
