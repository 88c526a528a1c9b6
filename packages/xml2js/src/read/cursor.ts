import { Fault } from './fault.js';

/** XML's name characters, less those beyond U+FFFF, as the insides of character classes. */
export const NAME_START =
  ':A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C\\u200D\\u2070-\\u218F' +
  '\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD';
export const NAME_REST = `\\u0300-\\u036F${NAME_START}.0-9\\xB7\\u203F\\u2040-`;

export const NAME = new RegExp(`[${NAME_START}][${NAME_REST}]*`, 'y');
export const NAME_CHARACTERS = new RegExp(`[${NAME_REST}]*`, 'y');
export const SPACE = /[ \t\r\n]*/y;

/** A place in the text, for the tolerant reader. */
export class Cursor {
  readonly text: string;
  readonly isStrict: boolean;
  index = 0;

  constructor(text: string, isStrict: boolean) {
    this.text = text;
    this.isStrict = isStrict;
  }

  /** The next character, which must be there. */
  peek(): string {
    if (this.index >= this.text.length) throw this.cutOff();
    return this.text[this.index];
  }

  /** Moves over the next character if it is this one. */
  skip(character: string): boolean {
    if (this.peek() !== character) return false;
    this.index++;
    return true;
  }

  /** Whether a sticky pattern matches here. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.index;
    return pattern.test(this.text);
  }

  /** Moves over what a sticky pattern matches here, and returns it; `''` if it does not match. */
  take(pattern: RegExp): string {
    const start = this.index;
    if (this.sees(pattern)) this.index = pattern.lastIndex;
    return this.text.slice(start, this.index);
  }

  /** Moves past the next `closer`, and returns what came before it. */
  takeThrough(closer: string): string {
    const start = this.index;
    const end = this.text.indexOf(closer, start);
    if (end < 0) throw this.cutOff();
    this.index = end + closer.length;
    return this.text.slice(start, end);
  }

  /** Reports what only `strict: false` lets through. */
  object(reason: string, index = this.index): void {
    if (this.isStrict) throw new Fault(reason, index);
  }

  /** Moves over a character that does not belong here. */
  stray(reason: string): void {
    this.peek();
    this.object(reason);
    this.index++;
  }

  cutOff(): Fault {
    return new Fault('Unexpected end', this.text.length);
  }
}
