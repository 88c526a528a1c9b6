/** ISO-2022-JP, by section 12.2 of the WHATWG Encoding Standard. Its kanji are those of EUC-JP, less the top bits. */
import { checkString, toBytes } from '@x/internal';
import { concat } from '../bytes.js';
import { type Codec, type Decoder, type Encoding, malformed, replaces } from './encoding.js';
import { StringBuilder } from './string-builder.js';
import { cachedLookUp, INVALID, type Table } from './table-decoding.js';

type Mode = 'ascii' | 'roman' | 'katakana' | 'kanji';

const ESCAPE = 0x1b;
const SHIFT_OUT = 0x0e;
const SHIFT_IN = 0x0f;
const ESCAPE_LENGTH = 3;

/** By the two bytes after ESCAPE. */
const MODES: Partial<Record<string, Mode>> = {
  '(B': 'ascii',
  '(J': 'roman',
  '(I': 'katakana',
  '$@': 'kanji',
  $B: 'kanji',
};

const isGraphic = (byte: number): boolean => byte >= 0x21 && byte <= 0x7e;

function singleCharacter(mode: Mode, byte: number): string {
  if (mode === 'katakana' && byte >= 0x21 && byte <= 0x5f) return String.fromCharCode(0xff61 - 0x21 + byte);
  if (mode === 'katakana' || mode === 'kanji') return INVALID;
  if (byte > 0x7f || byte === SHIFT_OUT || byte === SHIFT_IN) return INVALID;
  if (mode === 'roman' && byte === 0x5c) return '¥';
  return mode === 'roman' && byte === 0x7e ? '‾' : String.fromCharCode(byte);
}

function createDecoder(lookUp: ReturnType<typeof cachedLookUp>, replace: boolean): Decoder {
  const pair = new Uint8Array(2);
  let state: { mode: Mode; justShifted: boolean; held: Uint8Array; base: number } | undefined;

  function kanji(lead: number, trail: number): string {
    pair[0] = lead | 0x80;
    pair[1] = trail | 0x80;
    return isGraphic(trail) ? lookUp(pair, 0, 2) : INVALID;
  }

  function decode(chunk: Uint8Array, final: boolean): string {
    let { mode = 'ascii', justShifted = false } = state ?? {};
    const base = state?.base ?? 0;
    const bytes = state?.held.length ? concat([state.held, chunk]) : chunk;
    const text = new StringBuilder();
    let at = 0;
    for (let length = 1; at < bytes.length; at += length) {
      const byte = bytes[at];
      const isPair = mode === 'kanji' && isGraphic(byte);
      if (!final && at + (byte === ESCAPE ? ESCAPE_LENGTH : isPair ? 2 : 1) > bytes.length) break;
      const next = byte === ESCAPE ? MODES[String.fromCharCode(bytes[at + 1], bytes[at + 2])] : undefined;
      let found = INVALID;
      length = next ? ESCAPE_LENGTH : 1;
      if (isPair && at + 1 < bytes.length && bytes[at + 1] !== ESCAPE) {
        length = 2;
        found = kanji(byte, bytes[at + 1]);
      } else if (byte !== ESCAPE) {
        found = singleCharacter(mode, byte);
      }
      // A shift gives no text, but two in a row are an error.
      if (!next || justShifted) {
        if (!found && !replace) throw malformed('iso-2022-jp', bytes.subarray(at, at + length), base + at);
        text.addText(found || '\ufffd');
      }
      mode = next ?? mode;
      justShifted = next !== undefined;
    }
    state = final
      ? undefined
      : { mode, justShifted, held: new Uint8Array(bytes.subarray(at)), base: base + at };
    return text.finish();
  }

  return { survivesFaults: true, decode: (chunk, final = false) => decode(toBytes('chunk', chunk), final) };
}

export function defineIso2022Jp(eucJp: Table, encode: Codec['encode']): Encoding {
  const lookUp = cachedLookUp(eucJp);
  return {
    name: 'iso-2022-jp',
    unitSize: 1,
    decoder: (options) => createDecoder(lookUp, replaces(options)),
    decode: (bytes, options) => createDecoder(lookUp, replaces(options)).decode(bytes, true),
    encode: (text, options) => encode(checkString('text', text), replaces(options)),
  };
}
