/** The attributes of a start tag, as rows that follow their element's. */
import {
  AMPERSAND,
  APOSTROPHE,
  EQUALS,
  GREATER_THAN,
  LESS_THAN,
  NUL,
  QUOTE,
  SLASH,
  SPACE,
} from '../../syntax/ascii.js';
import { ATTRIBUTE } from '../../syntax/kind-numbers.js';
import { INFO, NAME_SHIFT, NEEDS_DECODING, NEXT, PARENT, ROW_LENGTH } from '../../tree/columns.js';
import { DECLARES, HAS_PREFIX, IS_TOKENIZED, REFUSED } from '../contract.js';
import { byteAt, findIn, findNameEnd, GIVE_UP, isSpace, skipSpace, VALUE_STOPS } from './bytes.js';
import { EXPANDED_NAME_COUNT, EXPANDED_NAMES, WORD_BYTES } from './memory.js';
import { bind, resolveName } from './namespaces.js';
import { skipReference } from './references.js';
import { cell, onTape, setCell, writeRow } from './rows.js';
import { Entry, findName } from './vocabulary.js';

/** Until its tag has ended, an attribute whose name has a prefix has no name in its INFO, and the entry in this cell. */
const UNRESOLVED_NAME = PARENT;

/** The row after the last attribute that `scanAttributes` wrote. */
export let attributesEnd = 0;
/** Counts start tags. When it wraps, the worst that can happen is that a good tag is given up. */
let tagSerial = 0;

/**
 * Scans from after the element's name. https://www.w3.org/TR/xml/#NT-STag
 * @returns the address of the `>` or `/` that follows the attributes.
 */
export function scanAttributes(element: i32, afterName: i32, depth: i32): i32 {
  const serial = ++tagSerial;
  let allTraits = 0;
  let row = element + ROW_LENGTH;
  let at = afterName;
  while (isSpace(byteAt(at))) {
    at = skipSpace(at + 1);
    if (byteAt(at) === GREATER_THAN || byteAt(at) === SLASH) break;
    const nameEnd = findNameEnd(at);
    const name = findName(at, nameEnd);
    if (name === null || name.seenInTag === serial) return GIVE_UP;
    name.seenInTag = serial;
    allTraits |= name.traits;
    at = scanAttribute(row, element, name, at, nameEnd, depth);
    if (at === GIVE_UP) return GIVE_UP;
    if (row - ROW_LENGTH !== element) setCell(row - ROW_LENGTH, NEXT, row);
    row += ROW_LENGTH;
  }
  attributesEnd = row;
  return (allTraits & HAS_PREFIX) === 0 || resolveAttributes(element, row, serial) ? at : GIVE_UP;
}

/** https://www.w3.org/TR/xml/#NT-Attribute */
function scanAttribute(row: i32, element: i32, name: Entry, start: i32, nameEnd: i32, depth: i32): i32 {
  const opener =
    byteAt(nameEnd) === EQUALS && byteAt(nameEnd + 1) === QUOTE ? nameEnd + 1 : findQuote(nameEnd);
  if (opener === GIVE_UP) return GIVE_UP;
  const quote = byteAt(opener);
  let info = ATTRIBUTE;
  let closer = findIn(VALUE_STOPS, opener + 1);
  for (; byteAt(closer) !== quote; closer = findIn(VALUE_STOPS, closer)) {
    const byte = byteAt(closer);
    if (byte === NUL || byte === LESS_THAN) return GIVE_UP;
    if (byte !== QUOTE && byte !== APOSTROPHE) info |= NEEDS_DECODING;
    closer = byte === AMPERSAND ? skipReference(closer) : closer + 1;
    if (closer === GIVE_UP) return GIVE_UP;
  }

  const traits = name.traits;
  let id = name.id;
  if ((traits & (DECLARES | IS_TOKENIZED)) !== 0) {
    if (info !== ATTRIBUTE || ((traits & IS_TOKENIZED) !== 0 && holdsSpace(opener, closer))) return GIVE_UP;
    if ((traits & DECLARES) !== 0) id = bind(name, opener + 1, closer, depth);
    if (id === REFUSED) return GIVE_UP;
  }
  const isUnresolved = (traits & (HAS_PREFIX | DECLARES)) === HAS_PREFIX;
  if (!isUnresolved) info |= id << NAME_SHIFT;
  writeRow(row, info, isUnresolved ? changetype<i32>(name) : element, onTape(opener + 1), start, closer + 1);
  return closer + 1;
}

/** The quote that opens a value, from after the attribute's name. https://www.w3.org/TR/xml/#NT-Eq */
export function findQuote(nameEnd: i32): i32 {
  const equals = skipSpace(nameEnd);
  if (byteAt(equals) !== EQUALS) return GIVE_UP;
  const quote = skipSpace(equals + 1);
  return byteAt(quote) === QUOTE || byteAt(quote) === APOSTROPHE ? quote : GIVE_UP;
}

function holdsSpace(start: i32, end: i32): bool {
  for (let at = start; at < end; at++) if (byteAt(at) === SPACE) return true;
  return false;
}

/**
 * Gives prefixed attributes their namespaces, now that all the tag's declarations are in force. Returns false
 * if a prefix is not bound, or two names may be one. https://www.w3.org/TR/xml-names/#uniqAttrs
 */
function resolveAttributes(element: i32, end: i32, serial: i32): bool {
  for (let row = element + ROW_LENGTH; row < end; row += ROW_LENGTH) {
    if (cell(row, INFO) >>> NAME_SHIFT !== 0) continue;
    const name = changetype<Entry>(cell(row, UNRESOLVED_NAME));
    const id = resolveName(name);
    const stamp =
      EXPANDED_NAMES + ((name.local + 97 * name.namespace) & (EXPANDED_NAME_COUNT - 1)) * WORD_BYTES;
    if (id === REFUSED || load<i32>(stamp) === serial) return false;
    store<i32>(stamp, serial);
    setCell(row, INFO, cell(row, INFO) | (id << NAME_SHIFT));
    setCell(row, PARENT, element);
  }
  return true;
}
