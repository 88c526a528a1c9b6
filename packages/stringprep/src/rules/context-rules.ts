/** Where a contextual character may stand: RFC 5892, appendix A. */
import { joinsFollowing, joinsPreceding, transparent, viramas } from '../tables/unicode-17.js';
import { codePointAt, previousIndex, unitCount } from '../text/code-points.js';

const MIDDLE_DOT = 0x00b7;
const GREEK_KERAIA = 0x0375;
const HEBREW_GERESH = 0x05f3;
const HEBREW_GERSHAYIM = 0x05f4;
const ZERO_WIDTH_NON_JOINER = 0x200c;
const ZERO_WIDTH_JOINER = 0x200d;
const KATAKANA_MIDDLE_DOT = 0x30fb;

/** Judges the contextual characters of one text. */
export class ContextRules {
  readonly #text: string;
  // Two rules look at the whole text. Their answers are kept, or a text of such characters would be quadratic.
  #hasJapanese: boolean | undefined;
  #mixesArabicDigits: boolean | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  /** Whether the contextual character at `index` may stand there. Each of them is one code unit. */
  allows(index: number): boolean {
    const text = this.#text;
    switch (text.charCodeAt(index)) {
      case ZERO_WIDTH_NON_JOINER:
        return this.#followsVirama(index) || (this.#joinsBefore(index) && this.#joinsAfter(index));
      case ZERO_WIDTH_JOINER:
        return this.#followsVirama(index);
      case MIDDLE_DOT:
        return text[index - 1] === 'l' && text[index + 1] === 'l';
      case GREEK_KERAIA:
        return /^\p{Script=Greek}/u.test(text.slice(index + 1, index + 3));
      case HEBREW_GERESH:
      case HEBREW_GERSHAYIM:
        return /\p{Script=Hebrew}$/u.test(text.slice(Math.max(index - 2, 0), index));
      case KATAKANA_MIDDLE_DOT:
        return (this.#hasJapanese ??= /[\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Han}]/u.test(text));
      default:
        // What is left are the two sets of Arabic-Indic digits.
        return !(this.#mixesArabicDigits ??= /[\u0660-\u0669]/.test(text) && /[\u06f0-\u06f9]/.test(text));
    }
  }

  #followsVirama(index: number): boolean {
    return index > 0 && viramas.has(codePointAt(this.#text, previousIndex(this.#text, index)));
  }

  #joinsBefore(index: number): boolean {
    while (index > 0) {
      index = previousIndex(this.#text, index);
      const codePoint = codePointAt(this.#text, index);
      if (!transparent.has(codePoint)) return joinsFollowing.has(codePoint);
    }
    return false;
  }

  #joinsAfter(index: number): boolean {
    for (let next = index + 1; next < this.#text.length;) {
      const codePoint = codePointAt(this.#text, next);
      if (!transparent.has(codePoint)) return joinsPreceding.has(codePoint);
      next += unitCount(codePoint);
    }
    return false;
  }
}
