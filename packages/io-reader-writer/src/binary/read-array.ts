/** Arrays from bytes that are in the buffer. Nothing here consumes input. */
import { isSync } from '../io/endpoints.js';
import type { Input } from '../io/input.js';
import { ARRAY_CLASSES, type ElementType, type TypedArrays } from '../typed-arrays.js';
import { allocate, type AllocatorChoice } from './allocator.js';
import { F80_BYTES, getF80 } from './f80.js';
import { needsSwap, swapBytes } from './wire.js';

export function wireSize(type: ElementType): number {
  return type === 'f80' ? F80_BYTES : ARRAY_CLASSES[type].BYTES_PER_ELEMENT;
}

/** The real at index `at` of the buffer. */
export function f80At(input: Input, at: number, little: boolean): number {
  const { buffer } = input;
  const value = getF80(buffer.view, at, little);
  if (value !== undefined) return value;
  const offset = buffer.offset + at - buffer.position;
  throw input.error('overflow', 'the f80 is too large for a number', { offset });
}

/** The `count` elements from index `at` of the buffer. */
export function arrayAt<Type extends ElementType>(
  input: Input,
  type: Type,
  at: number,
  count: number,
  little: boolean,
  allocator: AllocatorChoice,
): TypedArrays[Type] {
  const ArrayClass = ARRAY_CLASSES[type];
  const size = ArrayClass.BYTES_PER_ELEMENT;
  const { bytes } = input.buffer;
  const swapped = needsSwap(size, little);

  if (type !== 'f80' && !swapped && allocator === 'view' && canLend(input)) {
    const byteOffset = bytes.byteOffset + at;
    if (byteOffset % size === 0) return new ArrayClass(bytes.buffer, byteOffset, count);
  }
  if (type === 'u8' && typeof allocator === 'string') {
    // The type was just tested. A short slice needs no ArrayBuffer, which is most of the cost below.
    return bytes.slice(at, at + count) as TypedArrays[Type];
  }

  const memory = allocate(allocator, count * size, size);
  const array = new ArrayClass(memory.buffer, memory.byteOffset, count);
  if (type === 'f80') {
    for (let i = 0; i < count; i++) array[i] = f80At(input, at + i * F80_BYTES, little);
  } else {
    memory.set(bytes.subarray(at, at + memory.length));
    if (swapped) swapBytes(memory, size);
  }
  return array;
}

/** Reading a later field of the same record could refill the buffer, and so spoil a view before it is returned. */
function canLend(input: Input): boolean {
  return input.openRecords === 0 || !isSync(input.buffer);
}
