import { IOError } from '@x/buffer';
import { FileBucket, FileBucketError } from '@x/filebucket';
import { OutputError } from '../io/output.js';
import type { Outcome } from './process-file.js';
import type { Message } from './protocol.js';

/** Takes the output and the outcome of each file, in the order of the files. */
export interface Receiver {
  write(bytes: Uint8Array): void;
  conclude(outcome: Outcome): void;
}

/** What has come for a file before its turn. */
interface Backlog {
  pieceCount: number;
  outcome?: Outcome;
}

/** Puts the workers' messages back in the order of the files. Early output waits on disk. */
export class Sequencer {
  readonly #receiver: Receiver;
  readonly #backlogs = new Map<number, Backlog>();
  #bucket: FileBucket | undefined;
  #turn = 0;

  constructor(receiver: Receiver) {
    this.#receiver = receiver;
  }

  /** How many files have been passed on whole. */
  get concluded(): number {
    return this.#turn;
  }

  /** @throws OutputError */
  accept(message: Message): void {
    try {
      if (message.file !== this.#turn) this.#hold(message);
      else if ('bytes' in message) this.#receiver.write(message.bytes);
      else this.#conclude(message.outcome);
    } catch (error) {
      if (!(error instanceof FileBucketError)) throw error;
      const reason = `cannot keep waiting output; set TMPDIR to a folder with room, or leave out --jobs: ${error.message}`;
      throw new OutputError('xmlq', { cause: new IOError('system', reason, { cause: error }) });
    }
  }

  close(): void {
    this.#bucket?.close();
  }

  #hold(message: Message): void {
    const backlog = this.#backlogs.get(message.file) ?? { pieceCount: 0 };
    this.#backlogs.set(message.file, backlog);
    if ('outcome' in message) backlog.outcome = message.outcome;
    else (this.#bucket ??= new FileBucket()).put(`${message.file}.${backlog.pieceCount++}`, message.bytes);
  }

  /** Ends this file's turn, and that of each following file that is complete. */
  #conclude(first: Outcome): void {
    for (
      let outcome: Outcome | undefined = first;
      outcome !== undefined;
      outcome = this.#release(++this.#turn)
    ) {
      this.#receiver.conclude(outcome);
    }
  }

  /** Passes on the output that a file has waiting, and returns its outcome if that has come too. */
  #release(file: number): Outcome | undefined {
    const { pieceCount, outcome } = this.#backlogs.get(file) ?? { pieceCount: 0 };
    this.#backlogs.delete(file);
    for (let piece = 0; piece < pieceCount; piece++) {
      const key = `${file}.${piece}`;
      const bytes = this.#bucket?.get(key);
      if (bytes === undefined) throw new Error(`piece ${key} of the output is missing`);
      this.#bucket?.remove(key);
      this.#receiver.write(bytes);
    }
    return outcome;
  }
}
