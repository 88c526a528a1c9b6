import { expect, test } from 'vitest';
import { CountDownLatch, ReadWriteLock } from '../../src/index.js';
import { isPending, sharedInts, spawn, spawnAll, thrownBy, withCode } from '../threads.js';

test('readers share, and exclude writers', async () => {
  const { readLock, writeLock } = new ReadWriteLock();
  const take = async (_, i) => (i % 2 ? readLock.lockAsync() : readLock.tryLock());
  const readers = await Promise.all(Array.from({ length: 100 }, take));
  for (const reader of readers) {
    expect(writeLock.tryLock()).toBeNull();
    reader.close();
  }
  writeLock.lock();
  expect(readLock.tryLock()).toBeNull();
  expect(thrownBy(() => readLock.unlock())).toMatchObject(withCode('not-held'));
});

test('a waiting writer goes before later readers', async () => {
  const lock = new ReadWriteLock();
  const reader = lock.readLock.lock();
  const writer = lock.writeLock.lockAsync();
  const lateReader = ReadWriteLock.from(lock.handle).readLock.lockAsync();
  expect([lock.readLock.tryLock(), await isPending(lateReader)]).toEqual([null, true]);
  reader.close();
  const writing = await writer;
  expect(await isPending(lateReader)).toBe(true);
  writing.close();
  expect(await lateReader).not.toBeNull();
});

test('a writer that gives up lets in the readers behind it', async () => {
  const { readLock, writeLock } = new ReadWriteLock();
  readLock.lock();
  const [writer, reader] = await Promise.all([writeLock.lockAsync({ timeout: 5 }), readLock.lockAsync()]);
  expect([writer, reader.ownerDied]).toEqual([null, false]);
});

test('a nested read passes a waiting writer, which waits for both', async () => {
  const { readLock, writeLock } = new ReadWriteLock();
  const outer = readLock.lock();
  const writer = writeLock.lockAsync();
  const inner = readLock.lock();
  outer.close();
  expect(await isPending(writer)).toBe(true);
  inner.close();
  expect(await writer).not.toBeNull();
});

test('upgrading and downgrading are errors, not hangs', () => {
  const { readLock, writeLock } = new ReadWriteLock();
  readLock.lock();
  expect(thrownBy(() => writeLock.lock())).toMatchObject(withCode('deadlock'));
  readLock.unlock();
  writeLock.lock();
  expect(thrownBy(() => readLock.lock())).toMatchObject(withCode('deadlock'));
});

test('a writer gets through readers that never pause, and they never see its work half done', async () => {
  const data = {
    handle: new ReadWriteLock().handle,
    pair: sharedInts(2),
    ready: new CountDownLatch(3).handle,
  };
  const read = ({ ReadWriteLock, CountDownLatch, sleep }, { handle, pair, ready }) => {
    const { readLock } = ReadWriteLock.from(handle);
    CountDownLatch.from(ready).countDown();
    let torn = 0;
    for (let seen = 0; seen < 200; readLock.unlock()) {
      readLock.lock();
      seen = pair[0];
      sleep(0.1);
      if (pair[1] !== seen) torn++;
    }
    return torn;
  };
  const write = ({ ReadWriteLock, CountDownLatch, sleep }, { handle, pair, ready }) => {
    const { writeLock } = ReadWriteLock.from(handle);
    CountDownLatch.from(ready).wait();
    for (let i = 0; i < 200; i++) {
      writeLock.lock();
      pair[0]++;
      sleep(0.1);
      pair[1]++;
      writeLock.unlock();
    }
  };
  const [torn] = await Promise.all([spawnAll(3, read, data), spawn(write, data).result]);
  expect(torn).toEqual([0, 0, 0]);
});

test('an aborted waiter is out of the line at once', async () => {
  const { readLock, writeLock } = new ReadWriteLock();
  const controller = new AbortController();
  const reader = readLock.lock();
  const aborted = writeLock.lockAsync({ signal: controller.signal });
  controller.abort('stop');
  reader.close();
  writeLock.lock().close();
  await expect(aborted).rejects.toBe('stop');
});
