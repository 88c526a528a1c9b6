/** The XML declaration. https://www.w3.org/TR/xml/#NT-XMLDecl */
import { EQUALS } from '../syntax/ascii.js';
import { isSpace, NAME_BYTES } from '../syntax/characters.js';
import type { Input } from './input.js';
import { openingQuote, skipNameChars, skipSpace } from './lexical.js';

const OPENER = '<?xml';

export interface Declaration {
  readonly valueStart: number;
  readonly end: number;
  readonly isStandalone: boolean;
}

export function startsDeclaration(input: Input, start: number): boolean {
  return input.has(OPENER, start) && skipNameChars(input, start + OPENER.length) === start + OPENER.length;
}

export function scanDeclaration(input: Input, start: number): Declaration {
  const bytes = input.bytes;
  let position = start + OPENER.length;

  const setting = (name: string, pattern: RegExp, allowed: string): string | undefined => {
    const nameStart = skipSpace(bytes, position);
    if (!input.has(name, nameStart)) return undefined;
    if (!isSpace(bytes[position])) input.expected(`white space before ${name}`, position);
    const equals = skipSpace(bytes, nameStart + name.length);
    if (bytes[equals] !== EQUALS) input.expected(`'=' after ${name}`, equals);
    const valueStart = skipSpace(bytes, equals + 1) + 1;
    const quote = openingQuote(input, valueStart - 1, `the ${name}`);
    let valueEnd = valueStart;
    while (NAME_BYTES[bytes[valueEnd]] !== 0) valueEnd++;
    if (bytes[valueEnd] !== quote) input.expected(`the quote that closes the ${name}`, valueEnd);
    const value = input.slice(valueStart, valueEnd);
    if (!pattern.test(value)) input.fail('syntax', `${name} must be ${allowed}, not "${value}"`, valueStart);
    position = valueEnd + 1;
    return value;
  };

  const valueStart = skipSpace(bytes, position);
  if (setting('version', /^1\.\d+$/, '"1.0"') === undefined) input.expected('version="1.0"', valueStart);
  setting('encoding', /^[A-Za-z][\w.-]*$/, 'a name such as "UTF-8"');
  const isStandalone = setting('standalone', /^(?:yes|no)$/, '"yes" or "no"') === 'yes';
  position = skipSpace(bytes, position);
  if (!input.has('?>', position)) {
    input.expected("'?>'", position, 'the declaration holds version, encoding and standalone, in that order');
  }
  return { valueStart, end: position + 2, isStandalone };
}

/** A setting from the value of a declaration that has been checked. */
export function declarationSetting(declaration: string, name: string): string | undefined {
  for (const [, found, value] of declaration.matchAll(/(\w+)\s*=\s*["']([^"']*)["']/g)) {
    if (found === name) return value;
  }
  return undefined;
}
