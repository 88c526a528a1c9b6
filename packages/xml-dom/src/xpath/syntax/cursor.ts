/** The tokens of an expression. https://www.w3.org/TR/xpath-10/#exprlex */
import type { Remedy } from '@x/buffer';
import { codePointLabel, isNameChar, isNameStartChar, isSpace } from '../../syntax/characters.js';
import { hasCategory } from '../../syntax/describe-character.js';
import { XPathError, type XPathErrorCode } from '../xpath-error.js';

const COLON = 0x3a;
const NUMBER = /\d+(?:\.\d*)?|\.\d+/y;

/** Always stands at the start of a token, or at the end. The parser says which kind of token it can use. */
export class Cursor {
  readonly text: string;
  position = 0;

  constructor(text: string) {
    this.text = text;
    this.advance(0);
  }

  get isAtEnd(): boolean {
    return this.position === this.text.length;
  }

  /** Passes over a token of this length, and the space after it. */
  advance(length: number): void {
    this.position = this.#afterSpace(this.position + length);
  }

  sees(token: string): boolean {
    return this.text.startsWith(token, this.position);
  }

  /** Whether `token` comes after the one here, which has this length. */
  seesAfter(length: number, token: string): boolean {
    return this.text.startsWith(token, this.#afterSpace(this.position + length));
  }

  accept(token: string): boolean {
    if (!this.sees(token)) return false;
    this.advance(token.length);
    return true;
  }

  expect(token: string, purpose: string): void {
    if (!this.accept(token)) this.failExpecting(`'${token}' ${purpose}`);
  }

  /** The name without a colon that starts at `start`, or `''`. */
  peekName(start = this.position): string {
    let end = start;
    for (;;) {
      const code = this.text.codePointAt(end) ?? 0;
      if (code === COLON || !(end === start ? isNameStartChar(code) : isNameChar(code))) break;
      end += code > 0xffff ? 2 : 1;
    }
    return this.text.slice(start, end);
  }

  /** As `peekName`, with any prefix. */
  peekQualifiedName(start = this.position): string {
    const first = this.peekName(start);
    const colon = start + first.length;
    const local = first !== '' && this.text.charCodeAt(colon) === COLON ? this.peekName(colon + 1) : '';
    return local === '' ? first : `${first}:${local}`;
  }

  acceptNumber(): number | undefined {
    NUMBER.lastIndex = this.position;
    const digits = NUMBER.exec(this.text)?.[0];
    if (digits === undefined) return undefined;
    this.advance(digits.length);
    return Number(digits);
  }

  acceptString(): string | undefined {
    if (!this.sees('"') && !this.sees("'")) return undefined;
    const { text, position } = this;
    const end = text.indexOf(text[position], position + 1);
    if (end < 0) this.fail('syntax', `this string has no closing ${text[position]}`);
    this.advance(end + 1 - position);
    return text.slice(position + 1, end);
  }

  fail(code: XPathErrorCode, reason: string, remedy?: Remedy): never {
    throw new XPathError(code, reason, this.text, this.position, { remedy });
  }

  failExpecting(wanted: string): never {
    this.fail('syntax', `expected ${wanted}, but found ${this.#describeToken()}`);
  }

  #describeToken(): string {
    const code = this.text.codePointAt(this.position);
    if (code === undefined) return 'the end';
    const token = this.peekName() || String.fromCodePoint(code);
    return hasCategory(token, 'L', 'N', 'P', 'S') ? `'${token}'` : codePointLabel(code);
  }

  #afterSpace(start: number): number {
    let position = start;
    while (isSpace(this.text.charCodeAt(position))) position++;
    return position;
  }
}
