/** The writing half of the grammar of delimited text: which fields need quotes, and how they are put in them. */
import { detectBom, type Encoding } from '@x/buffer';

export const BOM = '\ufeff';

const NEEDS_QUOTES = /["\r\n]/;
/** A spreadsheet may split at another delimiter than ours, and so find a formula in the middle of a field. */
const NEEDS_QUOTES_IN_SPREADSHEET = /["\r\n\t,;]/;

export function inQuotes(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

export function needsQuotes(text: string, delimiter: string, forSpreadsheet: boolean): boolean {
  if ((forSpreadsheet ? NEEDS_QUOTES_IN_SPREADSHEET : NEEDS_QUOTES).test(text)) return true;
  // The end of the text and the start of a long delimiter could together look like one.
  return delimiter.length === 1
    ? text.includes(delimiter)
    : (text + delimiter).indexOf(delimiter) < text.length;
}

/**
 * Whether a field that begins a line would be read as a byte order mark. At the start of a file in a code page,
 * ordinary letters have the bytes of one: `ÿþ` in Latin-1, `яю` in windows-1251.
 */
export function looksLikeBom(text: string, encoding: Encoding, offset: number): boolean {
  return text.startsWith(BOM) || (offset === 0 && detectBom(encoding.encode(text)) !== undefined);
}
