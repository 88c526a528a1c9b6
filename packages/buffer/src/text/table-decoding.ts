/** Decodes a legacy encoding by a table of its characters: the platform's, or a library's. */
import { IOError } from '../io-error.js';
import type { Remedy } from '../remedy.js';
import { type Codec, defineEncoding, type Encoding, hexBytes, malformed } from './encoding.js';
import { framingOf, unfinishedBytes } from './framing.js';
import { StringBuilder } from './string-builder.js';

/** What a table gives for a sequence that the standard does not define. */
export const INVALID = '';
/** What a table gives for a sequence that only a fuller table can read. */
export const UNKNOWN = '\0';

export interface Table {
  /** The text of `bytes`, quickly; undefined if some of it has to be looked up. */
  decode(bytes: Uint8Array): string | undefined;
  /** The text of one sequence, INVALID or UNKNOWN. `code` is its bytes as one big-endian number. */
  lookUp(sequence: Uint8Array, code: number): string;
}

export function installTables(name: string): Remedy {
  const text = `npm install @exodus/bytes, and pass getEncoding('${name}') from '@x/buffer/encodings' as the encoding`;
  return { action: 'install', package: '@exodus/bytes', text };
}

/** `table.lookUp` for a range of bytes. It remembers the sequences of up to two bytes, which are few. */
export function cachedLookUp(table: Table): (bytes: Uint8Array, start: number, end: number) => string {
  const known = new Map<number, string>();
  return (bytes, start, end) => {
    let code = 0;
    for (let at = start; at < end; at++) code = code * 256 + bytes[at];
    let text = known.get(code);
    if (text === undefined) {
      text = table.lookUp(bytes.slice(start, end), code);
      if (end - start <= 2) known.set(code, text);
    }
    return text;
  };
}

export function defineTableEncoding(name: string, table: Table, encode: Codec['encode']): Encoding {
  const framing = framingOf(name);
  const lookUp = cachedLookUp(table);

  function decodeEach(bytes: Uint8Array, replace: boolean, base: number): string {
    const text = new StringBuilder();
    for (let at = 0; at < bytes.length;) {
      if (bytes[at] < 0x80) {
        text.add(bytes[at++]);
        continue;
      }
      let end = at + framing(bytes, at);
      const found = end > bytes.length ? INVALID : lookUp(bytes, at, end);
      if (found === UNKNOWN) throw beyondTable(name, bytes.subarray(at, end), base + at);
      if (found === INVALID) {
        // An ASCII byte after a lead byte is not part of the error.
        if (end - at < 4 && bytes[end - 1] < 0x80) end--;
        if (!replace) throw malformed(name, bytes.subarray(at, end), base + at);
      }
      text.addText(found || '\ufffd');
      at = end;
    }
    return text.finish();
  }

  return defineEncoding({
    name,
    unitSize: 1,
    encode,
    decode: (bytes, replace, base) => table.decode(bytes) ?? decodeEach(bytes, replace, base),
    unfinished: (bytes) => unfinishedBytes(framing, bytes),
  });
}

function beyondTable(name: string, sequence: Uint8Array, offset: number): IOError {
  const message = `this platform's ${name} table lacks the character at byte ${offset}: ${hexBytes(sequence)}`;
  return new IOError('encoding', message, { offset, remedy: installTables(name) });
}
