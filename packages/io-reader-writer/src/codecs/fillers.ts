/** Fields that have bytes, but no place in the value. */
import { type Bytes, getEncoding } from '@x/buffer';
import { checkInteger, isArray, outOfRange, previewBytes, toBytes } from '@x/internal';
import { checkArray } from '../typed-arrays.js';
import { type Codec, fromPlan } from './codec.js';
import { asCount, countedBy, NO_COUNT, readCount, recallEarlier, toEarlier } from './length.js';
import { type Count, makePlan, type PlanDraft } from './plan.js';
import type { EarlierFields } from './scope.js';

/** A codec that a struct reads and writes without giving it a property. */
export interface Filler extends Codec<undefined> {
  readonly isFiller: true;
}

function filler(draft: PlanDraft<undefined>, count?: Count): Filler {
  const codec = fromPlan(makePlan({ ...draft, isFiller: true }, [count]));
  return Object.assign(codec, { isFiller: true } as const);
}

/** Bytes that are always the same, such as a file's signature. Others are an error. A string stands for its UTF-8. */
export function magic(content: Bytes | readonly number[] | string): Filler {
  const bytes = new Uint8Array(
    typeof content === 'string'
      ? getEncoding('utf-8').encode(content)
      : checkArray(
          'u8',
          isArray(content) ? content : toBytes('magic', content, 'bytes or a string'),
          undefined,
        ),
  );
  return filler({
    shape: { kind: 'magic', bytes },
    size: bytes.length,
    read(reader) {
      const at = reader.ahead(bytes.length);
      const { buffer } = reader;
      for (let i = 0; i < bytes.length; i++) {
        if (buffer.bytes[at + i] === bytes[i]) continue;
        const expected = `${previewBytes(bytes)}${typeof content === 'string' ? ` (${JSON.stringify(content)})` : ''}`;
        const found = previewBytes(buffer.bytes.subarray(at, at + bytes.length));
        throw reader.input.error('corrupt', `expected the magic bytes ${expected}, got ${found}`);
      }
      buffer.position = at + bytes.length;
    },
    write: (writer) => writer.output.append(bytes),
  });
}

/** Bytes that are skipped, whatever they hold, and written as zeros. */
export function pad<Fields = EarlierFields>(
  byteCount: number | string | ((earlier: Fields) => number | bigint),
): Filler {
  const count =
    typeof byteCount === 'number'
      ? ({ kind: 'fixed', count: checkInteger('byteCount', byteCount) } as const)
      : toEarlier('byteCount', byteCount, 'a number, the name of a field or a function');
  const draft: PlanDraft<undefined> = {
    shape: { kind: 'pad', count },
    size: countedBy(count).size,
    read(reader, scope) {
      const length = readCount(reader, count, scope);
      reader.expect(length);
      reader.take(length);
    },
    write(writer, _value, scope) {
      const length = count.kind === 'fixed' ? count.count : recallEarlier(count, scope);
      if (asCount(length) === NO_COUNT)
        throw outOfRange('the length of the padding', 'a whole number', length);
      writer.output.appendZeros(asCount(length));
    },
  };
  return filler(draft, count);
}

export function paddingAt(offset: number, boundary: number): number {
  return (boundary - (offset % boundary)) % boundary;
}

/** `pad` up to the next multiple of `boundary` bytes, counted from the start of the input or of `sized`. */
export function align(boundary: number): Filler {
  return filler({
    shape: { kind: 'align', boundary: checkInteger('boundary', boundary, 1) },
    read(reader) {
      reader.take(paddingAt(reader.offset - reader.input.windowOffset, boundary));
    },
    write(writer) {
      writer.alignCount++;
      writer.output.appendZeros(paddingAt(writer.offset - writer.windowOffset, boundary));
    },
  });
}
