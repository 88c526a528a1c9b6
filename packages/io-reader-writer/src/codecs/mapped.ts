/** A plan whose values are converted on their way in and out. */
import { IOError } from '@x/buffer';
import { checkFunction, isRangeError, isTypeError, messageOf } from '@x/internal';
import { OBJECT_BYTES } from '../heap-budget.js';
import { makePlan, type Plan } from './plan.js';

export function mapPlan<Raw, Value>(
  inner: Plan<Raw>,
  decode: (raw: Raw) => Value,
  encode: ((value: Value) => Raw) | undefined,
  heapBytes = Math.max(inner.heapBytes, OBJECT_BYTES),
): Plan<Value> {
  checkFunction('decode', decode);
  if (encode !== undefined) checkFunction('encode', encode);
  return makePlan(
    {
      // Compiled code gives it what `inner` has read, and nothing else.
      shape: { kind: 'map', inner, decode: decode as (raw: unknown) => unknown },
      size: inner.size,
      minBytes: inner.minBytes,
      heapBytes,
      read(reader, scope) {
        const { offset } = reader;
        const raw = inner.read(reader, scope);
        try {
          return decode(raw);
        } catch (cause) {
          throw reader.input.error(cause instanceof IOError ? cause.code : 'corrupt', messageOf(cause), {
            offset,
            cause,
          });
        }
      },
      write(writer, value, scope) {
        if (!encode)
          throw new TypeError('the codec is read-only: map() was given no function to encode with');
        inner.write(writer, convert(encode, value), scope);
      },
    },
    [inner],
  );
}

/** Whatever is thrown becomes an error that can carry the path to its field. */
function convert<Value, Raw>(encode: (value: Value) => Raw, value: Value): Raw {
  try {
    return encode(value);
  } catch (cause) {
    throw isTypeError(cause) || isRangeError(cause) ? cause : new RangeError(messageOf(cause), { cause });
  }
}
