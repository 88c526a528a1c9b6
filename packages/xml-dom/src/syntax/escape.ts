/** Between text and its spelling in XML. */
import { codePointLabel, isChar } from './characters.js';
import { predefinedEntity } from './values.js';

// oxlint-disable-next-line no-control-regex -- these are the characters to find
const SUSPECT = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/;

const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

function reference(character: string): string {
  return REFERENCES[character];
}

/** Throws unless `text` is a string that XML can hold. `role` names it in the message. */
export function checkCharacters(text: string, role: string): void {
  if (typeof text !== 'string') throw new TypeError(`${role} must be a string; got ${typeof text}`);
  for (let index = text.search(SUSPECT); index >= 0 && index < text.length; index++) {
    const code = text.codePointAt(index) ?? 0;
    if (!isChar(code)) {
      throw new RangeError(
        `${role} holds ${codePointLabel(code)} at index ${index}, which XML does not allow`,
      );
    }
    if (code > 0xffff) index++;
  }
}

/**
 * `text` as it must be written between tags.
 * @throws RangeError for a character that XML forbids even as a reference.
 */
export function escapeText(text: string): string {
  checkCharacters(text, 'the text');
  return text.replace(/[&<>\r]/g, reference);
}

/**
 * `value` as it must be written inside `quote`s. Tabs and line breaks become references, or a parser
 * would read them as spaces.
 * @throws RangeError for a character that XML forbids even as a reference.
 */
export function escapeAttribute(value: string, quote: '"' | "'" = '"'): string {
  checkCharacters(value, 'the attribute value');
  return value.replace(quote === '"' ? /[&<"\t\n\r]/g : /[&<'\t\n\r]/g, reference);
}

/**
 * Replaces character references, the five predefined entities, and those in `entities`.
 * @throws RangeError for any other `&`.
 */
export function unescapeText(text: string, entities: Readonly<Record<string, string>> = {}): string {
  return text.replace(/&(?:([^\s&;]+);)?/g, (written: string, body: string | undefined, index: number) => {
    const replacement = body === undefined ? undefined : meaning(body, entities);
    if (replacement !== undefined) return replacement;
    throw new RangeError(
      `${written} at index ${index} is not a reference to a known entity or an allowed character`,
    );
  });
}

function meaning(body: string, entities: Readonly<Record<string, string>>): string | undefined {
  if (!/^#(?:\d+|x[\da-fA-F]+)$/.test(body)) {
    return predefinedEntity(body) ?? (Object.hasOwn(entities, body) ? entities[body] : undefined);
  }
  const code = Number(`0${body.slice(1)}`);
  return isChar(code) ? String.fromCodePoint(code) : undefined;
}
