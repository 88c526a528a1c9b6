/** The page and two Web Workers count into one map at the same time. */
import { codecs, ConcurrentHashMap, CountDownLatch } from '@x/concurrent';

const WORKERS = 2;

function count(map) {
  for (let i = 0; i < 50_000; i++) map.merge(`key ${i % 1000}`, 1, (a, b) => a + b);
}

function work({ data }) {
  const ready = CountDownLatch.from(data.ready);
  ready.countDown();
  ready.wait();
  count(ConcurrentHashMap.from(data.map, { values: codecs.number }));
  CountDownLatch.from(data.done).countDown();
}

export async function share() {
  const map = new ConcurrentHashMap({ values: codecs.number });
  const ready = new CountDownLatch(WORKERS);
  const done = new CountDownLatch(WORKERS);
  const failure = new AbortController();
  for (let i = 0; i < WORKERS; i++) {
    const worker = new Worker(import.meta.url, { type: 'module' });
    worker.onerror = (event) => failure.abort(new Error(event.message));
    worker.postMessage({ map: map.handle, ready: ready.handle, done: done.handle });
  }
  await ready.waitAsync({ signal: failure.signal });
  count(map);
  await done.waitAsync({ signal: failure.signal });
  return { size: map.size, counts: [...new Set(map.values())] };
}

if (!('document' in globalThis)) globalThis.onmessage = work;
