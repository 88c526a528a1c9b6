import { ByteBuffer, Conduit } from '@x/buffer';

/** The most that a sink is given at once, which bounds what waits between threads. */
const LARGEST_PIECE = 65_536;

/** Takes a piece of output, which is borrowed for the call. */
export type Sink = (bytes: Uint8Array) => void;

/** Output cannot be delivered. Unlike a fault in one input, this ends the run. */
export class OutputError extends Error {
  override readonly name = 'OutputError';
}

class SinkConduit extends Conduit {
  readonly #sink: Sink;

  constructor(sink: Sink) {
    super();
    this.#sink = sink;
  }

  read(): null {
    return null;
  }

  write(src: Uint8Array): number {
    const piece = src.subarray(0, LARGEST_PIECE);
    this.#sink(piece);
    return piece.length;
  }
}

/** A buffer that drains to `sink`. */
export function outputTo(sink: Sink): ByteBuffer {
  return new ByteBuffer(new SinkConduit(sink));
}
