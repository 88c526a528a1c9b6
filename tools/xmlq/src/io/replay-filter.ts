import { ConduitFilter } from '@x/buffer';

/** Gives again the first bytes of a filtered input, which were read to look at them, and then the rest. */
export class ReplayFilter extends ConduitFilter {
  #head: Uint8Array;

  constructor(head: Uint8Array) {
    super();
    this.#head = head;
  }

  override read(dst: Uint8Array): number | null {
    if (this.#head.length === 0) return this.next.read(dst);
    const piece = this.#head.subarray(0, dst.length);
    dst.set(piece);
    this.#head = this.#head.subarray(piece.length);
    return piece.length;
  }
}
