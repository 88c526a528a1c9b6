import { checkChoice, checkInteger, checkObject } from '@x/internal';
import { OBJECT_BYTES, PROPERTY_BYTES } from '../heap-budget.js';
import { RecordMaker } from '../record-maker.js';
import { checkSettings } from '../settings.js';
import { type Codec, fromPlan } from './codec.js';
import { inField } from './field-path.js';
import { type BitField, type BitRun, makePlan } from './plan.js';
import type { FieldValues } from './scope.js';
import { orderedEntries } from './struct.js';

/** The options of `bits`. */
export interface BitsOptions {
  /**
   * With `msb`, the first field has the highest bits of the first byte, as in network protocols. With `lsb`, it
   * has the lowest, as in C on a little-endian machine. The stream's `endian` plays no part. Default: `msb`.
   */
  order?: 'msb' | 'lsb' | undefined;
}

/** A number holds no more exactly. */
const MAX_WIDTH = 53;

/** The pieces of a field that begins `start` bits in. */
function runsOf(start: number, width: number, isMsb: boolean): BitRun[] {
  const runs: BitRun[] = [];
  for (let done = 0; done < width;) {
    const used = (start + done) % 8;
    const length = Math.min(8 - used, width - done);
    runs.push({
      index: (start + done) >> 3,
      shift: isMsb ? 8 - used - length : used,
      mask: (1 << length) - 1,
      scale: Number(1n << BigInt(isMsb ? width - done - length : done)),
    });
    done += length;
  }
  return runs;
}

/** Unsigned integers packed into whole bytes. Each field is given as its width, from 1 to 53 bits. */
export function bits<Widths extends Record<string, number>>(
  widths: Widths,
  options?: BitsOptions,
): Codec<{ -readonly [Name in keyof Widths]: number }>;
export function bits(widths: Record<string, number>, options: BitsOptions = {}): Codec<FieldValues> {
  const isMsb = checkChoice('order', checkSettings(options).order ?? 'msb', ['msb', 'lsb']) === 'msb';
  const fields: BitField[] = [];
  let total = 0;
  for (const [name, width] of orderedEntries('field', widths)) {
    checkInteger(`the width of ${name}`, width, 1, MAX_WIDTH);
    fields.push({ name, max: Number((1n << BigInt(width)) - 1n), runs: runsOf(total, width, isMsb) });
    total += width;
  }
  if (total % 8 !== 0) {
    throw new RangeError(
      `the widths must add up to whole bytes, got ${total} bits: add a field of ${8 - (total % 8)}`,
    );
  }
  const size = total / 8;
  const maker = RecordMaker.for(fields.map(({ name }) => name));

  const plan = makePlan<FieldValues>({
    shape: { kind: 'bits', fields },
    size,
    heapBytes: OBJECT_BYTES + fields.length * PROPERTY_BYTES,
    read(reader) {
      const at = reader.take(size);
      const { bytes } = reader.buffer;
      const value = maker.create();
      for (let i = 0; i < fields.length; i++) {
        let sum = 0;
        for (const { index, shift, mask, scale } of fields[i].runs)
          sum += ((bytes[at + index] >> shift) & mask) * scale;
        maker.set(value, i, sum);
      }
      return value;
    },
    write(writer, value) {
      checkObject('the bit fields', value);
      const { offset } = writer;
      const at = writer.output.claim(size);
      const bytes = writer.buffer.bytes.fill(0, at, at + size);
      for (const { name, max, runs } of fields) {
        try {
          // The check tests the type that the cast claims.
          const field = checkInteger('a bit field', value[name] as number, 0, max);
          for (const { index, shift, mask, scale } of runs)
            bytes[at + index] |= (Math.floor(field / scale) & mask) << shift;
        } catch (error) {
          throw inField(error, name, offset + runs[0].index);
        }
      }
    },
  });
  return fromPlan(plan);
}
