import { checkBytes, checkFunction, outOfRange, wrongType } from '../arguments.js';
import { Scratch } from './scratch.js';

/** Turns a map's values into bytes and back. Two values are equal when their bytes are. */
export interface Codec<Value> {
  /** Names the format. `from` refuses a codec whose name is not the one that the map was made with. */
  readonly name: string;
  /** The map copies the result at once, so a codec may reuse it. */
  encode(value: Value): Uint8Array;
  /** `bytes` is a private copy, which the codec may keep. */
  decode(bytes: Uint8Array): Value;
}

/** A codec as the map uses it: with no array made on the way. */
export interface Format<Value> {
  write(value: Value, target: Scratch): void;
  read(source: Scratch): Value;
}

const formats = /* @__PURE__ */ new WeakMap<object, Format<unknown>>();

function builtIn<Value>(name: string, format: Format<Value>): Codec<Value> {
  let scratch: Scratch | undefined;
  const codec: Codec<Value> = Object.freeze({
    name,
    encode(value: Value): Uint8Array {
      format.write(value, (scratch ??= new Scratch()));
      return scratch.toBytes();
    },
    decode(bytes: Uint8Array): Value {
      checkBytes('bytes', bytes);
      (scratch ??= new Scratch()).setBytes(bytes);
      return format.read(scratch);
    },
  });
  formats.set(codec, format);
  return codec;
}

/** The codecs that come with the map. */
export const codecs: {
  /** Any string, lone surrogates included. */
  readonly string: Codec<string>;
  /** Any number, -0, NaN and the infinities included. */
  readonly number: Codec<number>;
  /** Copied in and copied out. */
  readonly bytes: Codec<Uint8Array>;
  /** What `JSON.stringify` keeps of a value. */
  readonly json: Codec<unknown>;
} = {
  string: /* @__PURE__ */ builtIn('string', {
    write(value, target) {
      if (typeof value !== 'string') throw wrongType('value', 'a string', value);
      target.setText(value);
    },
    read: (source) => source.toText(),
  }),
  number: /* @__PURE__ */ builtIn('number', {
    write(value, target) {
      if (typeof value !== 'number') throw wrongType('value', 'a number', value);
      target.setNumber(value);
    },
    read(source) {
      if (source.byteLength !== 8) throw outOfRange('the length of a number', '8 bytes', source.byteLength);
      return source.toNumber();
    },
  }),
  bytes: /* @__PURE__ */ builtIn('bytes', {
    write(value, target) {
      checkBytes('value', value);
      target.setBytes(value);
    },
    read: (source) => source.toBytes(),
  }),
  json: /* @__PURE__ */ builtIn('json', {
    write(value, target) {
      const text: string | undefined = JSON.stringify(value);
      if (text === undefined || text === 'null') throw wrongType('value', 'one that JSON can hold', value);
      target.setText(text);
    },
    read: (source): unknown => JSON.parse(source.toText()),
  }),
};

export function formatOf<Value>(codec: Codec<Value>): Format<Value> {
  // `builtIn` files each format under a codec of the same type.
  const known = formats.get(codec) as Format<Value> | undefined;
  if (known) return known;
  if (typeof codec?.name !== 'string') throw wrongType('values', 'a codec with a name', codec);
  /* oxlint-disable typescript/unbound-method -- checked here, not called */
  checkFunction('values.encode', codec.encode);
  checkFunction('values.decode', codec.decode);
  /* oxlint-enable typescript/unbound-method */
  return {
    write(value, target) {
      const bytes = codec.encode(value);
      checkBytes(`the result of the ${codec.name} codec's encode`, bytes);
      target.setBytes(bytes);
    },
    read: (source) => codec.decode(source.toBytes()),
  };
}
