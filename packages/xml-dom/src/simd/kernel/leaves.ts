/** The nodes that have no children. Each function takes the address where its construct starts, and returns the one after it. */
import {
  AMPERSAND,
  CARRIAGE_RETURN,
  CLOSE_BRACKET,
  GREATER_THAN,
  HYPHEN,
  LESS_THAN,
  NUL,
  QUESTION_MARK,
  SPACE,
} from '../../syntax/ascii.js';
import { CDATA, COMMENT, PI, TEXT } from '../../syntax/kind-numbers.js';
import { NAME_SHIFT, NEEDS_DECODING } from '../../tree/columns.js';
import { IS_NO_TARGET } from '../contract.js';
import { byteAt, findIn, findPair, GIVE_UP, skipSpace, TEXT_STOPS } from './bytes.js';
import { has, skipReference } from './references.js';
import { appendLeaf } from './rows.js';
import { findName } from './vocabulary.js';

/** https://www.w3.org/TR/xml/#NT-CharData */
export function scanText(start: i32): i32 {
  let info = TEXT;
  let at = findIn(TEXT_STOPS, start);
  for (; byteAt(at) !== LESS_THAN; at = findIn(TEXT_STOPS, at)) {
    const byte = byteAt(at);
    if (byte === CARRIAGE_RETURN) {
      info |= NEEDS_DECODING;
      at++;
    } else if (byte === AMPERSAND) {
      info |= NEEDS_DECODING;
      at = skipReference(at);
      if (at === GIVE_UP) return GIVE_UP;
    } else if (byte === NUL || has(']]', at - 2)) {
      return GIVE_UP;
    } else {
      at++;
    }
  }
  return appendLeaf(info, start, start, at);
}

/** What starts with `<!`. */
export function scanCommentOrCdata(start: i32): i32 {
  if (has('<!--', start)) return scanComment(start);
  return has('<![CDATA[', start) ? scanCdata(start) : GIVE_UP;
}

/** https://www.w3.org/TR/xml/#NT-Comment */
export function scanComment(start: i32): i32 {
  const valueStart = start + '<!--'.length;
  const closer = findPair(HYPHEN, HYPHEN, valueStart);
  return has('-->', closer) ? appendLeaf(COMMENT, valueStart, start, closer + '-->'.length) : GIVE_UP;
}

/** https://www.w3.org/TR/xml/#NT-CDSect */
function scanCdata(start: i32): i32 {
  const valueStart = start + '<![CDATA['.length;
  let at = valueStart;
  while (true) {
    at = findPair(CLOSE_BRACKET, CLOSE_BRACKET, at);
    if (byteAt(at) === NUL) return GIVE_UP;
    if (byteAt(at + 2) === GREATER_THAN) return appendLeaf(CDATA, valueStart, start, at + ']]>'.length);
    at++;
  }
}

/** https://www.w3.org/TR/xml/#NT-PI */
export function scanInstruction(start: i32): i32 {
  const targetStart = start + '<?'.length;
  let targetEnd = targetStart;
  while (byteAt(targetEnd) > SPACE && byteAt(targetEnd) !== QUESTION_MARK) targetEnd++;
  const closer = findPair(QUESTION_MARK, GREATER_THAN, targetEnd);
  const valueStart = skipSpace(targetEnd);
  if (byteAt(closer) === NUL || (valueStart === targetEnd && closer !== targetEnd)) return GIVE_UP;
  const target = findName(targetStart, targetEnd);
  if (target === null || (target.traits & IS_NO_TARGET) !== 0) return GIVE_UP;
  return appendLeaf(PI | (target.id << NAME_SHIFT), valueStart, start, closer + '?>'.length);
}
