/**
 * The productions that the document, its DTD and entities have in common. Each function takes the index
 * where its construct starts and, unless it says otherwise, returns the index after it.
 */
import { APOSTROPHE, FIRST_NON_ASCII, GREATER_THAN, HYPHEN, QUOTE } from '../syntax/ascii.js';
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
import type { Tolerance } from '../syntax/tolerance.js';
import { type Tape, utf8Width } from './tape.js';
import { skipPlainNonAscii, skipPlainUntil } from './runs.js';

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
  return names.finder.learn(names.finder.internBytes(tape, start, skipName(tape, start, what, advice)));
}

/** Any characters at all, from one that a loop of runs.ts stopped at. `awaited` would end the construct. */
export function skipUnusual(tape: Tape, start: number, awaited: string): number {
  const end = skipPlainNonAscii(tape.view, start);
  if (end > start) return end;
  if (start < tape.end && tape.allows('forbidden-character')) {
    const code = tape.codePointAt(start);
    const after = start + utf8Width(code);
    if (!isChar(code) && replaceForbidden(tape, code, start, after)) return after;
  }
  return tape.skipChar(start, awaited, 'forbidden-character');
}

/** `code` is the character written or referred to in this range. Dropping it could join `]]` to `>`. */
export function replaceForbidden(tape: Tape, code: number, start: number, end: number): boolean {
  const reason = `XML does not allow ${characterLabel(code)}; it is read as U+FFFD`;
  return tape.repair('forbidden-character', reason, start, end, '\ufffd');
}

export function characterLabel(code: number): string {
  return code > 0x10ffff ? 'a character past U+10FFFF' : `the character ${codePointLabel(code)}`;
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

/** Deals with a `]]>` in text. https://www.w3.org/TR/xml/#NT-CharData */
export function escapeCdataEnd(tape: Tape, start: number): void {
  const tolerance = 'cdata-end-in-text';
  const problem = "text cannot contain ']]>'";
  if (!tape.repair(tolerance, `${problem}; it is read as text`, start, start + 3, ']]&gt;'))
    tape.fail('syntax', `${problem}; write ]]&gt;`, start, { tolerance });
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
  for (let position = start + '<!--'.length; ;) {
    const hyphens = findCloser(tape, position, '--', awaited);
    const after = hyphens + 2;
    if (tape.bytes[after] === GREATER_THAN) return after + 1;
    if (after >= tape.end) tape.expected(awaited, after);
    if (!tape.allows('hyphens-in-comment')) {
      const advice = tape.bytes[after] === HYPHEN ? "; put a space before its closing '-->'" : '';
      tape.fail('syntax', `a comment cannot contain '--'${advice}`, hyphens, {
        tolerance: 'hyphens-in-comment',
      });
    }
    position = spaceHyphens(tape, hyphens);
  }
}

/** Puts a space after each hyphen that another follows, but for those of a closing `-->`. */
function spaceHyphens(tape: Tape, start: number): number {
  let end = start;
  while (tape.has('--', end) && !tape.has('-->', end)) tape.patch(end, ++end, '- ');
  tape.repairs?.note('hyphens-in-comment', "a comment cannot contain '--'; spaces are put between", start);
  return end;
}

/**
 * The `<?target` of a processing instruction. https://www.w3.org/TR/xml/#NT-PITarget
 * `tolerance` would repair an XML declaration in this place.
 */
export function skipTarget(tape: Tape, start: number, namespaces: boolean, tolerance?: Tolerance): number {
  const end = skipName(tape, start + 2, "a processing instruction's target");
  const target = tape.slice(start + 2, end);
  if (target === 'xml') {
    const reason =
      'the XML declaration must be the very first thing in the document; ' +
      'remove the blank lines, spaces or other text before it';
    tape.fail('syntax', reason, start, { tolerance });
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
