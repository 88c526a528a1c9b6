/** Writes the rows of a run. They hold the indices that they will have in the store, so the host only copies them. */
import { END, FIRST_CHILD, INFO, NEXT, NONE, PARENT, ROW_LENGTH, START, VALUE } from '../../tree/columns.js';
import { ROWS } from '../contract.js';
import { WORD_BYTES } from './memory.js';

/** The first free row. */
export let size = 0;
/** The open element. */
export let parent = 0;
/** The cell that is to point to the next node. */
export let link = 0;
/** Where cell 0 of the store would lie, were all of it here. */
let cellZero = 0;
/** Added to an address in the window, gives the index on the tape. */
let tapeShift = 0;

export function setTapeShift(shift: i32): void {
  tapeShift = shift;
}

export function onTape(at: i32): i32 {
  return at + tapeShift;
}

/** The real link to the first row is in the store, so the cell before that row stands in for it. */
export function beginRows(firstRow: i32, firstParent: i32): void {
  cellZero = ROWS - firstRow * WORD_BYTES;
  size = firstRow;
  parent = firstParent;
  link = firstRow - 1;
}

export function cell(row: i32, column: i32): i32 {
  return load<i32>(cellZero + (row + column) * WORD_BYTES);
}

export function setCell(row: i32, column: i32, value: i32): void {
  store<i32>(cellZero + (row + column) * WORD_BYTES, value);
}

/** Fills a free row. `value` is the cell as it will stand; `start` and `end` are addresses. */
export function writeRow(row: i32, info: i32, owner: i32, value: i32, start: i32, end: i32): void {
  const address = cellZero + row * WORD_BYTES;
  const shift = tapeShift;
  store<i32>(address, info, INFO * WORD_BYTES);
  store<i32>(address, owner, PARENT * WORD_BYTES);
  store<i32>(address, NONE, NEXT * WORD_BYTES);
  store<i32>(address, value, VALUE * WORD_BYTES);
  store<i32>(address, start + shift, START * WORD_BYTES);
  store<i32>(address, end + shift, END * WORD_BYTES);
}

/** Makes the first free row the next child, and takes the rows up to `newSize` with it. */
export function keepRows(newSize: i32): void {
  const node = size;
  setCell(link, 0, node);
  link = node + NEXT;
  size = newSize;
}

/** Adds a child that has none. Returns `end`. */
export function appendLeaf(info: i32, valueStart: i32, start: i32, end: i32): i32 {
  writeRow(size, info, parent, onTape(valueStart), start, end);
  keepRows(size + ROW_LENGTH);
  return end;
}

export function enterElement(element: i32): void {
  parent = element;
  link = element + FIRST_CHILD;
}

export function leaveElement(end: i32): void {
  const element = parent;
  setCell(element, END, onTape(end));
  parent = cell(element, PARENT);
  link = element + NEXT;
}
