/** Works out how a file is written, and where its table begins. */
import type { Remedy } from '@x/buffer';
import { quote } from '@x/internal';
import { SET_ENCODING } from '../data-error.js';
import { afterLineBreak, findLineBreak } from '../delimited/line-breaks.js';
import { errorAt } from '../tokens/place.js';
import type { Scanner } from '../tokens/scanner.js';
import { findDelimiters } from './find-delimiter.js';
import { findHeader } from './find-header.js';
import type { Settings } from './options.js';
import type { Dialect } from './row-table.js';
import type { Head } from './sample.js';

export interface Layout {
  readonly dialect: Dialect;
  /** The index in the scanner's window at which the table begins. */
  readonly start: number;
}

const DELIMITERS = [',', ';', '\t', '|'];
const SEP_LINE = /^("?)sep=([\t -!#-~])\1[,;]*$/i;
const MAX_SEP_LINE_BYTES = 256;
const SET_DELIMITER: Remedy = { action: 'set', option: 'delimiter', text: 'set the delimiter option' };

/** @returns undefined if more input is needed to tell. */
export function findLayout(scanner: Scanner, settings: Settings): Layout | undefined {
  const { bytes, view, end, final } = scanner;
  const isWhole = final || scanner.isFull;
  const lineEnd = findLineBreak(bytes, view, scanner.start, end);
  const nextLine = afterLineBreak(bytes, lineEnd, end, final);
  if (nextLine === undefined && !isWhole) return undefined;
  const firstLine = bytes.subarray(scanner.start, Math.min(lineEnd, scanner.start + MAX_SEP_LINE_BYTES));
  checkIsText(scanner, firstLine);

  const declared = SEP_LINE.exec(String.fromCharCode(...firstLine))?.[2];
  const start = declared === undefined ? scanner.start : (nextLine ?? end);
  const known = settings.delimiter ?? declared;
  const candidates = (known === undefined ? DELIMITERS : [known]).map((delimiter) => ({
    ...settings.dialect,
    delimiter,
  }));
  const head: Head = { bytes, view, start, end, final, isWhole };
  if (settings.header && settings.columns) {
    const match = findHeader(head, candidates, settings.columns);
    if (!match) return match === null ? { dialect: candidates[0], start } : undefined;
    // A title in another encoding means that the rest is too.
    if (!match.isComplete) scanner.decode(start, match.row.end);
    const trim = settings.trim ?? match.isSpaced;
    return { dialect: { ...match.dialect, trim }, start: match.row.start };
  }

  const fitting = findDelimiters(head, candidates);
  if (!fitting || fitting.length === 1) return fitting && { dialect: fitting[0], start };
  const problem = `the delimiter could be ${fitting.map(({ delimiter }) => quote(delimiter)).join(' or ')}`;
  throw errorAt(scanner.placeOf(start), 'corrupt', problem, { remedy: SET_DELIMITER });
}

/** Both of these begin as valid UTF-8, and would give a header of nonsense. */
function checkIsText(scanner: Scanner, [a, b, c, d]: Uint8Array): void {
  const place = scanner.placeOf(scanner.start);
  if (String.fromCharCode(a, b, c, d) === 'PK\x03\x04') {
    throw errorAt(place, 'corrupt', 'this is a ZIP archive, such as an .xlsx workbook, and not CSV');
  }
  if ((a > 0 && b === 0 && c > 0 && d === 0) || (a === 0 && b > 0 && c === 0 && d > 0)) {
    const problem = `the text looks like utf-16${a === 0 ? 'be' : 'le'} without a byte order mark`;
    throw errorAt(place, 'encoding', problem, { remedy: SET_ENCODING });
  }
}
