/** Elements and what is in them. https://www.w3.org/TR/xml/#NT-content */
import { BANG, GREATER_THAN, LESS_THAN, QUESTION_MARK, SLASH } from '../../syntax/ascii.js';
import { ELEMENT } from '../../syntax/kind-numbers.js';
import { END, INFO, NAME_SHIFT, NONE, ROW_LENGTH } from '../../tree/columns.js';
import { HAS_DEFAULTS, IS_SOUGHT, READ_DOCUMENT, READ_ELEMENT, REFUSED, SEEK_ELEMENT } from '../contract.js';
import { attributesEnd, scanAttributes } from './attributes.js';
import { byteAt, findNameEnd, GIVE_UP, skipSpace } from './bytes.js';
import { leaveOpen, leaveProlog, leaveRows } from './host.js';
import { scanCommentOrCdata, scanInstruction, scanText } from './leaves.js';
import { LEVEL_BYTES, LEVELS } from './memory.js';
import { endBindings, reportBindings, resetNamespaces, resolveName } from './namespaces.js';
import { facts, scanProlog } from './prolog.js';
import {
  beginRows,
  enterElement,
  keepRows,
  leaveElement,
  link,
  onTape,
  parent,
  setCell,
  setTapeShift,
  size,
  writeRow,
} from './rows.js';
import { Entry, findName, standsAt, useVocabulary } from './vocabulary.js';

/** An element that this run has opened. */
@unmanaged
class Level {
  name: Entry = changetype<Entry>(0);
  start: i32 = 0;
}

const NEVER = -1;
const AT_ONCE = i32.MAX_VALUE;

let depth = 0;
/** How many elements the limit allows this run to have open. */
let deepest = 0;
/** The run ends when a tag leaves no more elements open than this. */
let pauseDepth = 0;
/** The traits for which an element needs more than its row. */
let specialTraits = 0;
let firstRow = 0;
let firstParent = 0;

function levelAt(index: i32): Level {
  return changetype<Level>(LEVELS + index * LEVEL_BYTES);
}

/**
 * One run: scans whole tokens from the address `start`, tells the host what they have changed, and returns the
 * address of the first that it has left. The window must have been through `checkCharacters`.
 */
export function scan(
  start: i32,
  tapeShift: i32,
  mode: i32,
  vocabulary: i32,
  row: i32,
  outer: i32,
  levels: i32,
): i32 {
  resetNamespaces();
  useVocabulary(vocabulary);
  setTapeShift(tapeShift);
  beginRows((firstRow = row), (firstParent = outer));
  depth = 0;
  deepest = levels;
  pauseDepth = mode === READ_ELEMENT || mode === READ_DOCUMENT ? 0 : NEVER;
  specialTraits = mode === SEEK_ELEMENT ? HAS_DEFAULTS | IS_SOUGHT : HAS_DEFAULTS;

  const first = mode === READ_DOCUMENT ? scanProlog(start) : start;
  if (first === GIVE_UP) return start;
  const end = scanContent(first);
  if (mode === READ_DOCUMENT) {
    if (end === first) return start;
    leaveProlog(facts, onTape(first));
  }

  endBindings(depth);
  reportBindings();
  for (let index = 0; index < depth; index++) leaveOpen(levelAt(index).name.id, onTape(levelAt(index).start));
  leaveRows(size, parent, link, pauseDepth === AT_ONCE);
  return end;
}

function scanContent(start: i32): i32 {
  let at = start;
  do {
    if (byteAt(at) !== LESS_THAN) {
      const textEnd = scanText(at);
      if (textEnd === GIVE_UP) break;
      at = textEnd;
    }
    const end = scanMarkup(at);
    if (end === GIVE_UP) break;
    at = end;
  } while (depth > pauseDepth);
  return at;
}

function scanMarkup(start: i32): i32 {
  const second = byteAt(start + 1);
  if (second === SLASH) return scanEndTag(start);
  if (second === BANG) return scanCommentOrCdata(start);
  return second === QUESTION_MARK ? scanInstruction(start) : scanStartTag(start);
}

/** https://www.w3.org/TR/xml/#NT-STag */
function scanStartTag(start: i32): i32 {
  let at = findNameEnd(start + 1);
  const name = findName(start + 1, at);
  if (name === null || depth >= deepest) return GIVE_UP;
  const traits = name.traits & specialTraits;
  if (traits !== 0) {
    if ((traits & IS_SOUGHT) !== 0) beginRows(firstRow, firstParent);
    if ((traits & HAS_DEFAULTS) !== 0) return GIVE_UP;
  }

  const element = size;
  let rowsEnd = element + ROW_LENGTH;
  let isEmpty = false;
  writeRow(element, ELEMENT, parent, NONE, start, start);
  if (byteAt(at) !== GREATER_THAN) {
    at = scanAttributes(element, at, depth);
    if (at === GIVE_UP) return GIVE_UP;
    rowsEnd = attributesEnd;
    isEmpty = byteAt(at) === SLASH;
    if (isEmpty) at++;
    if (byteAt(at) !== GREATER_THAN) return GIVE_UP;
  }
  const id = resolveName(name);
  if (id === REFUSED) return GIVE_UP;

  setCell(element, INFO, ELEMENT | (id << NAME_SHIFT));
  setCell(element, END, onTape(at + 1));
  keepRows(rowsEnd);
  if (isEmpty) {
    endBindings(depth);
  } else {
    const level = levelAt(depth++);
    level.name = name;
    level.start = start;
    enterElement(element);
  }
  if (traits !== 0) pauseDepth = AT_ONCE;
  return at + 1;
}

/** An element that was open before this run is the host's to close. https://www.w3.org/TR/xml/#NT-ETag */
function scanEndTag(start: i32): i32 {
  if (depth === 0) return GIVE_UP;
  const name = levelAt(depth - 1).name;
  const nameStart = start + '</'.length;
  if (!standsAt(name, nameStart)) return GIVE_UP;
  let at = nameStart + name.length;
  if (byteAt(at) !== GREATER_THAN) {
    at = skipSpace(at);
    if (byteAt(at) !== GREATER_THAN) return GIVE_UP;
  }
  leaveElement(at + 1);
  endBindings(--depth);
  return at + 1;
}
