/** What passes between the pool and its workers. */
import type { Handle, MapHandle } from '@x/concurrent';
import type { Request } from '../commands/request.js';
import type { Outcome } from './process-file.js';

/** Every worker starts with the same one. */
export interface Assignment {
  request: Request;
  paths: string[];
  /** One shared cell: the index of the first path that no worker has taken. */
  nextFile: Int32Array;
  /** One shared cell, for the progress bar. */
  bytesRead: BigInt64Array;
  /** A worker takes a permit for each message, and the pool returns it once the message is dealt with. */
  room: Handle<'Semaphore'>;
  /** Where tallies meet. */
  totals: MapHandle | undefined;
}

/** A file, known by its index, gives any number of pieces of output and then its outcome. */
export type Message = { file: number; bytes: Uint8Array } | { file: number; outcome: Outcome };
