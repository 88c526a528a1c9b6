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
  'iso-8859-16 iso_8859-16:2001 iso-ir-226 latin10 l10 csiso885916',
  'x-user-defined',
];

/** The names that Windows, Python, Java and iconv use, without punctuation, after a label of the standard. */
const OTHER_NAMES = [
  'utf-8 cp65001',
  'utf-16le cp1200 ucs2le',
  'utf-16be cp1201 ucs2be',
  'shift_jis shiftjis cp932 windows31j',
  'gbk cp936 euccn',
  'gb18030 cp54936',
  'euc-kr euckr cp949 uhc',
  'big5 cp950 big5hkscs',
  'euc-jp eucjp ujis cp51932',
  'iso-2022-jp iso2022jp',
  'ibm866 cp866',
  'koi8-r koi8r',
  'koi8-u koi8u',
  'macintosh macroman',
  'x-mac-cyrillic maccyrillic macukraine macukrainian',
  'windows-874 tis620',
  'iso-8859-13 latin7',
  'iso-8859-14 latin8',
  'iso-8859-15 latin9',
];

function firstOfLineWith(lines: string[], label: string): string | undefined {
  return lines.map((line) => line.split(' ')).find((labels) => labels.includes(label))?.[0];
}

export function normalizeLabel(label: string): string {
  return label.trim().toLowerCase();
}

/** The canonical name for a label of a built-in encoding. */
export function builtInName(label: string): string | undefined {
  return firstOfLineWith(LABELS, label);
}

/** The label of the standard that someone probably means by one such as `CP932`, `win1251` or `ISO8859_2`. */
function respell(label: string): string {
  const bare = label.replace(/[-_ ]/g, '').replace(/^(?:windows|win|ms)(?=\d+$)/, 'cp');
  return (
    firstOfLineWith(OTHER_NAMES, bare) ?? bare.replace(/^cp/, 'windows-').replace(/^iso8859/, 'iso-8859-')
  );
}

/**
 * The canonical name for a label.
 * @param standardName The name for a label of the WHATWG standard; undefined for any other.
 * @throws RangeError for an unknown label.
 */
export function canonicalName(label: string, standardName: (label: string) => string | undefined): string {
  const nameOf = (spelling: string): string | undefined => builtInName(spelling) ?? standardName(spelling);
  const name = nameOf(normalizeLabel(label)) ?? nameOf(respell(normalizeLabel(label)));
  // The standard's "replacement" stands for encodings that it refuses to decode.
  if (name === undefined || name === 'replacement')
    throw new RangeError(`unknown encoding ${describe(label)}`);
  return name;
}
