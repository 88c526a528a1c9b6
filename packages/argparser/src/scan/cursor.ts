import { checkStrings } from '../check-strings.js';

/** A word of the command line and where it came from. It serves as the details of a UsageError. */
export interface Word {
  readonly text: string;
  readonly index: number;
  readonly file?: string;
  readonly line?: number;
  /** The `@file` word that brought this one in. */
  readonly source?: Word;
}

/** Hands out the words of a command line in order. */
export class Cursor {
  readonly #argv: readonly string[];
  #index = 0;
  /** Words that come before the rest of `argv`, the next one last. */
  readonly #inserted: Word[] = [];

  constructor(argv: readonly string[]) {
    checkStrings('argv', argv);
    this.#argv = argv;
  }

  next(): Word | null {
    const inserted = this.#inserted.pop();
    if (inserted) return inserted;
    if (this.#index >= this.#argv.length) return null;
    const index = this.#index++;
    return { text: this.#argv[index], index };
  }

  /** Makes `words` the next to be read. */
  insert(words: readonly Word[]): void {
    for (let index = words.length - 1; index >= 0; index--) this.#inserted.push(words[index]);
  }
}
