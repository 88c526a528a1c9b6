/**
 * The productions that the document, its DTD and entities have in common. Each function takes the index
 * where its construct starts and, unless it says otherwise, returns the index after it.
 */
import {
  APOSTROPHE,
  FIRST_NON_ASCII,
  GREATER_THAN,
  HASH,
  HYPHEN,
  LOWER_X,
  QUOTE,
  SEMICOLON,
  SPACE,
} from '../syntax/ascii.js';
import {
  codePointLabel,
  isChar,
  isNameChar,
  isNameStartChar,
  isSpace,
  NAME_BYTES,
  STARTS_NAME,
} from '../syntax/characters.js';
import type { NameTable } from '../syntax/name-table.js';
import type { Name } from '../syntax/names.js';
import { type Tape, utf8Width } from './tape.js';
import { skipPlainNonAscii, skipPlainUntil } from './runs.js';

/** Optional white space. */
export function skipSpace(bytes: Uint8Array, start: number): number {
  let position = start;
  while (bytes[position] <= SPACE && isSpace(bytes[position])) position++;
  return position;
}

/** Name characters, perhaps none. */
export function skipNameChars(tape: Tape, start: number): number {
  const bytes = tape.bytes;
  let position = start;
  while (NAME_BYTES[bytes[position]] !== 0) position++;
  return bytes[position] < FIRST_NON_ASCII && position < tape.end
    ? position
    : skipWideNameChars(tape, position);
}

function skipWideNameChars(tape: Tape, start: number): number {
  for (let position = start; ;) {
    tape.require(position);
    const code = tape.codePointAt(position);
    if (!isNameChar(code)) return position;
    position += utf8Width(code);
  }
}

export function startsName(tape: Tape, index: number): boolean {
  return NAME_BYTES[tape.bytes[index]] === STARTS_NAME || isNameStartChar(tape.codePointAt(index));
}

/** https://www.w3.org/TR/xml/#NT-Name */
export function skipName(tape: Tape, start: number, what: string, advice?: string): number {
  if (!startsName(tape, start)) tape.expected(what, start, advice);
  return skipNameChars(tape, start);
}

/** A name that the table could not guess. */
export function readName(tape: Tape, start: number, names: NameTable, what: string, advice?: string): Name {
  return names.learn(names.internBytes(tape, start, skipName(tape, start, what, advice)));
}

/** Any characters at all, from one that a loop of runs.ts stopped at. `awaited` would end the construct. */
export function skipUnusual(tape: Tape, start: number, awaited: string): number {
  const end = skipPlainNonAscii(tape.view, start);
  return end > start ? end : tape.skipChar(start, awaited);
}

/** Checks characters up to `closer`, and returns the index of that. */
export function findCloser(tape: Tape, start: number, closer: string, awaited: string): number {
  const first = closer.charCodeAt(0);
  for (let position = start; ;) {
    position = skipPlainUntil(tape.view, position, first);
    if (tape.bytes[position] !== first) position = skipUnusual(tape, position, awaited);
    else if (tape.has(closer, position)) return position;
    else position++;
  }
}

/** Checks that a quote stands at `index`, and returns that quote. */
export function openingQuote(tape: Tape, index: number, what: string): number {
  const quote = tape.bytes[index];
  if (quote !== QUOTE && quote !== APOSTROPHE) tape.expected(`${what} in quotes`, index);
  return quote;
}

/** A quoted string in which nothing is markup. */
export function skipLiteral(tape: Tape, start: number, what: string): number {
  const quote = String.fromCharCode(openingQuote(tape, start, what));
  return findCloser(tape, start + 1, quote, `the quote that closes ${what}`) + 1;
}

/** https://www.w3.org/TR/xml/#NT-Comment */
export function skipComment(tape: Tape, start: number): number {
  const awaited = "'-->' to close the comment";
  const hyphens = findCloser(tape, start + '<!--'.length, '--', awaited);
  const after = hyphens + 2;
  if (tape.bytes[after] === GREATER_THAN) return after + 1;
  if (after >= tape.end) tape.expected(awaited, after);
  const advice = tape.bytes[after] === HYPHEN ? "; put a space before its closing '-->'" : '';
  return tape.fail('syntax', `a comment cannot contain '--'${advice}`, hyphens);
}

/** The `<?target` of a processing instruction. https://www.w3.org/TR/xml/#NT-PITarget */
export function skipTarget(tape: Tape, start: number, namespaces: boolean): number {
  const end = skipName(tape, start + 2, "a processing instruction's target");
  const target = tape.slice(start + 2, end);
  if (target === 'xml') {
    const reason =
      'the XML declaration must be the very first thing in the document; ' +
      'remove the blank lines, spaces or other text before it';
    tape.fail('syntax', reason, start);
  }
  if (target.toLowerCase() === 'xml') {
    tape.fail('syntax', `the target ${target} is reserved; an XML declaration starts with <?xml`, start + 2);
  }
  if (namespaces) refuseColon(tape, target, 'target', start + 2);
  return end;
}

/** The rest of a processing instruction, after its target. */
export function skipInstruction(tape: Tape, start: number): number {
  if (!isSpace(tape.bytes[start]) && !tape.has('?>', start)) tape.expected("white space or '?>'", start);
  return findCloser(tape, start, '?>', "'?>' to close the processing instruction") + 2;
}

/** https://www.w3.org/TR/xml-names/#Conformance */
export function refuseColon(tape: Tape, name: string, role: string, index: number): void {
  if (name.includes(':')) tape.fail('namespace', `the ${role} ${name} cannot contain a colon`, index);
}

/** The syntax of `&name;`, `&#10;` or `&#xA;`. https://www.w3.org/TR/xml/#NT-Reference */
export function skipReference(tape: Tape, start: number): number {
  if (tape.bytes[start + 1] === HASH) return skipCharacterReference(tape, start);
  tape.require(start + 1);
  const end = startsName(tape, start + 1) ? skipNameChars(tape, start + 1) : start;
  if (tape.bytes[end] === SEMICOLON) return end + 1;
  const reason =
    "a bare '&' starts a reference, which needs a name and a ';'; write &amp; for the character itself";
  return tape.fail('entity', reason, start);
}

function digitValue(byte: number): number {
  if (byte >= 0x30 && byte <= 0x39) return byte - 0x30;
  const letter = (byte | 0x20) - 0x61;
  return letter >= 0 ? letter + 10 : Infinity;
}

function skipCharacterReference(tape: Tape, start: number): number {
  const bytes = tape.bytes;
  const radix = bytes[start + 2] === LOWER_X ? 16 : 10;
  const firstDigit = start + (radix === 16 ? 3 : 2);
  let position = firstDigit;
  let code = 0;
  while (digitValue(bytes[position]) < radix) code = code * radix + digitValue(bytes[position++]);
  if (position === firstDigit)
    tape.expected(radix === 16 ? 'a hexadecimal digit' : "a digit or 'x'", position);
  if (bytes[position] !== SEMICOLON) tape.expected("';' to close the character reference", position);
  if (!isChar(code)) {
    const character = code > 0x10ffff ? 'a character past U+10FFFF' : `the character ${codePointLabel(code)}`;
    tape.fail('character', `XML does not allow ${character}, even as a reference`, start);
  }
  return position + 1;
}
