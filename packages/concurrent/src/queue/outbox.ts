import type { Message, Ring } from './ring.js';
import { Spinner } from './spinner.js';

/**
 * A call that may not wait for room still lets another producer finish its turn, or it would fail on a queue
 * that is not full. That producer may be dead, so there is a limit.
 */
const TURN_MILLISECONDS = 1000;

/** A message that could not be put at once. */
interface Waiting {
  readonly message: Message;
  isPut: boolean;
  earlier: Waiting | undefined;
  later: Waiting | undefined;
}

/** One producer's side of a queue. Its messages enter in the order of its calls, blocking and async alike. */
export class Outbox {
  readonly #ring: Ring;
  readonly #spinner: Spinner;
  #first: Waiting | undefined;
  #last: Waiting | undefined;

  constructor(ring: Ring) {
    this.#ring = ring;
    this.#spinner = new Spinner(ring);
  }

  /** @throws ConcurrentError `closed`. */
  put(message: Message, deadline: number): boolean {
    return this.#putAtOnce(message) || this.#wait(message, deadline);
  }

  /** Like `put`. The message is copied if it has to wait. */
  async putAsync(message: Message, deadline: number, signal: AbortSignal | undefined): Promise<boolean> {
    if (this.#putAtOnce(message)) return true;
    const waiting = this.#join(new Uint8Array(message));
    const isOver = (): boolean => this.#isOver(waiting, deadline);
    const leave = (): void => this.#leave(waiting);
    try {
      if (!isOver()) await this.#ring.producers.untilAsync(isOver, limitOf(deadline), signal, leave);
    } catch (error) {
      // A later call may have put this message, to clear its own way, before the abort.
      if (!waiting.isPut) throw error;
    } finally {
      leave();
    }
    return waiting.isPut;
  }

  #putAtOnce(message: Message): boolean {
    return this.#first === undefined && this.#ring.tryPut(message);
  }

  #wait(message: Message, deadline: number): boolean {
    const ring = this.#ring;
    const attempt = (): boolean => ring.hasRoomFor(message) && ring.tryPut(message);
    if (deadline > -Infinity && this.#first === undefined && this.#spinner.spin(attempt)) return true;
    const waiting = this.#join(message);
    try {
      ring.producers.until(() => this.#isOver(waiting, deadline), limitOf(deadline));
      return waiting.isPut;
    } finally {
      this.#leave(waiting);
    }
  }

  /** Puts the messages in line, as far as they fit, up to this one. Returns whether its wait is over. */
  #isOver(waiting: Waiting, deadline: number): boolean {
    const ring = this.#ring;
    for (let first = this.#first; first !== undefined && !waiting.isPut; first = this.#first) {
      if (!ring.hasRoomFor(first.message)) {
        if (deadline === -Infinity) return true;
        ring.claimRoom(first.message);
        return false;
      }
      if (!ring.tryPut(first.message)) return false;
      first.isPut = true;
      this.#leave(first);
    }
    return true;
  }

  #join(message: Message): Waiting {
    const waiting: Waiting = { message, isPut: false, earlier: this.#last, later: undefined };
    if (this.#last === undefined) this.#first = waiting;
    else this.#last.later = waiting;
    return (this.#last = waiting);
  }

  /** Does nothing the second time. */
  #leave(waiting: Waiting): void {
    const { earlier, later } = waiting;
    if (earlier !== undefined) {
      earlier.later = later;
    } else if (waiting === this.#first) {
      this.#first = later;
      this.#ring.dropClaim(waiting.message);
    } else {
      return;
    }
    if (later === undefined) this.#last = earlier;
    else later.earlier = earlier;
    waiting.earlier = waiting.later = undefined;
  }
}

function limitOf(deadline: number): number {
  return deadline === -Infinity ? performance.now() + TURN_MILLISECONDS : deadline;
}
