import { type ByteBuffer, GrowBuffer } from '@x/buffer';

const MAX_CAPACITY = 0x7fff_ffff;
const NO_INPUT = { read: () => null };

/**
 * Doubles a buffer that stands before a conduit, and keeps its unread bytes. The capacity of such a buffer
 * is a matter of speed, so it must not limit the size of a value; the `maxCapacity` of a GrowBuffer does.
 * @throws IOError `overflow` at that limit.
 */
export function enlarge(buffer: ByteBuffer): void {
  const { limit } = buffer.compact();
  // A buffer grows when it is filled while full, up to the `maxCapacity` that it reports.
  const lift = !(buffer instanceof GrowBuffer);
  if (lift) Object.defineProperty(buffer, 'maxCapacity', { value: MAX_CAPACITY, configurable: true });
  buffer.limit = buffer.capacity;
  try {
    buffer.fill(NO_INPUT);
  } finally {
    buffer.limit = limit;
    if (lift) Reflect.deleteProperty(buffer, 'maxCapacity');
  }
}
