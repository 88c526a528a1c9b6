/**
 * The shared memory of a queue; docs/concurrent-memory.md argues why it is safe. Sizes and positions count
 * 32-bit words. A position goes on counting from lap to lap, and its remainder is the place in the ring.
 */
import { ConcurrentError } from '../concurrent-error.js';
import { Memory, wordsFor } from '../shared/memory.js';
import { thisThread } from '../shared/thread.js';
import { WaitQueue } from '../shared/wait-queue.js';
import { copyWords, type Scratch } from '../values/scratch.js';

// Seldom written.
const CAPACITY_BYTES = 1;
/** Counts the times that positions have started again from zero. */
const ERA = 2;
/** The room that the largest waiting message needs. Smaller ones leave it free, so that it does not starve. */
const CLAIMED = 3;
const MESSAGE_EVENT = 4;
const ROOM_EVENT = 5;
// Each of these groups has cache lines of its own.
/** The id of the producer that is writing, or zero. */
const WRITER = 32;
/** An earlier head, which saves producers a look at the consumers' cache line. */
const KNOWN_HEAD = 33;
/** The position after the last message, plus CLOSED. */
const TAIL = 64;
/** The position of the first message. */
const HEAD = 96;
const RING = 128;

const CLOSED = 1 << 30;
const POSITION = CLOSED - 1;

/** A message is its number, its length in bytes, and the bytes. The number of the next one follows at once. */
const HEADER_WORDS = 2;

/** This leaves a position room to count several laps. */
export const MAX_CAPACITY_BYTES = 2 ** 30;

/** An encoded value. */
export type Message = Uint8Array;

/** Even, because V8 copies to and from shared memory byte by byte unless both sides are aligned to 8 bytes. */
function sizeOf(byteLength: number): number {
  return HEADER_WORDS + 2 * ((byteLength + 7) >>> 3);
}

/** Messages in a circle. Producers take turns; consumers take no lock. No call here waits. */
export class Ring {
  readonly capacityBytes: number;
  /** Woken when a message arrives, or the queue is closed. */
  readonly consumers: WaitQueue;
  /** Woken when there is more room, a producer ends its turn, or the queue is closed. */
  readonly producers: WaitQueue;
  readonly #words: Int32Array;
  readonly #bytes: Uint8Array;
  readonly #thread = thisThread();
  readonly #length: number;
  /** The position that is zero again: a whole number of laps. */
  readonly #period: number;

  // What this consumer last knew. While the head is where it left it, it need not look at the tail.
  #head = 0;
  #tail = 0;
  #era = 0;

  constructor({ words }: Memory) {
    this.capacityBytes = words[CAPACITY_BYTES];
    this.consumers = new WaitQueue(words, MESSAGE_EVENT);
    this.producers = new WaitQueue(words, ROOM_EVENT);
    this.#words = words;
    this.#bytes = new Uint8Array(words.buffer);
    this.#length = words.length - RING;
    this.#period = CLOSED - (CLOSED % this.#length);
  }

  static createMemory(kind: string, capacityBytes: number): Memory {
    const memory = Memory.create(kind, RING + sizeOf(capacityBytes) + HEADER_WORDS);
    memory.words[CAPACITY_BYTES] = capacityBytes;
    return memory;
  }

