import { PERCENT } from '../syntax/ascii.js';
import { isSpace, skipSpace } from '../syntax/characters.js';
import { isQualifiedName } from '../syntax/names.js';
import { IGNORE_NAMESPACES } from './remedies.js';
import type { Tape } from './tape.js';
import { refuseColon, skipLiteral, skipNameChars, startsName } from './lexical.js';

export const REFERENCE_IN_DECLARATION =
  'in the internal subset, a parameter entity reference can stand only between declarations';

/** Reads the words of a DTD, from the document or from a parameter entity. */
export class DtdCursor {
  readonly tape: Tape;
  position: number;
  readonly #namespaces: boolean;

  constructor(tape: Tape, position: number, namespaces: boolean) {
    this.tape = tape;
    this.position = position;
    this.#namespaces = namespaces;
  }

  get byte(): number {
    return this.tape.bytes[this.position];
  }

  sees(text: string): boolean {
    return this.tape.has(text, this.position);
  }

  /** Steps over `text` if it is next. */
  accept(text: string): boolean {
    if (!this.sees(text)) return false;
    this.position += text.length;
    return true;
  }

  expect(text: string, what = `'${text}'`): void {
    if (!this.accept(text)) this.expected(what);
  }

  expected(what: string): never {
    return this.tape.expected(
      what,
      this.position,
      this.byte === PERCENT ? REFERENCE_IN_DECLARATION : undefined,
    );
  }

  /** Steps over any white space, and says whether there was some. */
  skipSpace(): boolean {
    const start = this.position;
    this.position = skipSpace(this.tape.bytes, start);
    return this.position > start;
  }

  expectSpace(): void {
    if (!isSpace(this.byte)) this.expected('white space');
    this.skipSpace();
  }

  /** https://www.w3.org/TR/xml/#NT-Nmtoken */
  token(what: string): string {
    const start = this.position;
    this.position = skipNameChars(this.tape, start);
    if (this.position === start) this.expected(what);
    return this.tape.slice(start, this.position);
  }

  /** The name of an element or attribute. */
  qualifiedName(what: string): string {
    const start = this.position;
    const name = this.#name(what);
    if (this.#namespaces && !isQualifiedName(name)) refuseMalformedName(this.tape, name, start);
    return name;
  }

  /** The name of an entity or notation. */
  plainName(role: string): string {
    const start = this.position;
    const name = this.#name(`the ${role}`);
    if (this.#namespaces) refuseColon(this.tape, name, role, start);
    return name;
  }

  /**
   * Steps over an external identifier if one is next. https://www.w3.org/TR/xml/#NT-ExternalID
   * A notation may have a public identifier alone.
   */
  acceptExternalId(forNotation = false): boolean {
    if (this.accept('PUBLIC')) {
      this.expectSpace();
      this.#publicId();
      const hasSpace = this.skipSpace();
      if (forNotation && this.sees('>')) return true;
      if (!hasSpace) this.expected('white space and a system identifier');
    } else if (this.accept('SYSTEM')) {
      this.expectSpace();
    } else {
      return false;
    }
    this.position = skipLiteral(this.tape, this.position, 'a system identifier');
    return true;
  }

  #publicId(): void {
    const start = this.position + 1;
    this.position = skipLiteral(this.tape, this.position, 'a public identifier');
    const fault = this.tape.slice(start, this.position - 1).search(/[^ \r\n\w\-'()+,./:=?;!*#@$%]/);
    if (fault >= 0) this.tape.expected('a character that a public identifier may hold', start + fault);
  }

  #name(what: string): string {
    if (!startsName(this.tape, this.position)) this.expected(what);
    return this.token(what);
  }
}

export function refuseMalformedName(tape: Tape, name: string, start: number): never {
  tape.fail('namespace', `${name} is neither a plain name nor prefix:name`, start, {
    remedy: IGNORE_NAMESPACES,
  });
}
