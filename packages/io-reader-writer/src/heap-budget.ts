/**
 * An engine that runs out of heap ends the process, and a few bytes of input can ask for a great many objects.
 * So readers estimate what they are about to build, and refuse it with an error if it is too much.
 */
import type { Remedy } from '@x/buffer';
import { checkLimit } from '@x/internal';

const MIB = 0x10_0000;
/** Any heap has this much to spare, so the platform is asked for its size only beyond it. */
export const ALWAYS_AFFORDABLE = 4 * MIB;
const WHERE_UNKNOWN = 2048 * MIB;

/** V8's longest string, in code units, and the longest array that it can grow to. Other engines allow more. */
export const MAX_STRING_UNITS = 0x1fff_ffe8;
export const MAX_ARRAY_ITEMS = 112_000_000;

/** What things take of the heap, in bytes. An item counts the old and the new copy of an array that grows. */
export const ITEM_BYTES = 20;
/** With the box of a fraction, or the head of a string. */
export const PROPERTY_BYTES = 24;
export const OBJECT_BYTES = 48;
export const BOXED_BYTES = 24;
export const TYPED_ARRAY_BYTES = 256;
export const STRING_UNIT_BYTES = 2;

let halfOfHeap: number | undefined;

function measureHalfOfHeap(): number {
  const { v8, bun } = globalThis.process?.versions ?? {};
  if (v8 === undefined || bun !== undefined) return WHERE_UNKNOWN;
  try {
    const limit = process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;
    // The limit includes the young generation, where nothing stays.
    const young = (Number.parseInt(v8) < 13 ? 48 : 192) * MIB;
    return limit > 0 ? Math.floor(Math.max(limit - young, limit / 4) / 2) : WHERE_UNKNOWN;
  } catch {
    return WHERE_UNKNOWN;
  }
}

/** Counts the heap that one value or row takes, against the option `maxHeapBytes`. */
export class HeapBudget {
  spent = 0;
  /** Up to here, nothing needs checking. */
  safe: number;
  readonly #given: number | undefined;

  constructor(maxHeapBytes?: number) {
    this.#given = maxHeapBytes === undefined ? undefined : checkLimit('maxHeapBytes', maxHeapBytes);
    this.safe = Math.min(maxHeapBytes ?? Infinity, ALWAYS_AFFORDABLE);
  }

  get max(): number {
    return this.#given ?? (halfOfHeap ??= measureHalfOfHeap());
  }

  /** Adds to what is spent; false if that is now too much. */
  spend(byteCount: number): boolean {
    this.spent += byteCount;
    return this.spent <= this.safe || this.spent <= (this.safe = this.max);
  }

  /** `spend`, but only as far as needs no checking. If it returns false, nothing is spent. */
  spendSafely(byteCount: number): boolean {
    if (this.spent + byteCount > this.safe) return false;
    this.spent += byteCount;
    return true;
  }

  /** What to say when `what` costs too much. */
  problem(what: string): string {
    return `${what} would take more than maxHeapBytes (${this.max}) of the heap`;
  }

  /** Why a string cannot be made of this many code units; undefined if it can. */
  refuseString(units: number): string | undefined {
    if (units * STRING_UNIT_BYTES <= this.safe) return undefined;
    if (units > MAX_STRING_UNITS) return `the text is longer than a string can be (${MAX_STRING_UNITS})`;
    if (units * STRING_UNIT_BYTES <= this.max) return undefined;
    return `a text of ${units} code units would take more of the heap than one value may (${this.max} bytes)`;
  }
}

export function raise(option: string): Remedy {
  return { action: 'raise', option, text: `raise ${option} if the input is sound` };
}
