/** Finds an encoding by its label. Each is built when first asked for. */
import { textDecoderClass, wrongType } from '@x/internal';
import { IOError } from '../io-error.js';
import type { Encoding } from './encoding.js';
import { builtInName, normalizeLabel, unknownEncoding } from './labels.js';
import { createSingleByte } from './single-byte.js';
import { createUtf8 } from './utf8.js';
import { createUtf16 } from './utf16.js';
import { createUtf32 } from './utf32.js';
import { defineWhatwgEncoding } from './whatwg.js';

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
  return defineWhatwgEncoding(name, textDecoderClass(), () => {
    throw new IOError('encoding', `to encode ${name}, take getEncoding from '@x/buffer/encodings'`);
  });
}

function platformName(label: string): string {
  try {
    return new (textDecoderClass())(label).encoding;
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
