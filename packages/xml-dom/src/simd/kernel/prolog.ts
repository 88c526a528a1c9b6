/**
 * What stands before the root, unless a DOCTYPE there has an internal subset. Each function takes the address where
 * its construct starts, and returns the one after it. https://www.w3.org/TR/xml/#NT-prolog
 */
import { APOSTROPHE, BANG, GREATER_THAN, LESS_THAN, NUL, QUESTION_MARK, QUOTE } from '../../syntax/ascii.js';
import { DECLARATION, DOCTYPE } from '../../syntax/kind-numbers.js';
import { NAME_SHIFT } from '../../tree/columns.js';
import { HAS_DOCTYPE, HAS_EXTERNAL_SUBSET, IS_STANDALONE } from '../contract.js';
import { findQuote } from './attributes.js';
import { byteAt, findNameEnd, GIVE_UP, isDigit, isLetter, isSpace, skipSpace } from './bytes.js';
import { scanComment, scanInstruction } from './leaves.js';
import { has } from './references.js';
import { appendLeaf } from './rows.js';
import { findName } from './vocabulary.js';

const BOM = '\xef\xbb\xbf';
const ENCODING_MARKS = '._-';
const PUBLIC_ID_MARKS = " \r\n-'()+,./:=?;!*#@$_%";

/** What the last prolog said, in the flags of contract.ts. */
export let facts = 0;

/** Returns the address of the `<` that should start the root. */
export function scanProlog(start: i32): i32 {
  facts = 0;
  let at = has(BOM, start) ? start + BOM.length : start;
  if (has('<?xml', at) && isSpace(byteAt(at + '<?xml'.length))) at = scanDeclaration(at);
  while (at !== GIVE_UP) {
    at = skipSpace(at);
    if (byteAt(at) !== LESS_THAN) return GIVE_UP;
    if (byteAt(at + 1) === QUESTION_MARK) at = scanInstruction(at);
    else if (byteAt(at + 1) !== BANG) return at;
    else at = has('<!--', at) ? scanComment(at) : scanDoctype(at);
  }
  return GIVE_UP;
}

/** https://www.w3.org/TR/xml/#NT-XMLDecl */
function scanDeclaration(start: i32): i32 {
  const afterName = start + '<?xml'.length;
  const version = findSetting('version', afterName);
  if (version === GIVE_UP || !has('1.0', version + 1)) return GIVE_UP;
  let at = version + '"1.0'.length;
  if (byteAt(at++) !== byteAt(version)) return GIVE_UP;

  const encoding = findSetting('encoding', at);
  if (encoding !== GIVE_UP) {
    at = skipLiteralOf(ENCODING_MARKS, encoding);
    if (at === GIVE_UP || !isLetter(byteAt(encoding + 1))) return GIVE_UP;
  }

  const standalone = findSetting('standalone', at);
  if (standalone !== GIVE_UP) {
    const isYes = has('yes', standalone + 1);
    if (!isYes && !has('no', standalone + 1)) return GIVE_UP;
    if (isYes) facts |= IS_STANDALONE;
    at = standalone + (isYes ? '"yes'.length : '"no'.length);
    if (byteAt(at++) !== byteAt(standalone)) return GIVE_UP;
  }

  at = skipSpace(at);
  if (!has('?>', at)) return GIVE_UP;
  return appendNamed(DECLARATION, start + '<?'.length, afterName, start, at + '?>'.length);
}

/** The quote that opens the value, if white space and this setting stand at `start`. */
function findSetting(name: string, start: i32): i32 {
  const nameStart = skipSpace(start);
  return nameStart > start && has(name, nameStart) ? findQuote(nameStart + name.length) : GIVE_UP;
}

/** https://www.w3.org/TR/xml/#NT-doctypedecl */
function scanDoctype(start: i32): i32 {
  const nameStart = skipKeyword('<!DOCTYPE', start);
  if (nameStart === GIVE_UP || (facts & HAS_DOCTYPE) !== 0) return GIVE_UP;
  facts |= HAS_DOCTYPE;
  const nameEnd = findNameEnd(nameStart);
  let at = skipSpace(nameEnd);
  if (byteAt(at) !== GREATER_THAN) {
    facts |= HAS_EXTERNAL_SUBSET;
    at = skipExternalId(at);
    if (at === GIVE_UP) return GIVE_UP;
    at = skipSpace(at);
  }
  return byteAt(at) === GREATER_THAN ? appendNamed(DOCTYPE, nameStart, nameEnd, start, at + 1) : GIVE_UP;
}

/** https://www.w3.org/TR/xml/#NT-ExternalID */
function skipExternalId(start: i32): i32 {
  const publicId = skipKeyword('PUBLIC', start);
  const systemId = publicId === GIVE_UP ? skipKeyword('SYSTEM', start) : skipPublicId(publicId);
  if (systemId === GIVE_UP || !isQuote(byteAt(systemId))) return GIVE_UP;
  for (let at = systemId + 1; byteAt(at) !== NUL; at++) if (byteAt(at) === byteAt(systemId)) return at + 1;
  return GIVE_UP;
}

/** With the white space that must follow. https://www.w3.org/TR/xml/#NT-PubidLiteral */
function skipPublicId(start: i32): i32 {
  const end = skipLiteralOf(PUBLIC_ID_MARKS, start);
  return end !== GIVE_UP && isSpace(byteAt(end)) ? skipSpace(end) : GIVE_UP;
}

/** With the white space that must follow. */
function skipKeyword(keyword: string, start: i32): i32 {
  const end = start + keyword.length;
  return has(keyword, start) && isSpace(byteAt(end)) ? skipSpace(end) : GIVE_UP;
}

/** Letters, digits and these marks, in quotes. */
function skipLiteralOf(marks: string, start: i32): i32 {
  const quote = byteAt(start);
  if (!isQuote(quote)) return GIVE_UP;
  let at = start + 1;
  for (; byteAt(at) !== quote; at++) {
    const byte = byteAt(at);
    if (!isLetter(byte) && !isDigit(byte) && !isOneOf(marks, byte)) return GIVE_UP;
  }
  return at + 1;
}

function isQuote(byte: i32): bool {
  return byte === QUOTE || byte === APOSTROPHE;
}

function isOneOf(characters: string, byte: i32): bool {
  for (let index = 0; index < characters.length; index++) {
    if (characters.charCodeAt(index) === byte) return true;
  }
  return false;
}

/** Adds a node whose value is all that follows its name. */
function appendNamed(kind: i32, nameStart: i32, nameEnd: i32, start: i32, end: i32): i32 {
  const name = findName(nameStart, nameEnd);
  return name === null ? GIVE_UP : appendLeaf(kind | (name.id << NAME_SHIFT), skipSpace(nameEnd), start, end);
}
