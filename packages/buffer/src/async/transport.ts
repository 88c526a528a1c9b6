/** The one shape that AsyncConduit gives to every kind of stream. */
import { toBytes } from '@x/internal';

export interface Source {
  /** Whether a chunk may be overwritten by the next `pull`. Otherwise the caller owns it. */
  readonly lends?: boolean;
  /** The next chunk, not yet checked; null at the end. Never called while one is pending. */
  pull(): Promise<unknown>;
  /** Gives up the rest of the input, and leaves a sink on the same stream working. */
  cancel(reason: unknown): Promise<void>;
}

export interface Sink {
  /** Takes ownership of `chunk`, and settles when the stream has dealt with it. */
  write(chunk: Uint8Array): Promise<void>;
  end(): Promise<void>;
  /** Stops at once, dropping what is not yet written. */
  abort(reason: unknown): void;
}

export interface Transport {
  source?: Source | undefined;
  sink?: Sink | undefined;
  /** Frees what the two sides share, once both are done with. It never rejects. */
  release?(): Promise<void> | undefined;
}

export function checkChunk(chunk: unknown): Uint8Array | string {
  return typeof chunk === 'string' ? chunk : toBytes('a chunk', chunk, 'bytes or a string');
}

/** For the failure of a stream that is being given up: nobody is left to tell. */
export function ignore(): void {}
