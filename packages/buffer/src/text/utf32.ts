import {
  defineEncoding,
  type Encoding,
  isSurrogate,
  malformed,
  REPLACEMENT_CHARACTER,
  wellFormed,
} from './encoding.js';
import { StringBuilder } from './string-builder.js';

const LAST_CODE_POINT = 0x10ffff;

export function createUtf32(name: 'utf-32le' | 'utf-32be'): Encoding {
  const littleEndian = name === 'utf-32le';

  function decode(bytes: Uint8Array, replace: boolean, base: number): string {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const text = new StringBuilder();
    for (let at = 0; at < bytes.length; at += 4) {
      const codePoint = at + 4 <= bytes.length ? view.getUint32(at, littleEndian) : undefined;
      if (codePoint === undefined || codePoint > LAST_CODE_POINT || isSurrogate(codePoint)) {
        if (!replace) throw malformed(name, bytes.subarray(at, at + 4), base + at);
        text.add(REPLACEMENT_CHARACTER);
      } else if (codePoint > 0xffff) {
        text.add(0xd800 | ((codePoint - 0x10000) >> 10));
        text.add(0xdc00 | (codePoint & 0x3ff));
      } else {
        text.add(codePoint);
      }
    }
    return text.finish();
  }

  function encode(text: string, replace: boolean): Uint8Array<ArrayBuffer> {
    const checked = wellFormed(name, text, replace);
    const bytes = new Uint8Array(checked.length * 4);
    const view = new DataView(bytes.buffer);
    let at = 0;
    for (let i = 0; i < checked.length; i++, at += 4) {
      const codePoint = checked.codePointAt(i) ?? 0;
      view.setUint32(at, codePoint, littleEndian);
      if (codePoint > 0xffff) i++;
    }
    return at === bytes.length ? bytes : bytes.slice(0, at);
  }

  return defineEncoding({ name, unitSize: 4, decode, encode, unfinished: (bytes) => bytes.length % 4 });
}
