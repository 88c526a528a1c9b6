/**
 * How many terminal columns a text takes. The widths come from get-east-asian-width, the table behind
 * string-width; string-width itself compiles Unicode patterns on import, which every user of this
 * package would wait for.
 */
import { eastAsianWidth } from 'get-east-asian-width';

const PRINTABLE_ASCII = /^[ -~]*$/;
// oxlint-disable-next-line no-control-regex -- colours and hyperlinks start with ESC
const TERMINAL_ESCAPE = /\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)/g;

let unicode: { graphemes: Intl.Segmenter; invisible: RegExp; emoji: RegExp } | undefined;

/** Takes the width of each visible character, so that a mark or a joined emoji adds nothing. */
export function displayWidth(text: string): number {
  if (PRINTABLE_ASCII.test(text)) return text.length;
  // Literals would be compiled when the module is parsed.
  unicode ??= {
    graphemes: new Intl.Segmenter(),
    // Hangul vowels and final consonants, U+1160 to U+11FF, join the syllable before them.
    invisible: new RegExp(String.raw`[\p{DI}\p{Cc}\p{Cf}\p{Mn}\p{Me}\u1160-\u11ff]`, 'gu'),
    emoji: new RegExp(String.raw`^(?:\p{EPres}|\p{Emoji}[\ufe0f\p{EMod}])`, 'u'),
  };
  let width = 0;
  for (const { segment } of unicode.graphemes.segment(text.replace(TERMINAL_ESCAPE, ''))) {
    if (unicode.emoji.test(segment)) {
      width += 2;
      continue;
    }
    for (const character of segment.replace(unicode.invisible, '')) {
      width += eastAsianWidth(character.codePointAt(0) ?? 0);
    }
  }
  return width;
}
