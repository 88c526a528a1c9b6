import type { UsageError } from '../usage-error.js';
import { Cursor, type Word } from './cursor.js';
import { letterAt } from './matching.js';

/** Whether an option takes a value. An optional one counts only when it is in the option's own word. */
export type Arity = 'none' | 'required' | 'optional';

export interface Switch {
  /** In full, with its dashes. */
  readonly name: string;
  readonly arity: Arity;
}

/** GNU option syntax. A subclass says which options exist, collects them, and words the errors. */
export abstract class GnuScanner<Found extends Switch> {
  protected readonly cursor: Cursor;
  /** Once set, every further word is an operand. */
  protected optionsEnded = false;

  constructor(argv: readonly string[]) {
    this.cursor = new Cursor(argv);
  }

  /** Looks up `-x`, or throws. */
  protected abstract short(name: string, word: Word): Found;
  /** Looks up `--name`, or throws. */
  protected abstract long(name: string, word: Word): Found;
  protected abstract onOption(found: Found, value: string | null, word: Word): void;
  protected abstract onOperand(word: Word): void;
  protected abstract missingValue(found: Found, word: Word): UsageError;
  protected abstract unexpectedValue(found: Found, word: Word): UsageError;

  scan(): void {
    for (let word = this.cursor.next(); word; word = this.cursor.next()) {
      if (this.optionsEnded || !this.isOption(word.text)) this.onOperand(word);
      else if (word.text === '--') this.onTerminator(word);
      else if (word.text[1] === '-') this.scanLong(word);
      else this.#scanCluster(word);
    }
  }

  /** Is called for `--`. */
  protected onTerminator(_word: Word): void {
    this.optionsEnded = true;
  }

  /** Lets a subclass take over `word` from the option `name` on, which starts at `offset`. */
  protected divert(_name: string, _word: Word, _offset: number): boolean {
    return false;
  }

  protected isOption(text: string): boolean {
    return text.length > 1 && text[0] === '-';
  }

  /** Takes the next word as the value of `found`. */
  protected separateValue(found: Found, word: Word): string {
    const next = this.cursor.next();
    if (!next) throw this.missingValue(found, word);
    return next.text;
  }

  protected scanLong(word: Word): void {
    const { text } = word;
    const equals = text.indexOf('=');
    const name = equals < 0 ? text : text.slice(0, equals);
    if (this.divert(name, word, 1)) return;
    const found = this.long(name, word);
    if (equals < 0) return this.#withoutAttachedValue(found, word);
    if (found.arity === 'none') throw this.unexpectedValue(found, word);
    this.onOption(found, text.slice(equals + 1), word);
  }

  #scanCluster(word: Word): void {
    const { text } = word;
    for (let offset = 1; offset < text.length;) {
      const letter = letterAt(text, offset);
      const name = `-${letter}`;
      if (this.divert(name, word, offset)) return;
      const found = this.short(name, word);
      offset += letter.length;
      if (found.arity !== 'none' && offset < text.length)
        return this.onOption(found, text.slice(offset), word);
      this.#withoutAttachedValue(found, word);
    }
  }

  #withoutAttachedValue(found: Found, word: Word): void {
    this.onOption(found, found.arity === 'required' ? this.separateValue(found, word) : null, word);
  }
}
