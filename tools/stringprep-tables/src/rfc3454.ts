/** Reads the appendices of RFC 3454. */
import { range } from './encode.js';
import { renderModule, type Table } from './render.js';

const CONTENTS = {
  'A.1': 'code points unassigned in Unicode 3.2',
  'B.1': 'characters commonly mapped to nothing',
  'B.2': 'case folding for use with NFKC',
  'B.3': 'case folding for use without normalisation',
  'C.1.1': 'the ASCII space',
  'C.1.2': 'non-ASCII spaces',
  'C.2.1': 'ASCII control characters',
  'C.2.2': 'non-ASCII control characters',
  'C.3': 'private use',
  'C.4': 'non-characters',
  'C.5': 'surrogate codes',
  'C.6': 'characters inappropriate for plain text',
  'C.7': 'characters inappropriate for canonical representation',
  'C.8': 'characters that change display properties or are deprecated',
  'C.9': 'tagging characters',
  'D.1': 'right-to-left characters (bidi class R or AL)',
  'D.2': 'left-to-right characters (bidi class L)',
};

const ROW = /^([\dA-F]{4,6})(?:-([\dA-F]{4,6}))?(?:;([^;]*)(?:;.*)?)?$/;
const PAGE_FURNITURE = /^(?:$|Hoffman & Blanchet|RFC 3454)/;

interface Row {
  codePoints: number[];
  /** The second field: a replacement in the B tables, a comment elsewhere. */
  detail: string;
}

function readRows(rfc: string, id: string): Row[] {
  const opening = `----- Start Table ${id} -----`;
  const start = rfc.indexOf(opening);
  const end = rfc.indexOf(`----- End Table ${id} -----`);
  if (start < 0 || end < start) throw new Error(`Table ${id} is missing from the text of RFC 3454`);

  const lines = rfc.slice(start + opening.length, end).split('\n');
  return lines
    .map((line) => line.trim())
    .filter((line) => !PAGE_FURNITURE.test(line))
    .map((line) => {
      const match = ROW.exec(line);
      if (!match) throw new Error(`Table ${id} has a line that is not a row: ${line}`);
      const [, first, last = first, detail = ''] = match;
      return { codePoints: range(parseInt(first, 16), parseInt(last, 16)), detail };
    });
}

function readTable(rfc: string, id: string, contents: string): Table {
  const heading = { name: `table${id.replaceAll('.', '')}`, comment: `RFC 3454 table ${id}: ${contents}.` };
  const rows = readRows(rfc, id);
  if (!id.startsWith('B')) return { ...heading, set: rows.flatMap((row) => row.codePoints) };

  const mapping = new Map<number, number[]>();
  for (const { codePoints, detail } of rows) {
    const replacement = (detail.match(/[\dA-F]+/g) ?? []).map((hex) => parseInt(hex, 16));
    for (const codePoint of codePoints) mapping.set(codePoint, replacement);
  }
  return { ...heading, mapping };
}

/** The code points of table A.1. */
export function unassignedIn(rfc: string): Set<number> {
  return new Set(readRows(rfc, 'A.1').flatMap((row) => row.codePoints));
}

/** @param rfc The RFC's text, or just its tables. */
export function rfc3454Module(rfc: string): string {
  const tables = Object.entries(CONTENTS).map(([id, contents]) => readTable(rfc, id, contents));
  return renderModule('the tables of RFC 3454', tables);
}
