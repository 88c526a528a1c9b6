/** Fits text into the columns of a terminal. */

/** The main East Asian Wide and Fullwidth blocks. A line may break on either side of their characters. */
const WIDE =
  '\\u1100-\\u115f\\u2e80-\\u303e\\u3041-\\ua4cf\\uac00-\\ud7a3\\uf900-\\ufaff\\ufe30-\\ufe6f\\uff01-\\uff60' +
  '\\uffe0-\\uffe6\\u{20000}-\\u{3fffd}';

interface Patterns {
  ansi: RegExp;
  wide: RegExp;
  invisible: RegExp;
  piece: RegExp;
  graphemes?: Intl.Segmenter;
}

let cached: Patterns | undefined;

/** Built on first use: as literals, Unicode properties would be looked up whenever the package loads. */
function patterns(): Patterns {
  const unicode = (source: string, flags = ''): RegExp => new RegExp(source, `u${flags}`);
  return (cached ??= {
    ansi: unicode('\\x1b\\[[\\d;]*m', 'g'),
    wide: unicode(`[${WIDE}\\p{Emoji_Presentation}]|\\ufe0f`),
    invisible: unicode('^[\\p{Mark}\\p{Format}]+$'),
    // Spaces, then what cannot be broken. Closing punctuation stays with the character before it.
    piece: unicode(` *(?:[${WIDE}]\\p{Mark}*|[^ ${WIDE}]+)[、。，．：；！？）」』]*`, 'g'),
  });
}

/** The columns that `text` takes up. */
export function columns(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  const known = patterns();
  known.graphemes ??= new Intl.Segmenter();
  let total = 0;
  for (const { segment } of known.graphemes.segment(text.replace(known.ansi, ''))) {
    if (!known.invisible.test(segment)) total += known.wide.test(segment) ? 2 : 1;
  }
  return total;
}

/** Line ends and indentation are kept. A word wider than `width` is left whole. */
export function wrap(text: string, width: number): string[] {
  return text.split(/\r?\n/).flatMap((paragraph) => {
    const body = paragraph.trimStart();
    const indent = ' '.repeat(paragraph.length - body.length);
    const lines: string[] = [];
    let line = '';
    let used = indent.length;
    for (const piece of body.replaceAll('\t', ' ').match(piecesOf(body)) ?? []) {
      if (line !== '' && used + columns(piece) > width) {
        lines.push(indent + line);
        line = piece.trimStart();
        used = indent.length + columns(line);
      } else {
        line += piece;
        used += columns(piece);
      }
    }
    return [...lines, line === '' ? '' : indent + line];
  });
}

function piecesOf(text: string): RegExp {
  return /^[ -~]*$/.test(text) ? / *[^ ]+/g : patterns().piece;
}
