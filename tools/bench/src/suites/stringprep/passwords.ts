/** Seeded strings of 8 to 24 characters, the size of a user name or a password. */

const COUNT = 2000;
const MIN_LENGTH = 8;
const MAX_LENGTH = 24;

function span(first: number, last: number): string {
  return String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, index) => first + index));
}

const LETTERS = span(0x41, 0x5a) + span(0x61, 0x7a);

export const ASCII = span(0x20, 0x7e);
/** Half of its letters are accented. */
export const LATIN = `${LETTERS}àáâãäåæçèéêëìíîïñòóôõöøùúûüýßąćčďęěğłńőřśšżžÀÇÉÑÖÜŁŠ`;
/** Ideographs, kana and Hangul syllables. */
export const CJK = span(0x4e00, 0x59ff) + span(0x3041, 0x3096) + span(0x30a1, 0x30fa) + span(0xac00, 0xafff);
export const HEBREW = span(0x5d0, 0x5ea);
/** Kana among fullwidth letters and digits, and the ideographic space. */
export const FULLWIDTH = `${span(0x3041, 0x3096)}${span(0xff10, 0xff19)}${span(0xff21, 0xff3a)}\u3000`;

export function passwords(alphabet: string): string[] {
  let state = 1;
  const below = (limit: number): number => {
    state = (state * 48_271) % 0x7fff_ffff;
    return state % limit;
  };
  return Array.from({ length: COUNT }, () => {
    const length = MIN_LENGTH + below(MAX_LENGTH - MIN_LENGTH + 1);
    return Array.from({ length }, () => alphabet[below(alphabet.length)]).join('');
  });
}
