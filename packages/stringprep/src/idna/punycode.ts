/**
 * Punycode: RFC 3492. The ASCII characters come first. Each of the others follows as a number, a "delta", that
 * says which code point to insert and where, from the lowest code point to the highest.
 */
import { codePointAt, isSurrogate, LAST_CODE_POINT, requireString, unitCount } from '../text/code-points.js';
import { errorIn } from '../text/fault.js';
import { Places } from './places.js';

// The parameters of section 5.
const BASE = 36;
const T_MIN = 1;
const T_MAX = 26;
const SKEW = 38;
const DAMP = 700;
const INITIAL_BIAS = 72;
const FIRST_NON_ASCII = 0x80;
const DELIMITER = '-';

/** Where other implementations overflow. What this one writes, they can read. */
const MAX_DELTA = 0x7fff_ffff;
/** Up to this many code points, which is more than DNS allows, the plain quadratic steps are the fastest. */
const SHORT_LABEL = 64;
/** A call takes a limited number of arguments. */
const MAX_ARGUMENTS = 4096;

const HYPHEN = 0x2d;
const DIGIT_0 = 0x30;
const LOWERCASE_A = 0x61;
const LOWERCASE_BIT = 0x20;
const LETTER_COUNT = 26;

function refusal(text: string, index: number, reason: string): Error {
  return errorIn(text, { code: 'punycode', reason, index });
}

/** Section 6.1. `| 0` keeps the divisions in integers. */
function adapt(delta: number, length: number, isFirst: boolean): number {
  delta = isFirst ? (delta / DAMP) | 0 : delta >> 1;
  delta += (delta / length) | 0;
  let bias = 0;
  for (; delta > ((BASE - T_MIN) * T_MAX) / 2; bias += BASE) delta = (delta / (BASE - T_MIN)) | 0;
  return bias + ((((BASE - T_MIN + 1) * delta) / (delta + SKEW)) | 0);
}

/** A digit below this ends a delta. */
function threshold(position: number, bias: number): number {
  return Math.min(Math.max(position - bias, T_MIN), T_MAX);
}

function digitCode(digit: number): number {
  return digit < LETTER_COUNT ? LOWERCASE_A + digit : DIGIT_0 + digit - LETTER_COUNT;
}

/** BASE for what is not a digit. */
function digitValue(code: number): number {
  const letter = (code | LOWERCASE_BIT) - LOWERCASE_A;
  if (letter >= 0 && letter < LETTER_COUNT) return letter;
  return code >= DIGIT_0 && code < DIGIT_0 + 10 ? code - DIGIT_0 + LETTER_COUNT : BASE;
}

function appendDelta(output: number[], delta: number, bias: number): void {
  for (let position = BASE; ; position += BASE) {
    const least = threshold(position, bias);
    if (delta < least) break;
    const rest = ((delta - least) / (BASE - least)) | 0;
    output.push(digitCode(delta - rest * (BASE - least)));
    delta = rest;
  }
  output.push(digitCode(delta));
}

function textOf(codePoints: number[], build: (...codes: number[]) => string): string {
  if (codePoints.length <= MAX_ARGUMENTS) return build(...codePoints);
  let text = '';
  for (let start = 0; start < codePoints.length; start += MAX_ARGUMENTS)
    text += build(...codePoints.slice(start, start + MAX_ARGUMENTS));
  return text;
}

/** Sorts places by their code points. Equal ones keep their order. */
function sortByCodePoint(places: number[], codePoints: readonly number[]): void {
  if (places.length > SHORT_LABEL) {
    places.sort((left, right) => codePoints[left] - codePoints[right]);
    return;
  }
  for (let sorted = 1; sorted < places.length; sorted++) {
    const place = places[sorted];
    let gap = sorted;
    for (; gap > 0 && codePoints[places[gap - 1]] > codePoints[place]; gap--) places[gap] = places[gap - 1];
    places[gap] = place;
  }
}

/** How many of the characters before `place` the decoder already has when it inserts that one. */
function countEarlier(codePoints: readonly number[], place: number): number {
  let count = 0;
  for (let before = 0; before < place; before++) if (codePoints[before] <= codePoints[place]) count++;
  return count;
}

function asciiPlaces(codePoints: readonly number[]): Places {
  const places = new Places(codePoints.length);
  for (const [place, codePoint] of codePoints.entries()) if (codePoint < FIRST_NON_ASCII) places.take(place);
  return places;
}

