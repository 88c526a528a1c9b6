import { ByteBuffer, type Bytes, getEncoding } from '@x/buffer';
import { isBinary } from '@x/internal';
import { type Sink, toBuffer } from '../io/endpoints.js';
import { Input } from '../io/input.js';
import { Token } from './token.js';

/** What a Reader reads: bytes, a token, a buffer, a conduit, or a Blob or stream that `AsyncConduit.from` takes. */
export type Source = Bytes | Token | Sink;

/** What text is read from. A string is the text itself, not the name of a file. */
export type TextSource = Source | string;

export function openInput(source: Source): Input {
  if (source instanceof Token) return new Input(ByteBuffer.wrap(source.bytes));
  if (isBinary(source)) return new Input(ByteBuffer.wrap(source));
  return Input.of(toBuffer('source', source));
}

export function openText(source: TextSource): Input {
  return openInput(typeof source === 'string' ? getEncoding('utf-8').encode(source) : source);
}
