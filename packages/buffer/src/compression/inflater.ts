import { Inflate } from 'fflate';
import { IOError } from '../io-error.js';

/**
 * Inflates one DEFLATE stream, and finds where it ends. fflate knows that but does not tell, so this reads its
 * state: the one use of its internals, checked here and pinned by the peer range.
 */
export class Inflater {
  readonly #inflate: Inflate;

  constructor(onOutput: (bytes: Uint8Array) => void) {
    this.#inflate = new Inflate(onOutput);
  }

  /** Returns the input that lies past the end of the stream; undefined if the end has not come. */
  push(input: Uint8Array): Uint8Array | undefined {
    this.#inflate.push(input);
    const state: unknown = Reflect.get(this.#inflate, 's');
    const unused: unknown = Reflect.get(this.#inflate, 'p');
    if (typeof state !== 'object' || state === null || !(unused instanceof Uint8Array)) {
      throw new IOError('unsupported', 'this version of fflate is not supported: install fflate@0.8');
    }
    const inLastBlock = 'f' in state && Boolean(state.f);
    const blockIsOpen = 'l' in state && Boolean(state.l);
    const firstByteIsPartlyUsed = 'p' in state && Boolean(state.p);
    return inLastBlock && !blockIsOpen ? unused.subarray(firstByteIsPartlyUsed ? 1 : 0) : undefined;
  }
}
