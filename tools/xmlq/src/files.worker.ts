/** A thread of `--jobs`: takes the next file that nobody has taken, until there are none. */
import { parentPort, workerData } from 'node:worker_threads';
import { codecs, ConcurrentHashMap, Semaphore } from '@x/concurrent';
import { prepare } from './commands/prepare.js';
import { outputTo } from './io/output.js';
import { processFile } from './run/process-file.js';
import type { Assignment, Message } from './run/protocol.js';

// The pool is the only one to start this script.
const { request, paths, nextFile, bytesRead, ...handles } = workerData as Assignment;
const room = Semaphore.from(handles.room);
const totals = handles.totals && ConcurrentHashMap.from(handles.totals, { values: codecs.number });

function send(message: Message, transfer: ArrayBuffer[] = []): void {
  room.acquire();
  parentPort?.postMessage(message, transfer);
}

const handler = await prepare(request, (counts) => {
  for (const [value, count] of counts) totals?.merge(value, count, (sum, more) => sum + more);
});
const meter = { advance: (byteCount: number) => void Atomics.add(bytesRead, 0, BigInt(byteCount)) };

let file = 0;
const output = outputTo((borrowed) => {
  const bytes = new Uint8Array(borrowed);
  send({ file, bytes }, [bytes.buffer]);
});
while ((file = Atomics.add(nextFile, 0, 1)) < paths.length) {
  send({
    file,
    outcome: await processFile(paths[file], { handler, reading: request.reading }, output, meter),
  });
}
