/** The XML declaration. https://www.w3.org/TR/xml/#NT-XMLDecl */
import { EQUALS } from '../syntax/ascii.js';
import { isSpace, NAME_BYTES, skipSpace } from '../syntax/characters.js';
import type { Tape } from './tape.js';
import { openingQuote, skipNameChars } from './lexical.js';

const OPENER = '<?xml';
const USUAL = '<?xml version="1.0" encoding="UTF-8"?>';
const USUAL_IN_LOWER_CASE = '<?xml version="1.0" encoding="utf-8"?>';

export interface Declaration {
  readonly valueStart: number;
  readonly end: number;
  readonly isStandalone: boolean;
}

export function startsDeclaration(tape: Tape, start: number): boolean {
  return tape.has(OPENER, start) && skipNameChars(tape, start + OPENER.length) === start + OPENER.length;
}

/** Whether the declaration that most files have stands here. In a small file, reading any other takes a tenth of the time. */
function isUsualDeclaration(bytes: Uint8Array, start: number): boolean {
  for (let index = 0; index < USUAL.length; index++) {
    const byte = bytes[start + index];
    if (byte !== USUAL.charCodeAt(index) && byte !== USUAL_IN_LOWER_CASE.charCodeAt(index)) return false;
  }
  return true;
}

export function scanDeclaration(tape: Tape, start: number): Declaration {
  const bytes = tape.bytes;
  if (isUsualDeclaration(bytes, start)) {
    return { valueStart: start + '<?xml '.length, end: start + USUAL.length, isStandalone: false };
  }
  let position = start + OPENER.length;

  const setting = (name: string, pattern: RegExp, allowed: string): string | undefined => {
    const nameStart = skipSpace(bytes, position);
    if (!tape.has(name, nameStart)) return undefined;
    if (!isSpace(bytes[position])) tape.expected(`white space before ${name}`, position);
    const equals = skipSpace(bytes, nameStart + name.length);
    if (bytes[equals] !== EQUALS) tape.expected(`'=' after ${name}`, equals);
    const valueStart = skipSpace(bytes, equals + 1) + 1;
    const quote = openingQuote(tape, valueStart - 1, `the ${name}`);
    let valueEnd = valueStart;
    while (NAME_BYTES[bytes[valueEnd]] !== 0) valueEnd++;
    if (bytes[valueEnd] !== quote) tape.expected(`the quote that closes the ${name}`, valueEnd);
    const value = tape.slice(valueStart, valueEnd);
    if (!pattern.test(value)) tape.fail('syntax', `${name} must be ${allowed}, not "${value}"`, valueStart);
    position = valueEnd + 1;
    return value;
  };

  const valueStart = skipSpace(bytes, position);
  if (setting('version', /^1\.\d+$/, '"1.0"') === undefined) tape.expected('version="1.0"', valueStart);
  setting('encoding', /^[A-Za-z][\w.-]*$/, 'a name such as "UTF-8"');
  const isStandalone = setting('standalone', /^(?:yes|no)$/, '"yes" or "no"') === 'yes';
  position = skipSpace(bytes, position);
  if (!tape.has('?>', position)) {
    tape.expected("'?>'", position, 'the declaration holds version, encoding and standalone, in that order');
  }
  return { valueStart, end: position + 2, isStandalone };
}
