import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { onTestFinished } from 'vitest';
import { SharedFileBucket } from '../../src/shared.js';
import { folder } from './fixtures.js';

const built = new URL('../../dist/shared.js', import.meta.url).href;

/** Runs `main(SharedFileBucket, data)` in a real worker. It travels as text, so it can use nothing around it. */
export function spawn(main, data) {
  const source = `
    const { parentPort, workerData } = require('node:worker_threads');
    import(${JSON.stringify(built)})
      .then(({ SharedFileBucket }) => (${main})(SharedFileBucket, workerData))
      .then((result) => parentPort.postMessage(result));`;
  const worker = new Worker(source, { eval: true, workerData: data });
  onTestFinished(() => worker.terminate());
  const result = new Promise((resolve, reject) => worker.once('message', resolve).once('error', reject));
  return { worker, result };
}

/** A shared bucket in a named file, closed when the test ends. */
export function openShared(options = {}) {
  const bucket = new SharedFileBucket({ path: join(folder(), 'bucket'), ...options });
  onTestFinished(() => bucket.close());
  return bucket;
}
