import type { Position } from './xml-error.js';
import { CARRIAGE_RETURN } from './ascii.js';
import { advance, START_OF_DOCUMENT } from './locate.js';
import { type MixedDecoder, Slicer } from './slicer.js';

/** Bytes that the memory of a source or a tape must have after its end: a NUL, then room to read a word across it. */
export const PADDING = 8;

const CHECKPOINT_BYTES = 1024;

/** Scanned UTF-8 that nodes and tokens point into. It turns their ranges into strings and positions. */
export class Source extends Slicer {
  private readonly origin: Position;
  private checkpoints: Position[] | null = null;
  private foundCarriageReturn: boolean | undefined;

  constructor(
    bytes: Uint8Array,
    view: DataView,
    length: number,
    origin: Position,
    decodeMixed: MixedDecoder | null = null,
  ) {
    super(bytes, view, length, decodeMixed);
    this.origin = origin;
  }

  get hasCarriageReturn(): boolean {
    return (this.foundCarriageReturn ??= this.bytes.subarray(0, this.length).includes(CARRIAGE_RETURN));
  }

  /** In constant time, once the text before `index` has been counted. */
  locate(index: number): Position {
    const checkpoints = (this.checkpoints ??= [this.origin]);
    const wanted = Math.floor(index / CHECKPOINT_BYTES);
    for (let known = checkpoints.length - 1; known < wanted; known++) {
      const start = known * CHECKPOINT_BYTES;
      checkpoints.push(advance(checkpoints[known], this, start, start + CHECKPOINT_BYTES));
    }
    return advance(checkpoints[wanted], this, wanted * CHECKPOINT_BYTES, index);
  }
}

function emptySource(): Source {
  const bytes = new Uint8Array(PADDING);
  return new Source(bytes, new DataView(bytes.buffer), 0, START_OF_DOCUMENT);
}

/** The source of a tree that was not parsed. */
export const NO_SOURCE = /* @__PURE__ */ emptySource();
