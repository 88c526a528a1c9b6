import { Worker } from 'node:worker_threads';
import { onTestFinished } from 'vitest';

const built = new URL('../dist/index.js', import.meta.url).href;

/**
 * Runs `main(library, data)` in a real worker, which ends with the test. `main` travels as source text,
 * so it can use nothing from the scope around it.
 */
export function spawn(main, data = {}) {
  const source = `
    const { parentPort, workerData } = require('node:worker_threads');
    import(${JSON.stringify(built)})
      .then((library) => (${main})(library, workerData))
      .then((result) => parentPort.postMessage(result));`;
  const worker = new Worker(source, { eval: true, workerData: data });
  onTestFinished(() => worker.terminate());
  const result = new Promise((resolve, reject) => worker.once('message', resolve).once('error', reject));
  return { worker, result };
}

/** Runs `count` workers, each with its own `id`, and gives their results. */
export function spawnAll(count, main, data) {
  return Promise.all(Array.from({ length: count }, (_, id) => spawn(main, { ...data, id }).result));
}

export function sharedInts(length) {
  return new Int32Array(new SharedArrayBuffer(length * 4));
}

/** Resolves once `condition` holds. The test's timeout is the only limit. */
export async function eventually(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 1));
}

/** Whether a promise is still unsettled after the event loop has had some turns. */
export function isPending(promise) {
  const settled = () => false;
  return Promise.race([promise.then(settled, settled), new Promise((done) => setTimeout(done, 15, true))]);
}

export const withCode = (code) => ({ name: 'ConcurrentError', code });

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}
