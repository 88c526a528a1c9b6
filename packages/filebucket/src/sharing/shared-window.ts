import { WINDOW_BYTES, WriteWindow } from '../file/write-window.js';
import { type Control, WINDOW_BLOCKS, WINDOW_MOVES, WINDOW_START } from './control.js';

let staging: Uint8Array | undefined;

/**
 * The same bytes at an address that is a multiple of 8, if they may go to the window; valid until the next call.
 * From any other, V8 copies to shared memory one byte at a time.
 */
export function aligned(bytes: Uint8Array): Uint8Array {
  if ((bytes.byteOffset & 7) === 0 || bytes.length > WINDOW_BYTES) return bytes;
  (staging ??= new Uint8Array(WINDOW_BYTES)).set(bytes);
  return staging.subarray(0, bytes.length);
}

/**
 * A write window in shared memory. `start` and `end` are this thread's copy, as of `catchUp`. The holder of the
 * lock publishes its changes in an order that leaves the window true after each store.
 */
export class SharedWindow extends WriteWindow {
  readonly #control: Control;
  readonly #blockSize: number;
  #moves = 0;

  constructor(control: Control, blockSize: number) {
    super(control.windowBytes);
    this.#control = control;
    this.#blockSize = blockSize;
  }

  /** Whether the bytes may have come to stand for another stretch since `catchUp`. */
  get hasMoved(): boolean {
    return this.#control.load(WINDOW_MOVES) !== this.#moves;
  }

  catchUp(): void {
    this.#moves = this.#control.load(WINDOW_MOVES);
    this.start = this.#control.load(WINDOW_START) * this.#blockSize;
    this.end = this.start + this.#control.load(WINDOW_BLOCKS) * this.#blockSize;
  }

  override endAt(position: number): void {
    super.endAt(position);
    this.#control.store(WINDOW_BLOCKS, (position - this.start) / this.#blockSize);
  }

  override restartAt(position: number): void {
    super.restartAt(position);
    this.#control.store(WINDOW_BLOCKS, 0);
    this.#control.store(WINDOW_START, position / this.#blockSize);
    this.#control.raise(WINDOW_MOVES);
  }
}
