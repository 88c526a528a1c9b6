// node-only
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Lock } from '@x/concurrent';
import { supervise } from '@x/concurrent/node';

const lock = new Lock();
const code = `Promise.all([import('@x/concurrent'), import('node:worker_threads')])
  .then(([{ Lock }, { workerData }]) => Lock.from(workerData).lock())`;
const worker = new Worker(code, { eval: true, workerData: lock.handle });
supervise(worker, lock);
await once(worker, 'exit');

export default lock.tryLock() ? 'freed' : 'still held';
export const expected = 'freed';
