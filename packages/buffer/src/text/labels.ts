/** The names by which encodings are asked for. */
import { describe } from '@x/internal';

/** The IANA and WHATWG labels of each built-in encoding, after its name. */
const LABELS = [
  'utf-8 utf8 csutf8 unicode-1-1-utf-8 unicode11utf8 unicode20utf8 x-unicode20utf8',
  'utf-16le utf16le utf-16 utf16 ucs-2 ucs2 csutf16le csutf16 unicode csunicode unicodefeff iso-10646-ucs-2',
  'utf-16be utf16be csutf16be unicodefffe',
  'utf-32le utf32le utf-32 utf32 ucs-4 ucs4 csutf32le csutf32 iso-10646-ucs-4',
  'utf-32be utf32be csutf32be',
  'iso-8859-1 latin1 latin-1 l1 iso8859-1 iso88591 iso_8859-1 iso_8859-1:1987 iso-ir-100 ibm819 cp819 csisolatin1',
  'us-ascii ascii us ansi_x3.4-1968 ansi_x3.4-1986 iso646-us iso_646.irv:1991 iso-ir-6 ibm367 cp367 csascii',
  'windows-1252 cp1252 x-cp1252 cswindows1252',
];

export function normalizeLabel(label: string): string {
  return label.trim().toLowerCase();
}

/** The canonical name for a label of a built-in encoding. */
export function builtInName(label: string): string | undefined {
  const wanted = normalizeLabel(label);
  return LABELS.map((line) => line.split(' ')).find((labels) => labels.includes(wanted))?.[0];
}

export function unknownEncoding(label: string): RangeError {
  return new RangeError(`unknown encoding ${describe(label)}`);
}
