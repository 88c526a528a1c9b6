/* oxlint-disable no-control-regex -- these are the characters that must be found */
import { quote } from '@x/internal';
import { NAME_REST, NAME_START } from '../read/cursor.js';

const BEYOND_FFFF = '\\u{10000}-\\u{EFFFF}';
const NAME = new RegExp(`^[${NAME_START}${BEYOND_FFFF}][${BEYOND_FFFF}${NAME_REST}]*$`, 'u');

/** Matches in any value that may need escaping or be forbidden. Most values pass on this one test. */
const UNUSUAL = /[\0-\x1F"&<>\uD800-\uDFFF\uFFFE\uFFFF]/;
const FORBIDDEN_BY_VERSION: ReadonlyMap<string, RegExp> = new Map([
  ['1.0', /[\0-\x08\v\f\x0E-\x1F\uD800-\uDFFF\uFFFE\uFFFF]/u],
  ['1.1', /[\0\uD800-\uDFFF\uFFFE\uFFFF]/u],
]);

const IN_TEXT = /[&<>\r]/g;
const IN_ATTRIBUTE = /[&<"\t\n\r]/g;
const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;',
};

/** Checks names and values, and spells them as xml2js does. `place` is a name for the error. */
export class Escaper {
  readonly #forbidden: RegExp | undefined;
  readonly #usesCdata: boolean;
  readonly #goodNames = new Set<string>();

  constructor(version: string, usesCdata: boolean) {
    this.#forbidden = FORBIDDEN_BY_VERSION.get(version);
    this.#usesCdata = usesCdata;
  }

  checkName(name: string, place: string): void {
    if (this.#goodNames.has(name)) return;
    if (!NAME.test(name)) throw new Error(`Invalid character in name: ${quote(name)}, in <${place}>`);
    this.#goodNames.add(name);
  }

  text(text: string, place: string): string {
    if (!UNUSUAL.test(text)) return text;
    if (this.#usesCdata && /[&<>]/.test(text))
      return `<![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`;
    return this.#escape(text, IN_TEXT, place);
  }

  /** For text made from another type, which never goes in a CDATA section. */
  plainText(text: string, place: string): string {
    return UNUSUAL.test(text) ? this.#escape(text, IN_TEXT, place) : text;
  }

  attribute(value: string, place: string): string {
    return UNUSUAL.test(value) ? this.#escape(value, IN_ATTRIBUTE, place) : value;
  }

  #escape(text: string, special: RegExp, place: string): string {
    const index = this.#forbidden ? text.search(this.#forbidden) : -1;
    if (index >= 0)
      throw new Error(`Invalid character in string: ${quote(text)} at index ${index}, in <${place}>`);
    return text.replace(special, (character) => REFERENCES[character]);
  }
}
