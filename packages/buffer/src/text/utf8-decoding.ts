/** Short strings are made here, since a call into the platform costs more than they do. */
import { checkBytes, checkInteger, isBytes, strictUtf8Decoder } from '@x/internal';
import { malformed } from './encoding.js';
import { SHORT_ASCII, shortAscii } from './short-ascii.js';

/** Up to this many bytes, the cost of calling TextDecoder shows. */
const MEDIUM_DECODE = 4096;

type Slice = (this: Uint8Array, start: number, end: number) => string;

/** Node's lenient decoder, which needs no view of the range, if this platform has one that works on any array. */
function findNodeSlice(): Slice | null {
  try {
    // Undocumented, and so tried before it is trusted.
    const { utf8Slice } = globalThis.Buffer.prototype as { utf8Slice: Slice };
    return utf8Slice.call(Uint8Array.of(0, 0xef, 0xbb, 0xbf, 0xff), 1, 5) === '\ufeff\ufffd'
      ? utf8Slice
      : null;
  } catch {
    return null;
  }
}

// Found at load, because only a constant is called without a detour through the runtime.
const nodeSlice = /* @__PURE__ */ findNodeSlice();

/**
 * The text in `bytes` from `start` up to `end`. A U+FEFF is kept.
 * @throws IOError `encoding`, whose `offset` is an index into `bytes`.
 */
export function decodeUtf8(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  if (!isBytes(bytes) || start >>> 0 !== start || end >>> 0 !== end || start > end || end > bytes.length) {
    checkRange(bytes, start, end);
  }
  if (end - start <= SHORT_ASCII) {
    let allBits = 0;
    for (let i = start; i < end; i++) allBits |= bytes[i];
    if (allBits < 0x80) return shortAscii(bytes, start, end - start);
  }
  return decodeNatively(bytes, start, end);
}

function decodeNatively(bytes: Uint8Array, start: number, end: number): string {
  if (nodeSlice && end - start <= MEDIUM_DECODE) {
    const text = nodeSlice.call(bytes, start, end);
    // Whatever is malformed has become U+FFFD.
    if (!text.includes('\ufffd')) return text;
  }
  return decodeStrictly(bytes.subarray(start, end), start);
}

function checkRange(bytes: Uint8Array, start: number, end: number): void {
  checkBytes('bytes', bytes);
  checkInteger('start', start, 0, bytes.length);
  checkInteger('end', end, start, bytes.length);
}

/** `base` is the offset of `bytes`, for an error. */
export function decodeStrictly(bytes: Uint8Array, base: number): string {
  const strictDecoder = strictUtf8Decoder();
  try {
    return strictDecoder.decode(bytes);
  } catch {
    assertValid(bytes, base);
    // Browsers refuse shared memory. Any other failure, such as an overlong string, happens again.
    return strictDecoder.decode(new Uint8Array(bytes));
  }
}

export function sequenceLength(lead: number): number {
  if (lead < 0xe0) return 2;
  return lead < 0xf0 ? 3 : 4;
}

/** Throws for the first sequence that is not in table 3-7 of the Unicode Standard. */
function assertValid(bytes: Uint8Array, base: number): void {
  for (let at = 0; at < bytes.length;) {
    const start = at;
    const lead = bytes[at++];
    if (lead < 0x80) continue;
    let valid = lead >= 0xc2 && lead <= 0xf4;
    let min = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let max = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    while (valid && at < start + sequenceLength(lead)) {
      valid = bytes[at] >= min && bytes[at] <= max;
      if (valid) at++;
      min = 0x80;
      max = 0xbf;
    }
    if (!valid) throw malformed('utf-8', bytes.subarray(start, at), base + start);
  }
}
