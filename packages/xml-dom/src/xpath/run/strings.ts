/** The string functions that JavaScript lacks. They count code points, as XPath does. */

const SURROGATE = /[\ud800-\udfff]/;
const SPACES = /[ \t\r\n]+/;

export function stringLength(text: string): number {
  return SURROGATE.test(text) ? Array.from(text).length : text.length;
}

/** Positions start at 1, and are rounded. */
export function substring(text: string, start: number, length: number | undefined): string {
  const first = Math.round(start);
  const from = Math.max(first, 1) - 1;
  const to = length === undefined ? Infinity : first + Math.round(length) - 1;
  // Written so that NaN gives nothing.
  if (!(from < to)) return '';
  return SURROGATE.test(text) ? Array.from(text).slice(from, to).join('') : text.slice(from, to);
}

export function substringBefore(text: string, mark: string): string {
  return text.slice(0, Math.max(text.indexOf(mark), 0));
}

export function substringAfter(text: string, mark: string): string {
  const index = text.indexOf(mark);
  return index < 0 ? '' : text.slice(index + mark.length);
}

/** What stands between XML's four space characters. */
export function words(text: string): string[] {
  return text.split(SPACES).filter((word) => word !== '');
}

export function normalizeSpace(text: string): string {
  return SPACES.test(text) ? words(text).join(' ') : text;
}

/** Makes a `translate` that keeps its table for as long as the same characters are asked for. */
export function translator(): (text: string, from: string, to: string) => string {
  const table = new Map<string, string>();
  let tableFrom = '';
  let tableTo = '';
  return (text, from, to) => {
    if (from !== tableFrom || to !== tableTo) {
      const replacements = Array.from(to);
      table.clear();
      Array.from(from).forEach((character, index) => {
        if (!table.has(character)) table.set(character, replacements.at(index) ?? '');
      });
      tableFrom = from;
      tableTo = to;
    }
    let translated = '';
    for (const character of text) translated += table.get(character) ?? character;
    return translated;
  };
}

/** Whether `language` is `wanted` or a sublanguage of it, whatever the case. */
export function isLanguage(language: string | undefined, wanted: string): boolean {
  return language !== undefined && `${language.toLowerCase()}-`.startsWith(`${wanted.toLowerCase()}-`);
}
