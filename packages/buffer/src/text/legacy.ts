/** The legacy encodings of the WHATWG Encoding Standard, both ways, on @exodus/bytes. */
import { normalizeEncoding, TextDecoder } from '@exodus/bytes/encoding.js';
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { wrongType } from '@x/internal';
import { type Encoding, type EncodingOptions, unmappable } from './encoding.js';
import { getEncoding as getCoreEncoding } from './get-encoding.js';
import { builtInName, unknownEncoding } from './labels.js';
import { defineWhatwgEncoding } from './whatwg.js';

const MULTI_BYTE = ['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk', 'iso-2022-jp', 'shift_jis'];

const byName = /* @__PURE__ */ new Map<string, Encoding>();

function createLegacy(name: string): Encoding {
  let strict: ((text: string) => Uint8Array) | undefined;

  function encodeStrictly(text: string): Uint8Array {
    // A multi-byte encoder builds its tables, which a program that only decodes does not need.
    strict ??= MULTI_BYTE.includes(name) ? createMultibyteEncoder(name) : createSinglebyteEncoder(name);
    return strict(text);
  }

  function canEncode(character: string): boolean {
    try {
      encodeStrictly(character);
      return true;
    } catch {
      return false;
    }
  }

  function encode(text: string, options?: EncodingOptions): Uint8Array {
    if (typeof text !== 'string') throw wrongType('text', 'a string', text);
    try {
      return encodeStrictly(text);
    } catch {
      // The library neither replaces nor says where it failed, so try each distinct character.
      const known = new Map<string, boolean>();
      const replaced = text.replace(/./gsu, (character, index: number) => {
        if (!known.has(character)) known.set(character, canEncode(character));
        if (known.get(character)) return character;
        if (options?.replace) return '?';
        throw unmappable(name, text, index);
      });
      return encodeStrictly(replaced);
    }
  }

  return defineWhatwgEncoding(name, TextDecoder, encode);
}

/**
 * As `getEncoding` of the root entry, but every encoding of the WHATWG standard goes both ways, and decodes
 * alike on every platform. Pass the result wherever an `encoding` is taken.
 * @throws RangeError for an unknown label.
 */
export function getEncoding(label: string | Encoding): Encoding {
  if (typeof label !== 'string' || builtInName(label)) return getCoreEncoding(label);
  const name = normalizeEncoding(label);
  // The standard's "replacement" stands for encodings that it refuses to decode.
  if (name === null || name === 'replacement') throw unknownEncoding(label);
  const encoding = byName.get(name) ?? createLegacy(name);
  byName.set(name, encoding);
  return encoding;
}
