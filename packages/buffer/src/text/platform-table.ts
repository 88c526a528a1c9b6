/**
 * The platform's TextDecoder as a table, corrected to the WHATWG standard. Node's comes from ICU, whose tables are
 * IBM's and differ from it. Where the platform follows the standard, the corrections change nothing.
 */
import { isSharedArrayBuffer, textDecoderClass } from '@x/internal';
import { INVALID, type Table, UNKNOWN } from './table-decoding.js';

/** What ICU gives where it departs from the standard: controls that it swaps, private use, and the error mark. */
const SUSPECTS = '\x1a\x1c\x7f-\x9f\ue000-\uf8ff\ufffd';

interface Corrections {
  /** More characters that may be wrong, as the inside of a character class. */
  suspects?: string;
  /** The right text for a sequence, given the platform's. */
  correct?: (code: number, text: string) => string;
}

const isPrivateUse = (text: string): boolean => text >= '\ue000' && text <= '\uf8ff';

function fromList(right: Record<number, string>): (code: number, text: string) => string {
  return (code, text) => right[code] ?? text;
}

/** ICU reads the Hong Kong and ETEN additions as private use. They are too many to list here. */
function correctBig5(code: number, text: string): string {
  if (code < 0x8740) return INVALID;
  if (code >= 0xa3c0 && code < 0xa3e0) return String.fromCharCode(0x2400 + code - 0xa3c0);
  if (code === 0xa3e0) return '\u2421';
  if (code === 0xf9fe) return '\uffed';
  return isPrivateUse(text) ? UNKNOWN : text;
}

/** ICU adds control characters and IBM's extensions. */
function correctEucJp(code: number, text: string): string {
  const added = code < 0x100 || (code >= 0x8ee0 && code <= 0x8eff) || code >= 0x8fee00;
  return added ? INVALID : text;
}

/**
 * ICU has only the 2,350 syllables of KS X 1001. Windows put the other 8,822, in the order of Unicode, into the
 * codes that were free, so they can be worked out.
 */
function eucKrCorrector(decode: (bytes: Uint8Array) => string): (code: number, text: string) => string {
  let added: Map<number, string> | undefined;
  function listAdded(): Map<number, string> {
    const old: number[] = [];
    for (let lead = 0xb0; lead <= 0xc8; lead++) {
      for (let trail = 0xa1; trail <= 0xfe; trail++) old.push(lead, trail);
    }
    const taken = new Set(decode(Uint8Array.from(old)));
    const codes = new Map<number, string>().set(0xa2e6, '€').set(0xa2e7, '®');
    let code = 0x8140;
    for (let syllable = 0xac00; syllable <= 0xd7a3; syllable++) {
      const text = String.fromCharCode(syllable);
      if (taken.has(text)) continue;
      do code++;
      while (!isFreeInKsX1001(code));
      codes.set(code, text);
    }
    return codes;
  }
  return (code, text) =>
    (added ??= listAdded()).get(code) ?? (code < 0xa1a1 || isPrivateUse(text) ? INVALID : text);
}

function isFreeInKsX1001(code: number): boolean {
  const trail = code & 0xff;
  const isLetter = (trail >= 0x41 && trail <= 0x5a) || (trail >= 0x61 && trail <= 0x7a);
  return isLetter || (trail >= 0x81 && trail <= (code < 0xa100 ? 0xfe : 0xa0));
}

function correctionsOf(name: string, decode: (bytes: Uint8Array) => string): Corrections | undefined {
  switch (name) {
    case 'big5':
      return { suspects: '\u2593', correct: correctBig5 };
    case 'euc-jp':
      return { suspects: '¢£¬\u2160-\u217f№℡\u3231', correct: correctEucJp };
    case 'euc-kr':
      return { correct: eucKrCorrector(decode) };
    case 'shift_jis':
      return { correct: fromList({ 0x80: '\x80' }) };
    case 'koi8-u':
      return { suspects: '\u255d\u256c', correct: fromList({ 0xae: 'ў', 0xbe: 'Ў' }) };
    case 'windows-874':
      return { correct: (_, text) => (isPrivateUse(text) ? INVALID : text) };
    case 'windows-1253':
      return { suspects: 'ª', correct: fromList({ 0xaa: INVALID }) };
    case 'windows-1255':
      return { correct: fromList({ 0xca: '\u05ba' }) };
    case 'ibm866':
      // Only the controls are swapped, and ASCII is never looked up.
      return {};
    default:
      return undefined;
  }
}

/** U+FFFD itself, which only gb18030 can hold. */
const GB18030_REPLACEMENT = 0x8431a437;

/** The table of a decoder that follows the standard, and gives U+FFFD for errors. */
export function tableOf(decode: (bytes: Uint8Array) => string, suspects = /\ufffd/): Table {
  return {
    decode(bytes) {
      const text = decode(bytes);
      return suspects.test(text) ? undefined : text;
    },
    lookUp(sequence, code) {
      const text = decode(sequence);
      return text.includes('\ufffd') && code !== GB18030_REPLACEMENT ? INVALID : text;
    },
  };
}

export function platformTable(name: string): Table {
  // The standard decodes both alike, but ICU's GBK is an older table.
  const decoder = new (textDecoderClass())(name === 'gbk' ? 'gb18030' : name);
  // Browsers refuse shared memory.
  const decode = (bytes: Uint8Array): string =>
    decoder.decode(isSharedArrayBuffer(bytes.buffer) ? new Uint8Array(bytes) : bytes);
  const corrections = correctionsOf(name, decode);
  if (!corrections) return tableOf(decode);
  const { suspects = '', correct } = corrections;
  const table = tableOf(decode, new RegExp(`[${SUSPECTS}${suspects}]`));
  return correct ? { ...table, lookUp: (bytes, code) => correct(code, table.lookUp(bytes, code)) } : table;
}
