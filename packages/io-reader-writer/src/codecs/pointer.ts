import type { Reader } from '../binary/reader.js';
import { ITEM_BYTES } from '../heap-budget.js';
import { moveTo } from '../io/move.js';
import { type Codec, fromPlan, planOf } from './codec.js';
import { type AnyLength, countedBy, type Length, readCount, toCount } from './length.js';
import { makePlan, type Plan } from './plan.js';
import type { EarlierFields, Scope } from './scope.js';

interface Target {
  readonly reader: Reader;
  readonly offset: number;
}

/**
 * A value that lies elsewhere: `offset` bytes from the start of the input, or of the enclosing `sized`. Reading
 * then goes on where it was. A codec with a pointer can only read.
 */
export function pointer<Value, Fields = EarlierFields>(
  offset: Length<string, Fields>,
  codec: Codec<Value>,
): Codec<Value>;
export function pointer(offset: AnyLength, codec: Codec<unknown>): Codec<unknown> {
  const inner = planOf('the target', codec);
  const count = toCount('offset', offset);
  /** Where this pointer is being followed just now. Coming to one of these places again is a loop. */
  const open: Target[] = [];
  const plan = makePlan(
    {
      size: count.kind === 'prefix' ? count.prefix.size : 0,
      minBytes: count.kind === 'prefix' ? countedBy(count).minBytes : 0,
      heapBytes: inner.heapBytes,
      lengthNames: [],
      hasPointer: true,
      read(reader, scope) {
        const target = readCount(reader, count, scope) + reader.input.windowOffset;
        if (open.some((other) => other.offset === target && other.reader === reader)) {
          throw reader.input.error('corrupt', `the pointers form a loop, which comes back to byte ${target}`);
        }
        open.push({ reader, offset: target });
        try {
          return follow(reader, inner, target, scope);
        } finally {
          open.pop();
        }
      },
      write() {
        throw new TypeError(
          'a pointer is read-only: write the parts in turn, and fill in their offsets with writer.seek()',
        );
      },
    },
    [inner, count],
  );
  return fromPlan(plan);
}

function follow(reader: Reader, inner: Plan, target: number, scope: Scope | undefined): unknown {
  const { input, offset, limits } = reader;
  reader.pointerCount++;
  moveTo(input, target, limits.maxArrayBytes);
  const value = inner.read(reader, scope);
  // Many pointers may lead to the same bytes, so the size of the input does not bound what they yield.
  reader.spend(ITEM_BYTES + reader.offset - target);
  moveTo(input, offset, limits.maxArrayBytes);
  return value;
}
