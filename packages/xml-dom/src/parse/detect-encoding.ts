/** Which encoding a document's first bytes announce. https://www.w3.org/TR/xml/#sec-guessing */
import { detectBom, type Encoding, getEncoding, resolveEncoding } from '@x/buffer';
import { GREATER_THAN, LESS_THAN, NUL, QUESTION_MARK } from '../syntax/ascii.js';
import { isPlainlyUtf8 } from './plain-utf8.js';
import { OVERRULE_THE_DECLARATION } from './remedies.js';
import type { DecodingFault } from './tape.js';

/**
 * `encoding` is `null` for UTF-8, which the scanner reads as it is. A fault lies after the text `before`. If it is
 * that the declaration contradicts the bytes, `evident` is what they are in.
 */
export type Detection =
  | { encoding: Encoding | null }
  | { fault: DecodingFault; before: string; evident?: Encoding | null };

export const LONGEST_BOM = 4;
/** A byte order mark and `<?` in UTF-32. */
const LONGEST_OPENING = 12;
const UTF_8: Detection = { encoding: null };
const DECLARED_ENCODING = /^(\ufeff?<\?xml\s[^>]*?\sencoding\s*=\s*["'])([A-Za-z][\w.-]*)["']/;
/** The first bytes of files that are often taken for XML. */
const ARCHIVES: readonly (readonly [magic: readonly number[], advice: string])[] = [
  [[0x1f, 0x8b], 'compressed with gzip; decompress it first'],
  [[0x50, 0x4b, 0x03, 0x04], 'a ZIP archive, as Office files are; take the XML out of it first'],
];

/** The encoding that a byte order mark shows, or the zeros around a first `<`. */
function evidentEncoding(head: Uint8Array): Encoding | undefined {
  if (head[0] === LESS_THAN && head[1] !== NUL) return undefined;
  const marked = detectBom(head)?.encoding;
  if (marked) return marked;
  if (head[0] === LESS_THAN) return getEncoding(head[2] === NUL && head[3] === NUL ? 'utf-32le' : 'utf-16le');
  if (head[0] !== NUL) return undefined;
  if (head[1] === LESS_THAN) return getEncoding('utf-16be');
  return head[1] === NUL && head[2] === NUL && head[3] === LESS_THAN ? getEncoding('utf-32be') : undefined;
}

function matchDeclaration(head: Uint8Array, evident: Encoding | undefined): RegExpExecArray | null {
  if (!evident && head[1] !== QUESTION_MARK) return null;
  const start = head.subarray(0, head.indexOf(GREATER_THAN) + 1);
  return DECLARED_ENCODING.exec((evident ?? getEncoding('utf-8')).decode(start, { replace: true }));
}

/** Whether `head` holds any byte order mark and declaration whole. There is no `>` before `searched`. */
export function isEnoughToDetect(head: Uint8Array, searched: number): boolean {
  if (head.length < LONGEST_BOM) return false;
  const opening = head.subarray(0, LONGEST_OPENING);
  const hasNoDeclaration = opening.length === LONGEST_OPENING && !opening.includes(QUESTION_MARK);
  return hasNoDeclaration || head.includes(GREATER_THAN, searched);
}

/** `head` is the whole document, or enough to detect. `stated` is the caller's choice, if there is one. */
export function detectEncoding(head: Uint8Array, stated: string | Encoding | undefined): Detection {
  const archive =
    head[0] === LESS_THAN
      ? undefined
      : ARCHIVES.find(([magic]) => magic.every((byte, at) => head[at] === byte));
  if (archive) return { fault: { reason: `the input is not XML, but ${archive[1]}` }, before: '' };
  const evident = evidentEncoding(head);
  if (stated !== undefined) {
    const { encoding } = resolveEncoding(head, stated);
    return chosen(
      evident && typeof stated === 'string' && agrees(evident, encoding, stated) ? evident : encoding,
    );
  }
  if (isPlainlyUtf8(head)) return UTF_8;
  const match = matchDeclaration(head, evident);
  if (match === null) return evident ? chosen(evident) : UTF_8;
  const [, before, label] = match;

  let declared: Encoding;
  try {
    declared = getEncoding(label);
  } catch (cause) {
    const reason = `the declared encoding ${label} is not known`;
    return { fault: { reason, cause, remedy: OVERRULE_THE_DECLARATION }, before };
  }
  if (evident ? agrees(evident, declared, label) : declared.unitSize === 1)
    return chosen(evident ?? declared);
  const actual = evident?.name.toUpperCase() ?? 'an encoding of single bytes, such as UTF-8';
  const reason = `the document declares ${label}, but its first bytes are in ${actual}`;
  const fault: DecodingFault = { reason, remedy: OVERRULE_THE_DECLARATION, tolerance: 'wrong-encoding' };
  return { fault, before, evident: evident ? chosen(evident).encoding : null };
}

/** Whether a declaration with this label is right for bytes in that encoding. */
export function isLabelOf(encoding: Encoding, label: string): boolean {
  try {
    return agrees(encoding, getEncoding(label), label);
  } catch {
    return false;
  }
}

function chosen(encoding: Encoding): { encoding: Encoding | null } {
  return { encoding: encoding.name === 'utf-8' ? null : encoding };
}

/** A label such as UTF-16 leaves the byte order open. */
function agrees(evident: Encoding, declared: Encoding, label: string): boolean {
  if (evident.name === declared.name) return true;
  return evident.unitSize > 1 && evident.unitSize === declared.unitSize && !/[bl]e$/i.test(label);
}
