import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Piscina } from 'piscina';
import { Tinypool } from 'tinypool';
import { expect, onTestFinished, test } from 'vitest';
import { BlockingQueue, ConcurrentHashMap, Lock } from '../src/index.js';
import { supervise } from '../src/node.js';

/** Takes the lock and the map's segment, says so, and hangs. */
const TASK = `
  import { BlockingQueue, ConcurrentHashMap, Lock, sleep } from '${new URL('../dist/index.js', import.meta.url).href}';
  export default ({ lock, map, queue }) => {
    Lock.from(lock).lock();
    ConcurrentHashMap.from(map).compute('key', () => {
      BlockingQueue.from(queue).put('hanging');
      sleep(Infinity);
    });
  };`;

test.each([
  ['piscina', Piscina],
  ['tinypool', Tinypool],
])('what the aborted tasks of %s held is freed, by way of process.on("worker")', async (_, Pool) => {
  const folder = mkdtempSync(join(tmpdir(), 'concurrent-test-'));
  const filename = join(folder, 'task.mjs');
  writeFileSync(filename, TASK);
  const [lock, map, queue] = [new Lock(), new ConcurrentHashMap(), new BlockingQueue()];
  const watch = (worker) => supervise(worker, lock, map, queue);
  process.on('worker', watch);
  const pool = new Pool({ filename, minThreads: 1, maxThreads: 1 });
  onTestFinished(async () => {
    process.off('worker', watch);
    await pool.destroy();
    rmSync(folder, { recursive: true });
  });

  for (const expected of ['+', '++', '+++']) {
    const controller = new AbortController();
    const handles = { lock: lock.handle, map: map.handle, queue: queue.handle };
    const task = pool.run(handles, { signal: controller.signal });
    await Promise.race([queue.takeAsync(), task]);
    controller.abort();
    await expect(task).rejects.toThrow('aborted');
    const ownerDied = await lock.runAsync((guard) => guard.ownerDied);
    expect([ownerDied, await map.computeAsync('key', (value = '') => `${value}+`)]).toEqual([true, expected]);
  }
});