  get isClosed(): boolean {
    return Atomics.load(this.#words, TAIL) >= CLOSED;
  }

  /** Closed and empty, which it then stays. */
  get isFinished(): boolean {
    return Atomics.load(this.#words, TAIL) - CLOSED === Atomics.load(this.#words, HEAD);
  }

  /** The number of messages. */
  get size(): number {
    const words = this.#words;
    for (;;) {
      const head = Atomics.load(words, HEAD);
      const tail = Atomics.load(words, TAIL) & POSITION;
      const count = Atomics.load(words, this.#addressOf(tail)) - Atomics.load(words, this.#addressOf(head));
      if (Atomics.load(words, HEAD) === head) return count | 0;
    }
  }

  /** The room that messages took when this consumer last looked, less what it has taken since. */
  get knownWords(): number {
    return this.#distance(this.#head, this.#tail);
  }

  /** @throws ConcurrentError `closed`. */
  hasRoomFor(message: Message): boolean {
    for (;;) {
      // In this order, because a head that is read later than the tail may have passed it.
      const head = Atomics.load(this.#words, HEAD);
      const tail = Atomics.load(this.#words, TAIL);
      if (tail >= CLOSED) throw closed();
      const room = Math.max(sizeOf(message.length), Atomics.load(this.#words, CLAIMED));
      if (this.#fits(room, head, tail)) return true;
      if (Atomics.load(this.#words, HEAD) === head) return false;
    }
  }

  /** False if there is no room, another producer has its turn, or the queue is closed. */
  tryPut(message: Message): boolean {
    const words = this.#words;
    if (Atomics.compareExchange(words, WRITER, 0, this.#thread) !== 0) return false;
    const isPut = this.#append(message);
    Atomics.store(words, WRITER, 0);
    if (isPut) this.consumers.wake();
    this.producers.wake();
    return isPut;
  }

  /** Moves the first message to `target`. False if there is none. */
  tryTake(target: Scratch): boolean {
    const words = this.#words;
    let isKnown = this.#head !== this.#tail && words[HEAD] === this.#head && words[ERA] === this.#era;
    for (; ; isKnown = false) {
      if (!isKnown && !this.look()) return false;
      const head = this.#head;
      const lengthAt = this.#addressOf(head + 1);
      // If another consumer has been quicker, this reads garbage, and the exchange below fails.
      const byteLength = words[lengthAt];
      if (byteLength < 0 || byteLength > this.capacityBytes) continue;
      target.resize(byteLength);
      const count = wordsFor(byteLength);
      const beforeEnd = Math.min(count, words.length - lengthAt - 1);
      copyWords(words, lengthAt + 1, target.words, 0, beforeEnd);
      if (beforeEnd < count) copyWords(words, RING, target.words, beforeEnd, count - beforeEnd);

      const next = this.#advance(head, sizeOf(byteLength));
      if (words[ERA] !== this.#era || Atomics.compareExchange(words, HEAD, head, next) !== head) continue;
      this.#head = next;
      this.producers.wake();
      return true;
    }
  }

  /** Brings this consumer's knowledge up to date. Returns whether there is a message. */
  look(): boolean {
    this.#era = this.#words[ERA];
    this.#head = Atomics.load(this.#words, HEAD);
    this.#tail = Atomics.load(this.#words, TAIL) & POSITION;
    return this.#head !== this.#tail;
  }

  /** Keeps smaller messages from using up the room that this one waits for. */
  claimRoom(message: Message): void {
    const size = sizeOf(message.length);
    if (size > Atomics.load(this.#words, CLAIMED)) Atomics.store(this.#words, CLAIMED, size);
  }

  dropClaim(message: Message): void {
    const size = sizeOf(message.length);
    if (this.#words[CLAIMED] !== size) return;
    Atomics.compareExchange(this.#words, CLAIMED, size, 0);
    this.producers.wake();
  }

  close(): void {
    Atomics.or(this.#words, TAIL, CLOSED);
    this.consumers.wake();
    this.producers.wake();
  }

  /** Ends the turn of a dead thread, and gives the wake-ups that it may have owed. */
  recover(thread: number): void {
    Atomics.compareExchange(this.#words, WRITER, thread, 0);
    Atomics.store(this.#words, CLAIMED, 0);
    this.consumers.wakeAlways();
    this.producers.wakeAlways();
  }

  /** Spends a few nanoseconds for each step, without touching a cache line that others write to. */
  pause(steps: number): void {
    for (let step = 0; step < steps; step++) Atomics.load(this.#words, CAPACITY_BYTES);
  }

  /** For the producer that has its turn. Nothing that it writes counts until the tail moves. */
  #append(message: Message): boolean {
    const byteLength = message.length;
    const words = this.#words;
    const tail = words[TAIL] & POSITION;
    const size = sizeOf(byteLength);
    const room = Math.max(size, words[CLAIMED]);
    if (!this.#fits(room, words[KNOWN_HEAD], tail)) {
      words[KNOWN_HEAD] = Atomics.load(words, HEAD);
      if (!this.#fits(room, words[KNOWN_HEAD], tail)) return false;
    }

    const numberAt = this.#addressOf(tail);
    const lengthAt = numberAt + 1;
    words[lengthAt] = byteLength;
    this.#write(message, 4 * (lengthAt + 1));
    words[this.#wrap(numberAt + size)] = words[numberAt] + 1;

    const next = this.#advance(tail, size);
    if (next < tail) Atomics.add(words, ERA, 1);
    // This fails only if the queue is closed.
    return Atomics.compareExchange(words, TAIL, tail, next) === tail;
  }

  #write(message: Message, at: number): void {
    const bytes = this.#bytes;
    const beforeEnd = bytes.length - at;
    if (message.length <= beforeEnd) return bytes.set(message, at);
    bytes.set(message.subarray(0, beforeEnd), at);
    bytes.set(message.subarray(beforeEnd), 4 * RING);
  }

  #fits(room: number, head: number, tail: number): boolean {
    return this.#distance(head, tail) + room < this.#length;
  }

  #distance(head: number, tail: number): number {
    return tail >= head ? tail - head : tail - head + this.#period;
  }

  #advance(position: number, size: number): number {
    const next = position + size;
    return next < this.#period ? next : next - this.#period;
  }

  #addressOf(position: number): number {
    return RING + (position % this.#length);
  }

  #wrap(address: number): number {
    return address < this.#words.length ? address : address - this.#length;
  }
}

function closed(): ConcurrentError {
  return new ConcurrentError('closed', 'the queue is closed, and takes no more values');
}
