/** Finds an encoding by its label. Each is built when first asked for. */
import { textDecoderClass, wrongType } from '@x/internal';
import { IOError } from '../io-error.js';
import type { BuiltInEncoding, Encoding } from './encoding.js';
import { defineIso2022Jp } from './iso-2022-jp.js';
import { canonicalName, normalizeLabel } from './labels.js';
import { platformTable } from './platform-table.js';
import { createSingleByte } from './single-byte.js';
import { defineTableEncoding, installTables } from './table-decoding.js';
import { createUtf8 } from './utf8.js';
import { createUtf16 } from './utf16.js';
import { createUtf32 } from './utf32.js';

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
    case 'iso-8859-16':
    case 'x-user-defined':
      return createSingleByte(name);
    default:
      return undefined;
  }
}

function createDecodeOnly(name: string): Encoding {
  const encode = (): never => {
    throw new IOError('encoding', `writing ${name} needs its tables`, { remedy: installTables(name) });
  };
  return name === 'iso-2022-jp'
    ? defineIso2022Jp(platformTable('euc-jp'), encode)
    : defineTableEncoding(name, platformTable(name), encode);
}

function platformName(label: string): string | undefined {
  try {
    return new (textDecoderClass())(label).encoding;
  } catch {
    return undefined;
  }
}

/**
 * The encoding with this label, in any letter case; an Encoding is returned as it is.
 *
 * UTF-8, UTF-16, UTF-32, `iso-8859-1` (true Latin-1), `iso-8859-16`, `us-ascii` and `windows-1252` go both ways.
 * The other encodings of the WHATWG standard only decode: `@x/buffer/encodings` has those both ways.
 * @throws RangeError for an unknown label.
 * @example
 * ```ts
 * import { getEncoding } from '@x/buffer';
 *
 * console.log(getEncoding('cp932').decode(Uint8Array.of(0x93, 0xfa, 0x96, 0x7b))); // => 日本
 * ```
 */
export function getEncoding(label: string): BuiltInEncoding;
/** The encoding with this label; an Encoding is returned as it is. */
export function getEncoding(label: string | Encoding): Encoding;
export function getEncoding(label: string | Encoding): Encoding {
  if (typeof label !== 'string') {
    if (typeof label?.decoder !== 'function') throw wrongType('encoding', 'a label or an Encoding', label);
    return label;
  }
  byLabel ??= new Map();
  const key = normalizeLabel(label);
  let encoding = byLabel.get(key);
  if (!encoding) {
    const name = canonicalName(label, platformName);
    encoding = byLabel.get(name) ?? createBuiltIn(name) ?? createDecodeOnly(name);
    byLabel.set(name, encoding).set(key, encoding);
  }
  return encoding;
}
