/** New text is written with the line ends that the file already has. */
import { CARRIAGE_RETURN, LINE_FEED } from '../syntax/ascii.js';
import type { Store } from './store.js';

/** The first line end of the source: LF, CRLF or CR. It is `''` if the source is one line. */
export function firstLineEnd(store: Store): string {
  if (store.edits.firstLineEnd !== null) return store.edits.firstLineEnd;
  const { bytes, length } = store.source;
  let index = 0;
  while (index < length && bytes[index] !== LINE_FEED && bytes[index] !== CARRIAGE_RETURN) index++;
  let found = '';
  if (index < length)
    found = bytes[index] === LINE_FEED ? '\n' : bytes[index + 1] === LINE_FEED ? '\r\n' : '\r';
  return (store.edits.firstLineEnd = found);
}

export function lineEndOf(store: Store): string {
  return firstLineEnd(store) || '\n';
}

/** `written` must hold no carriage return. */
export function withLineEnds(store: Store, written: string): string {
  return written.includes('\n') ? written.replaceAll('\n', lineEndOf(store)) : written;
}