/** @internal */
export function encode(text: string): string {
  requireString(text);
  const codePoints: number[] = [];
  const output: number[] = [];
  const pending: number[] = [];
  for (let index = 0; index < text.length;) {
    const codePoint = codePointAt(text, index);
    if (isSurrogate(codePoint)) throw refusal(text, index, 'Punycode cannot hold the lone surrogate');
    if (codePoint < FIRST_NON_ASCII) output.push(codePoint);
    else pending.push(codePoints.length);
    codePoints.push(codePoint);
    index += unitCount(codePoint);
  }
  const asciiCount = output.length;
  if (asciiCount > 0) output.push(HYPHEN);

  sortByCodePoint(pending, codePoints);
  const inserted = codePoints.length > SHORT_LABEL ? asciiPlaces(codePoints) : undefined;
  let previous = FIRST_NON_ASCII;
  let cursor = 0;
  let bias = INITIAL_BIAS;
  let length = asciiCount;
  for (const place of pending) {
    const codePoint = codePoints[place];
    const offset = inserted ? inserted.takenBefore(place) : countEarlier(codePoints, place);
    inserted?.take(place);
    length++;
    const delta = (codePoint - previous) * length + offset - cursor;
    if (cursor + delta > MAX_DELTA) {
      throw refusal(
        text,
        text.indexOf(String.fromCodePoint(codePoint)),
        'Punycode overflows on the character',
      );
    }
    appendDelta(output, delta, bias);
    bias = adapt(delta, length, length === asciiCount + 1);
    previous = codePoint;
    cursor = offset + 1;
  }
  return textOf(output, String.fromCharCode);
}

/** The result of inserting each code point in turn at its offset. */
function arrange(codePoints: number[], offsets: readonly number[]): number[] {
  const arranged = codePoints.slice();
  if (codePoints.length <= SHORT_LABEL) {
    for (let turn = 0; turn < codePoints.length; turn++) {
      for (let place = turn; place > offsets[turn]; place--) arranged[place] = arranged[place - 1];
      arranged[offsets[turn]] = codePoints[turn];
    }
    return arranged;
  }
  // The last code point stays where it was put. Each earlier one counts only the places that later ones leave.
  const places = new Places(codePoints.length);
  for (let turn = codePoints.length - 1; turn >= 0; turn--) {
    const place = places.free(offsets[turn]);
    places.take(place);
    arranged[place] = codePoints[turn];
  }
  return arranged;
}

/** @internal */
export function decode(text: string): string {
  requireString(text);
  const asciiCount = Math.max(text.lastIndexOf(DELIMITER), 0);
  const codePoints: number[] = [];
  const offsets: number[] = [];
  for (let index = 0; index < asciiCount; index++) {
    const code = text.charCodeAt(index);
    if (code >= FIRST_NON_ASCII) throw refusal(text, index, 'Punycode is ASCII, but has another character');
    codePoints.push(code);
    offsets.push(index);
  }

  let codePoint = FIRST_NON_ASCII;
  let cursor = 0;
  let bias = INITIAL_BIAS;
  for (let index = asciiCount > 0 ? asciiCount + 1 : 0; index < text.length;) {
    const start = index;
    let delta = 0;
    for (let weight = 1, position = BASE; ; position += BASE) {
      if (index === text.length) throw refusal(text, start, 'Punycode ends inside the number');
      const digit = digitValue(text.charCodeAt(index));
      if (digit === BASE) throw refusal(text, index, 'Punycode needs a letter or a digit');
      index++;
      delta += digit * weight;
      if (cursor + delta > MAX_DELTA) throw refusal(text, start, 'Punycode overflows on the number');
      const least = threshold(position, bias);
      if (digit < least) break;
      weight *= BASE - least;
    }
    const length = codePoints.length + 1;
    bias = adapt(delta, length, length === asciiCount + 1);
    const steps = ((cursor + delta) / length) | 0;
    const offset = cursor + delta - steps * length;
    codePoint += steps;
    if (codePoint > LAST_CODE_POINT || isSurrogate(codePoint))
      throw refusal(text, start, 'Punycode gives no character for the number');
    codePoints.push(codePoint);
    offsets.push(offset);
    cursor = offset + 1;
  }
  return textOf(arrange(codePoints, offsets), String.fromCodePoint);
}

/**
 * Punycode (RFC 3492) for one label, without the prefix `xn--` and without any mapping. For a domain name, use
 * `toAscii` and `toUnicode`. Both functions throw a `StringPrepError` with the code `punycode`.
 */
export const punycode: {
  /** Refuses a lone surrogate, and text so long that a 32-bit decoder would overflow. */
  readonly encode: (text: string) => string;
  /** Refuses what `encode` cannot have written. The letters of the encoded part may have either case. */
  readonly decode: (text: string) => string;
} = { encode, decode };
