/** References to characters, and to the five predefined entities. https://www.w3.org/TR/xml/#NT-Reference */
import { CARRIAGE_RETURN, HASH, LINE_FEED, LOWER_X, SEMICOLON, SPACE, TAB } from '../../syntax/ascii.js';
import { byteAt, digitValue, GIVE_UP } from './bytes.js';

const LAST_CODE_POINT = 0x10_ffff;

/** Whether this ASCII text stands at `start`. */
export function has(text: string, start: i32): bool {
  for (let index = 0; index < text.length; index++) {
    if (byteAt(start + index) !== text.charCodeAt(index)) return false;
  }
  return true;
}

/** From the `&`. */
export function skipReference(start: i32): i32 {
  if (byteAt(start + 1) === HASH) return skipCharacterReference(start);
  if (has('lt;', start + 1) || has('gt;', start + 1)) return start + '&lt;'.length;
  if (has('amp;', start + 1)) return start + '&amp;'.length;
  return has('quot;', start + 1) || has('apos;', start + 1) ? start + '&quot;'.length : GIVE_UP;
}

/** With no digits the code is 0, which is no character. */
function skipCharacterReference(start: i32): i32 {
  const radix = byteAt(start + 2) === LOWER_X ? 16 : 10;
  let at = start + (radix === 16 ? '&#x'.length : '&#'.length);
  let code = 0;
  while (digitValue(byteAt(at)) < radix && code <= LAST_CODE_POINT)
    code = code * radix + digitValue(byteAt(at++));
  return byteAt(at) === SEMICOLON && isChar(code) ? at + 1 : GIVE_UP;
}

function isChar(code: i32): bool {
  if (code < SPACE) return code === TAB || code === LINE_FEED || code === CARRIAGE_RETURN;
  return (
    code <= 0xd7ff || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x1_0000 && code <= LAST_CODE_POINT)
  );
}
