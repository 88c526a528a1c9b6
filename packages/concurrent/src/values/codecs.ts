import { checkFunction, outOfRange, toBytes, toJsonText, wrongType } from '@x/internal';
import { Scratch } from './scratch.js';

/**
 * Turns values into bytes and back. The codecs of @x/io-reader-writer and @x/filebucket have this shape too.
 * In a map, two values are equal when their bytes are.
 */
export interface ValueCodec<Value> {
  /** Names the format. `from` refuses a codec with another name than the original's, or with none for one. */
  readonly name?: string | undefined;
  /** A string stands for its UTF-8. The result is copied at once, so a codec may reuse it. */
  encode(value: Value): Uint8Array | string;
  /** `bytes` is a private copy, which the codec may keep. */
  decode(bytes: Uint8Array): Value;
}

/** A `ValueCodec` that has a name and always gives bytes, as those in `codecs` do. */
export interface Codec<Value> {
  readonly name: string;
  encode(value: Value): Uint8Array;
  decode(bytes: Uint8Array): Value;
}

/** A codec as the map and the queue use it: with no array made on the way. */
export interface Format<Value> {
  readonly name: string;
  write(value: Value, target: Scratch): void;
  /** The encoded value, in `scratch` unless it is bytes already. Valid until either changes. */
  borrow(value: Value, scratch: Scratch): Uint8Array;
  read(source: Scratch): Value;
}

/** Completes a format that has no better way to lend its bytes than to write them. */
function borrowingByWriting<Value>(format: Omit<Format<Value>, 'borrow'>): Format<Value> {
  const borrow = (value: Value, scratch: Scratch): Uint8Array => {
    format.write(value, scratch);
    return scratch.borrowBytes();
  };
  return { borrow, ...format };
}

const formats = /* @__PURE__ */ new WeakMap<object, Format<unknown>>();

function builtIn<Value>(parts: Omit<Format<Value>, 'borrow'> & Partial<Format<Value>>): Codec<Value> {
  const format = borrowingByWriting(parts);
  let scratch: Scratch | undefined;
  const codec: Codec<Value> = Object.freeze({
    name: format.name,
    encode(value: Value): Uint8Array {
      format.write(value, (scratch ??= new Scratch()));
      return scratch.toBytes();
    },
    decode(bytes: Uint8Array): Value {
      (scratch ??= new Scratch()).setBytes(toBytes('bytes', bytes));
      return format.read(scratch);
    },
  });
  formats.set(codec, format);
  return codec;
}

/** The codecs that come with the package. */
export const codecs: {
  /** Any string, lone surrogates included. */
  readonly string: Codec<string>;
  /** Any number, -0, NaN and the infinities included. */
  readonly number: Codec<number>;
  /** Copied in and copied out. */
  readonly bytes: Codec<Uint8Array>;
  /** What `JSON.stringify` keeps of a value. NaN and the infinities, which it would turn into null, are refused. */
  readonly json: Codec<unknown>;
} = {
  string: /* @__PURE__ */ builtIn({
    name: 'string',
    write(value, target) {
      if (typeof value !== 'string') throw wrongType('value', 'a string', value);
      target.setText(value);
    },
    read: (source) => source.toText(),
  }),
  number: /* @__PURE__ */ builtIn({
    name: 'number',
    write(value, target) {
      if (typeof value !== 'number') throw wrongType('value', 'a number', value);
      target.setNumber(value);
    },
    read(source) {
      if (source.byteLength !== 8) throw outOfRange('the length of a number', '8 bytes', source.byteLength);
      return source.toNumber();
    },
  }),
  bytes: /* @__PURE__ */ builtIn({
    name: 'bytes',
    write(value, target) {
      target.setBytes(toBytes('value', value));
    },
    borrow(value, scratch) {
      const bytes = toBytes('value', value);
      if (bytes.byteOffset % 8 === 0) return bytes;
      // From such an address, V8 would copy to shared memory one byte at a time.
      scratch.setBytes(bytes);
      return scratch.borrowBytes();
    },
    read: (source) => source.toBytes(),
  }),
  json: /* @__PURE__ */ builtIn({
    name: 'json',
    write(value, target) {
      const text = toJsonText(value);
      if (text === 'null') throw wrongType('value', 'one whose JSON is not null', value);
      target.setText(text);
    },
    read: (source): unknown => JSON.parse(source.toText()),
  }),
};

/** @param codec Without one, `Value` is string. */
export function formatOf<Value>(codec?: ValueCodec<Value>): Format<Value> {
  // `builtIn` files each format under a codec of the same type.
  const known = formats.get(codec === undefined ? codecs.string : codec) as Format<Value> | undefined;
  if (known) return known;
  if (!codec) {
    throw wrongType('values', 'a codec with encode and decode', codec);
  }
  /* oxlint-disable typescript/unbound-method -- checked here, not called */
  checkFunction('values.encode', codec.encode);
  checkFunction('values.decode', codec.decode);
  /* oxlint-enable typescript/unbound-method */
  const name = typeof codec.name === 'string' ? codec.name : 'unnamed';
  const result = `the result of the ${name} codec's encode`;
  return borrowingByWriting({
    name,
    write(value, target) {
      const encoded = codec.encode(value);
      if (typeof encoded !== 'string') target.setBytes(toBytes(result, encoded, 'bytes or a string'));
      else if (encoded.isWellFormed()) target.setText(encoded);
      else throw wrongType(result, 'text without a lone surrogate', encoded);
    },
    read: (source) => codec.decode(source.toBytes()),
  });
}

/** @param owner What the handle stands for: `map` or `queue`. */
export function checkSameCodec(owner: string, original: string, given: string): void {
  if (given === original) return;
  throw new TypeError(`values must be the ${owner}'s "${original}" codec, got "${given}"`);
}

/** Null and undefined are results that mean "no value", so neither can be one. */
export function checkPresent<Value>(name: string, value: Value | undefined): asserts value is Value {
  if (value === undefined || value === null) throw wrongType(name, 'neither null nor undefined', value);
}
