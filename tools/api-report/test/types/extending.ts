/** What users implement and extend is annotated with plain Uint8Array, or not at all. */
import { getEncoding as getAnyEncoding } from '@x/buffer/encodings';
import {
  type ByteSink,
  type ByteSource,
  Conduit,
  ConduitFilter,
  type Decoder,
  type Encoding,
  getEncoding,
  type LoadOptions,
  MemoryConduit,
} from '@x/buffer';
import { FileBucket } from '@x/filebucket';
import { Codec, u8 } from '@x/io-reader-writer';
import { XmlDocument } from '@x/xml-dom';

declare const plain: Uint8Array;

export const inferred: Encoding = {
  name: 'inferred',
  unitSize: 1,
  decode: (bytes) => String.fromCharCode(...bytes),
  decoder: () => ({ decode: (chunk) => String.fromCharCode(...chunk) }),
  encode: (text, options) => plain.subarray(options?.replace ? 0 : text.length),
};

export declare class Annotated implements Encoding, Decoder {
  name: string;
  unitSize: 1;
  decode(bytes: Uint8Array): string;
  decoder(): Decoder;
  encode(text: string): Uint8Array;
}

export declare class Pipe extends Conduit implements ByteSource, ByteSink {
  read(dst: Uint8Array): number | null;
  write(src: Uint8Array): number;
  override readExact(dst: Uint8Array): this;
  override writeAll(src: Uint8Array | string): this;
  override load(options?: LoadOptions): Uint8Array;
}

export declare class NotBytes extends MemoryConduit {
  // @ts-expect-error An override still has to return bytes.
  override load(): string;
}

export declare class Counting extends ConduitFilter {
  override read(dst: Uint8Array): number | null;
  override write(src: Uint8Array): number | null;
}

export declare class CompressingBucket extends FileBucket {
  override get(key: string): Uint8Array | undefined;
  override getAsync(key: string): Promise<Uint8Array | undefined>;
}

export declare class Framed<Value> extends Codec<Value> {
  override encode(value: Value): Uint8Array;
}

export declare class Signed extends XmlDocument {
  override toBytes(): Uint8Array;
}

const decodeWith = (encoding = getEncoding('utf-8')) => encoding.decode(plain);
decodeWith(inferred);
decodeWith(new Annotated());

const loaded = new MemoryConduit().load();
const encoded = getEncoding('utf-8').encode('a');
const legacy = getAnyEncoding('gbk').encode('a');
const others = [u8.encode(1), new XmlDocument().toBytes()];
const stored = [new FileBucket().get('a'), await new FileBucket().getAsync('a')];
export const allocated: (Uint8Array<ArrayBuffer> | undefined)[] = [
  loaded,
  encoded,
  legacy,
  ...others,
  ...stored,
];
// @ts-expect-error The type of the result does not follow what the caller wants.
export const wished: Buffer = new MemoryConduit().load();

getEncoding('utf-8').decode(new ArrayBuffer(1));
getEncoding('utf-8').decoder().decode(new ArrayBuffer(1));
