/** Where the characters of a legacy encoding begin and end, by section 10 and on of the WHATWG Encoding Standard. */

/**
 * The length of the sequence that begins with the byte at `at`, which is not ASCII. It passes the end of `bytes` if
 * the sequence is cut off. Whether the sequence stands for a character is for a table to say.
 */
export type Framing = (bytes: Uint8Array, at: number) => number;

/** No sequence goes on past a byte below this. */
const DIGIT_ZERO = 0x30;

const isLead = (byte: number): boolean => byte >= 0x81 && byte <= 0xfe;
const isDigit = (byte: number): boolean => byte >= DIGIT_ZERO && byte <= 0x39;
const isEucByte = (byte: number): boolean => byte >= 0xa1 && byte <= 0xfe;

function singleByte(): number {
  return 1;
}

function doubleByte(bytes: Uint8Array, at: number): number {
  return isLead(bytes[at]) ? 2 : 1;
}

function shiftJis(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  return (lead >= 0x81 && lead <= 0x9f) || (lead >= 0xe0 && lead <= 0xfc) ? 2 : 1;
}

function eucJp(bytes: Uint8Array, at: number): number {
  if (bytes[at] === 0x8f) return isEucByte(bytes[at + 1]) ? 3 : 2;
  return bytes[at] === 0x8e || isEucByte(bytes[at]) ? 2 : 1;
}

function gb18030(bytes: Uint8Array, at: number): number {
  if (!isLead(bytes[at])) return 1;
  if (!isDigit(bytes[at + 1])) return 2;
  const left = bytes.length - at;
  // Of four bytes that go wrong, only the first is the error: the others are read again.
  return (left > 2 && !isLead(bytes[at + 2])) || (left > 3 && !isDigit(bytes[at + 3])) ? 1 : 4;
}

export function framingOf(name: string): Framing {
  if (name === 'shift_jis') return shiftJis;
  if (name === 'euc-jp') return eucJp;
  if (name === 'gbk' || name === 'gb18030') return gb18030;
  return name === 'big5' || name === 'euc-kr' ? doubleByte : singleByte;
}

/** How many bytes at the end begin a sequence without finishing it. */
export function unfinishedBytes(framing: Framing, bytes: Uint8Array): number {
  if (framing === singleByte) return 0;
  let at = bytes.length;
  while (at > 0 && bytes[at - 1] >= DIGIT_ZERO) at--;
  while (at < bytes.length) {
    const length = bytes[at] < 0x80 ? 1 : framing(bytes, at);
    if (at + length > bytes.length) break;
    at += length;
  }
  return bytes.length - at;
}
