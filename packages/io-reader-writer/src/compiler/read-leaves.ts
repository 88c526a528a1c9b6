/** Generates the reading of codecs that hold no others. Each function returns undefined to leave one to its plan. */
import { decodeUtf8 } from '@x/buffer';
import { fromF16 } from '../binary/f16.js';
import { arrayAt } from '../binary/read-array.js';
import { textAt } from '../binary/read-text.js';
import { paddingAt } from '../codecs/fillers.js';
import type { ShapeOf } from '../codecs/plan.js';
import { STRING_UNIT_BYTES } from '../heap-budget.js';
import { type Context, objectLiteral, type ReadEmitter } from './read-emitter.js';

const GETTERS: Record<string, [size: number, method: string] | undefined> = {
  u8: [1, 'getUint8'],
  i8: [1, 'getInt8'],
  u16: [2, 'getUint16'],
  i16: [2, 'getInt16'],
  u32: [4, 'getUint32'],
  i32: [4, 'getInt32'],
  u64: [8, 'getBigUint64'],
  i64: [8, 'getBigInt64'],
  f32: [4, 'getFloat32'],
  f64: [8, 'getFloat64'],
};

/** Seven groups of seven bits fit a number. A longer varint is left to the plain codec. */
const VARINT_SCALE_LIMIT = 2 ** 49;

export function scalar(code: ReadEmitter, type: string, context: Context): string | undefined {
  const getter = GETTERS[type];
  if (getter) {
    const [size, method] = getter;
    code.need(size);
    return code.take(size, `view.${method}(at${size === 1 ? '' : `, ${context.little}`})`);
  }
  switch (type) {
    case 'bool':
      code.giveUpIf('at === end || bytes[at] > 1');
      return code.take(1, 'bytes[at] === 1');
    case 'u24':
    case 'i24': {
      const [low, high] = context.little ? ['at', 'at + 2'] : ['at + 2', 'at'];
      code.need(3);
      return code.take(
        3,
        `bytes[${low}] | bytes[at + 1] << 8 | view.get${type === 'u24' ? 'Uint' : 'Int'}8(${high}) << 16`,
      );
    }
    case 'f16':
      return code.variable(`${code.constant(fromF16)}(${scalar(code, 'u16', context)})`);
    case 'varint':
      return varint(code);
    case 'zigzag': {
      const folded = varint(code);
      return code.variable(`${folded} % 2 === 0 ? ${folded} / 2 : -(${folded} + 1) / 2`);
    }
    case 'bytes':
      return bytes(code, `${scalar(code, 'u32', context)}`);
    case 'string':
      return code.isUtf8 ? utf8(code, `${scalar(code, 'u32', context)}`) : undefined;
    case 'cstring':
      return code.isUtf8 ? cstring(code) : undefined;
    default:
      return undefined;
  }
}

function varint(code: ReadEmitter): string {
  const value = code.variable('0');
  code.add('for (let scale = 1; ; scale *= 128) {');
  code.giveUpIf(`at === end || scale === ${VARINT_SCALE_LIMIT}`);
  code.add('const byte = bytes[at++];', `${value} += (byte & 127) * scale;`, 'if (byte < 128) break;', '}');
  return value;
}

export function bytes(code: ReadEmitter, length: string): string {
  code.expect(length);
  return code.take(length, `${code.constant(arrayAt)}(input, 'u8', at, ${length}, true, reader.allocator)`);
}

function utf8(code: ReadEmitter, length: string): string {
  code.expect(length);
  code.spend(`${length} * ${STRING_UNIT_BYTES}`);
  return code.take(length, `${code.constant(decodeUtf8)}(bytes, at, at + ${length})`);
}

/** The number of bytes before the first NUL, or else `max`. */
function lengthBeforeNul(code: ReadEmitter, max: string): string {
  const length = code.variable('0');
  code.add(`while (${length} < ${max} && bytes[at + ${length}] !== 0) ${length}++;`);
  return length;
}

function cstring(code: ReadEmitter): string {
  const value = utf8(code, lengthBeforeNul(code, 'end - at'));
  code.giveUpIf('at++ === end');
  return value;
}

export function fixedString(code: ReadEmitter, { count }: ShapeOf<'fixedString'>): string | undefined {
  if (!code.isUtf8) return undefined;
  code.expect(count);
  const length = lengthBeforeNul(code, String(count));
  const value = utf8(code, length);
  code.add(`at += ${count} - ${length};`);
  return value;
}

export function text(
  code: ReadEmitter,
  { count, encodings }: ShapeOf<'text'>,
  context: Context,
): string | undefined {
  if (!encodings) return code.isUtf8 ? utf8(code, code.count(count, context)) : undefined;
  const encoding = context.little ? encodings.little : encodings.big;
  const length = code.count(count, context);
  code.expect(length);
  code.spend(`${length} * ${STRING_UNIT_BYTES / encoding.unitSize}`);
  return code.take(length, `${code.constant(textAt)}(${code.constant(encoding)}, bytes, at, at + ${length})`);
}

export function magic(code: ReadEmitter, { bytes: expected }: ShapeOf<'magic'>): string {
  code.need(expected.length);
  code.add(`for (let i = 0; i < ${expected.length}; i++)`);
  code.giveUpIf(`bytes[at + i] !== ${code.constant(expected)}[i]`);
  return code.take(expected.length, 'undefined');
}

export function pad(code: ReadEmitter, { count }: ShapeOf<'pad'>, context: Context): string {
  const length = code.count(count, context);
  code.expect(length);
  return code.take(length, 'undefined');
}

export function align(code: ReadEmitter, { boundary }: ShapeOf<'align'>): string {
  const offset = 'buffer.offset - buffer.position + at - input.windowOffset';
  const length = code.variable(`${code.constant(paddingAt)}(${offset}, ${boundary})`);
  code.need(length);
  return code.take(length, 'undefined');
}

export function bits(code: ReadEmitter, { fields }: ShapeOf<'bits'>, size: number): string {
  const values = fields.map(({ name, runs }): [string, string] => [
    name,
    runs
      .map(({ index, shift, mask, scale }) => `(bytes[at + ${index}] >> ${shift} & ${mask}) * ${scale}`)
      .join(' + '),
  ]);
  code.need(size);
  return code.take(size, objectLiteral(values));
}
