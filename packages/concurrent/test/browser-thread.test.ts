import { expect, test } from 'vitest';
import { ConcurrentHashMap, CountDownLatch, Lock } from '../src/index.js';
import { spawn } from './threads.js';

test('a thread with no id that may not block can use a map and the async calls', async () => {
  const map = new ConcurrentHashMap({ concurrencyLevel: 1 });
  const [ready, locked] = [new CountDownLatch(1), new CountDownLatch(1)];
  const page = async ({ ConcurrentHashMap, CountDownLatch, Lock, sleep }, handles) => {
    process.getBuiltinModule = undefined;
    Atomics.wait = () => {
      throw new TypeError('Atomics.wait cannot be called in this context');
    };
    const lock = Lock.from(handles.lock);
    const refusals = [() => lock.lock(), () => lock.tryLock(1), () => sleep(1)].map((call) => {
      try {
        return call();
      } catch (error) {
        return error.message;
      }
    });
    lock.tryLock().close();
    CountDownLatch.from(handles.ready).countDown();
    await CountDownLatch.from(handles.locked).waitAsync();
    return { refusals, previous: ConcurrentHashMap.from(handles.map).put('k', 'page') };
  };
  const handles = { map: map.handle, ready: ready.handle, locked: locked.handle, lock: new Lock().handle };
  const { result } = spawn(page, handles);
  await ready.waitAsync();
  map.compute('k', () => {
    locked.countDown();
    new CountDownLatch(1).wait(30);
    return 'first';
  });
  const refusal = expect.stringContaining('this thread may not block');
  expect(await result).toEqual({ refusals: [refusal, refusal, refusal], previous: 'first' });
});
