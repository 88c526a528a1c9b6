/** For the tolerance `leading-content`: where a document really starts. */
import { getEncoding } from '@x/buffer';
import { BOM_LENGTH, startsWithBom } from '../syntax/locate.js';

export const UNDECIDED = -1;
/** How far to look. A stream holds back this much at most. */
const MOST_LEADING_BYTES = 16_384;
/** Most documents show in this many bytes that nothing leads them. */
const FIRST_LOOK_BYTES = 64;

/** What may stand before a root element, but not before a declaration. */
const MISC = /^(?:[ \t\r\n]|<!--.*?-->|<\?(?!xml[ \t\r\n]).*?\?>)*/s;
const DECLARATION = /^<\?xml[ \t\r\n]/;
/** How PHP starts a warning. It looks like markup, but no well-formed document starts so. */
const PHP_WARNING = /^<br ?\/>\s*<b>/;
/** More text could make any of these, a comment or an instruction of it. */
const UNFINISHED = /^(?:$|<!--|<\?|<[^>]*$|<br ?\/>\s*(?:<b?)?$)/;

/**
 * The index of the XML declaration if anything comes before that, or of the first markup if text does. Otherwise it
 * is the index after any byte order mark. UNDECIDED if that depends on bytes that are still to come.
 */
export function documentStart(bytes: Uint8Array, isWhole: boolean): number {
  const first = startsWithBom(bytes) ? BOM_LENGTH : 0;
  for (const length of [FIRST_LOOK_BYTES, MOST_LEADING_BYTES]) {
    // One character for each byte, as the encoding may not be known yet.
    const head = getEncoding('iso-8859-1').decode(bytes.subarray(first, first + length));
    const start = startIn(head, head.length < length ? isWhole : length === MOST_LEADING_BYTES);
    if (start !== UNDECIDED) return first + start;
  }
  return UNDECIDED;
}

function startIn(head: string, isAll: boolean): number {
  const miscEnd = MISC.exec(head)?.[0].length ?? 0;
  const rest = head.slice(miscEnd);
  if (DECLARATION.test(rest)) return miscEnd;
  if (UNFINISHED.test(rest)) return isAll ? 0 : UNDECIDED;
  if (rest.startsWith('<') && !PHP_WARNING.test(rest)) return 0;

  // Junk may hold tags of its own, so a declaration is the better sign. One in a CDATA section is only text.
  const sign = /<\?xml[ \t\r\n]|<!\[CDATA\[/.exec(rest);
  if (sign === null && !isAll) return UNDECIDED;
  if (sign !== null && DECLARATION.test(sign[0])) return miscEnd + sign.index;
  const markup = rest.search(/<[!?A-Za-z_\x80-\xff]/);
  return markup > 0 ? miscEnd + markup : 0;
}
