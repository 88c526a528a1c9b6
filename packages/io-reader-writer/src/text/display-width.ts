/**
 * How many terminal columns a text takes. The widths come from get-east-asian-width, the table behind
 * string-width; string-width itself compiles Unicode patterns on import, which every user of this
 * package would wait for.
 */
import { eastAsianWidth } from 'get-east-asian-width';

const PRINTABLE_ASCII = /^[ -~]*$/;
// oxlint-disable-next-line no-control-regex -- colours and hyperlinks start with ESC
const TERMINAL_ESCAPE = /\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)/g;

let unicode: { emoji: RegExp; invisible: RegExp } | undefined;

/** Adds up the visible characters. An emoji is two cells, however many code points are joined in it. */
export function displayWidth(text: string): number {
  if (PRINTABLE_ASCII.test(text)) return text.length;
  // Literals would be compiled when the module is parsed.
  unicode ??= {
    emoji: new RegExp(
      String.raw`\p{RI}{2}|(?:\p{Emoji}[\ufe0f\p{EMod}]|\p{EPres})(?:\u200d\p{ExtPict}[\ufe0f\p{EMod}]?)*`,
      'gu',
    ),
    // Hangul vowels and final consonants, U+1160 to U+11FF, join the syllable before them.
    invisible: new RegExp(String.raw`[\p{DI}\p{Cc}\p{Cf}\p{Mn}\p{Me}\u1160-\u11ff]`, 'gu'),
  };
  const visible = text
    .replace(TERMINAL_ESCAPE, '')
    .replace(unicode.emoji, '  ')
    .replace(unicode.invisible, '');
  let width = 0;
  for (const character of visible) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}
