import { NAME_REST, NAME_START } from './cursor.js';
import { ENTITIES } from './entities.js';
import { Fault } from './fault.js';

const REFERENCE_NAME = new RegExp(`(?:[#${NAME_START}][#${NAME_REST}]*)?`, 'y');
const NUMERIC = /^#(?:x([\da-f]+)|(\d+))$/;

function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 0x9 || code === 0xa || code === 0xd;
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}

/** A name that is unknown as written is tried in lower case, so `&AMP;` is `&`. */
function meaningOf(name: string): string | undefined {
  if (Object.hasOwn(ENTITIES, name)) return ENTITIES[name];
  const lowerCase = name.toLowerCase();
  const digits = NUMERIC.exec(lowerCase);
  if (digits === null) return Object.hasOwn(ENTITIES, lowerCase) ? ENTITIES[lowerCase] : undefined;
  const code = digits[1] ? parseInt(digits[1], 16) : Number(digits[2]);
  return isXmlCharacter(code) ? String.fromCodePoint(code) : undefined;
}

/** Whether a text stops in the middle of a reference. */
export function endsInReference(raw: string): boolean {
  const start = (REFERENCE_NAME.lastIndex = raw.lastIndexOf('&') + 1);
  return start > 0 && REFERENCE_NAME.test(raw) && REFERENCE_NAME.lastIndex === raw.length;
}

/**
 * Replaces references, and leaves line ends and tabs as they are. Unless `isStrict`, a bad reference stays as text.
 * @param start The index of `raw` in the document.
 */
export function decode(raw: string, isStrict: boolean, start: number): string {
  let ampersand = raw.indexOf('&');
  if (ampersand < 0) return raw;
  let decoded = '';
  let copied = 0;
  for (; ampersand >= 0; ampersand = raw.indexOf('&', ampersand + 1)) {
    REFERENCE_NAME.lastIndex = ampersand + 1;
    REFERENCE_NAME.test(raw);
    const end = REFERENCE_NAME.lastIndex;
    const isClosed = raw[end] === ';';
    const meaning = isClosed ? meaningOf(raw.slice(ampersand + 1, end)) : undefined;
    if (meaning !== undefined) {
      decoded += raw.slice(copied, ampersand) + meaning;
      copied = end + 1;
    } else if (isStrict) {
      throw new Fault(
        isClosed ? 'Invalid character entity' : 'Invalid character in entity name',
        start + end,
      );
    }
  }
  return decoded + raw.slice(copied);
}
