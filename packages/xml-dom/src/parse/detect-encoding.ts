/** Which encoding a document's first bytes announce. https://www.w3.org/TR/xml/#sec-guessing */
import { detectBom, type Encoding, getEncoding } from '@x/buffer';
import { GREATER_THAN, LESS_THAN, NUL, QUESTION_MARK } from '../syntax/ascii.js';

/** `encoding` is `null` for UTF-8, which the scanner reads as it is. A fault lies after the text `before`. */
export type Detection = { encoding: Encoding | null } | { fault: string; before: string; cause?: unknown };

export const LONGEST_BOM = 4;
/** A byte order mark and `<?` in UTF-32. */
const LONGEST_OPENING = 12;
const UTF_8: Detection = { encoding: null };
const DECLARED_ENCODING = /^(\ufeff?<\?xml\s[^>]*?\sencoding\s*=\s*["'])([A-Za-z][\w.-]*)["']/;
const REMEDY = 'correct the declaration, or say which it is in the `encoding` option';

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
  const evident = evidentEncoding(head);
  if (stated !== undefined) {
    const encoding = getEncoding(stated);
    return chosen(
      evident && typeof stated === 'string' && agrees(evident, encoding, stated) ? evident : encoding,
    );
  }
  const match = matchDeclaration(head, evident);
  if (match === null) return evident ? chosen(evident) : UTF_8;
  const [, before, label] = match;

  let declared: Encoding;
  try {
    declared = getEncoding(label);
  } catch (cause) {
    return { fault: `the declared encoding ${label} is not known; ${REMEDY}`, before, cause };
  }
  if (evident ? agrees(evident, declared, label) : declared.unitSize === 1)
    return chosen(evident ?? declared);
  const actual = evident?.name.toUpperCase() ?? 'an encoding of single bytes, such as UTF-8';
  return { fault: `the document declares ${label}, but its first bytes are in ${actual}; ${REMEDY}`, before };
}

function chosen(encoding: Encoding): Detection {
  return { encoding: encoding.name === 'utf-8' ? null : encoding };
}

/** A label such as UTF-16 leaves the byte order open. */
function agrees(evident: Encoding, declared: Encoding, label: string): boolean {
  if (evident.name === declared.name) return true;
  return evident.unitSize > 1 && evident.unitSize === declared.unitSize && !/[bl]e$/i.test(label);
}
