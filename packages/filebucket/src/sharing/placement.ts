import type { ValueCodec } from '@x/concurrent';

/** Where a value lies. One that is in the index never changes: a new value, or a move, makes a new placement. */
export interface Placement {
  /** The first block. */
  readonly start: number;
  /** In bytes. */
  readonly length: number;
  readonly checksum: number;
  /** Tells it from a later one of the same key in the same blocks. For a reservation, the id of its thread. */
  readonly serial: number;
}

const words = /* @__PURE__ */ new Uint32Array(4);
const bytes = /* @__PURE__ */ new Uint8Array(words.buffer);

export const placements: ValueCodec<Placement> = {
  name: 'placement',
  encode({ start, length, checksum, serial }) {
    words[0] = start;
    words[1] = length;
    words[2] = checksum;
    words[3] = serial;
    return bytes;
  },
  decode(encoded) {
    bytes.set(encoded);
    return { start: words[0], length: words[1], checksum: words[2], serial: words[3] };
  },
};
