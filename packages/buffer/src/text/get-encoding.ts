/** Finds an encoding by its label. Each is built when first asked for. */
import { describe, wrongType } from '../arguments.js';
import { IOError } from '../io-error.js';
import type { Encoding } from './encoding.js';
import { createSingleByte } from './single-byte.js';
import { createUtf8 } from './utf8.js';
import { createUtf16 } from './utf16.js';
import { createUtf32 } from './utf32.js';
import { defineWhatwgEncoding } from './whatwg.js';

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

let byLabel: Map<string, Encoding> | undefined;

function createBuiltIn(name: string): Encoding | undefined {
  switch (name) {
    case 'utf-8':
      return createUtf8();
    case 'utf-16le':
    case 'utf-16be':
      return createUtf16(name);
    case 'utf-32le':
    case 'utf-32be':
      return createUtf32(name);
    case 'us-ascii':
    case 'iso-8859-1':
    case 'windows-1252':
      return createSingleByte(name);
    default:
      return undefined;
  }
}

function createDecodeOnly(name: string): Encoding {
  return defineWhatwgEncoding(name, TextDecoder, () => {
    throw new IOError('encoding', `to encode ${name}, take getEncoding from '@x/buffer/encodings'`);
  });
}

function normalizeLabel(label: string): string {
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

function platformName(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw unknownEncoding(label);
  }
}

/**
 * The encoding with this label, in any letter case; an Encoding is returned as it is.
 *
 * UTF-8, UTF-16, UTF-32, `iso-8859-1` (true Latin-1), `us-ascii` and `windows-1252` go both ways. Any other
 * label that TextDecoder knows only decodes: `@x/buffer/encodings` has those both ways.
 * @throws RangeError for an unknown label.
 */
export function getEncoding(label: string | Encoding): Encoding {
  if (typeof label !== 'string') {
    if (typeof label?.decoder !== 'function') throw wrongType('encoding', 'a label or an Encoding', label);
    return label;
  }
  byLabel ??= new Map();
  const key = normalizeLabel(label);
  let encoding = byLabel.get(key);
  if (!encoding) {
    const name = builtInName(key) ?? platformName(label);
    encoding = byLabel.get(name) ?? createBuiltIn(name) ?? createDecodeOnly(name);
    byLabel.set(name, encoding).set(key, encoding);
  }
  return encoding;
}
