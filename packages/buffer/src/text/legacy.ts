/** The legacy encodings of the WHATWG Encoding Standard, both ways, on @exodus/bytes. */
import { normalizeEncoding, TextDecoder } from '@exodus/bytes/encoding.js';
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { type BuiltInEncoding, type Encoding, unmappable } from './encoding.js';
import { getEncoding as getCoreEncoding } from './get-encoding.js';
import { defineIso2022Jp } from './iso-2022-jp.js';
import { builtInName, canonicalName } from './labels.js';
import { tableOf } from './platform-table.js';
import { defineTableEncoding } from './table-decoding.js';

const MULTI_BYTE = ['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk', 'iso-2022-jp', 'shift_jis'];

const byName = /* @__PURE__ */ new Map<string, Encoding>();

function createLegacy(name: string): Encoding {
  let strict: ((text: string) => Uint8Array<ArrayBuffer>) | undefined;

  function encodeStrictly(text: string): Uint8Array<ArrayBuffer> {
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

  function encode(text: string, replace: boolean): Uint8Array<ArrayBuffer> {
    try {
      return encodeStrictly(text);
    } catch {
      // The library neither replaces nor says where it failed, so try each distinct character.
      const known = new Map<string, boolean>();
      const replaced = text.replace(/./gsu, (character, index: number) => {
        if (!known.has(character)) known.set(character, canEncode(character));
        if (known.get(character)) return character;
        if (replace) return '?';
        throw unmappable(name, text, index);
      });
      return encodeStrictly(replaced);
    }
  }

  const decoder = new TextDecoder(name === 'iso-2022-jp' ? 'euc-jp' : name);
  const table = tableOf((bytes) => decoder.decode(bytes));
  return name === 'iso-2022-jp' ? defineIso2022Jp(table, encode) : defineTableEncoding(name, table, encode);
}

/**
 * As `getEncoding` of the root entry, but every encoding of the WHATWG standard goes both ways, and decodes
 * alike on every platform. Pass the result wherever an `encoding` is taken.
 * @throws RangeError for an unknown label.
 * @example
 * ```ts
 * import { getEncoding } from '@x/buffer/encodings';
 *
 * console.log(getEncoding('shift_jis').encode('日本').length); // => 4
 * ```
 */
export function getEncoding(label: string): BuiltInEncoding;
/** The encoding with this label; an Encoding is returned as it is. */
export function getEncoding(label: string | Encoding): Encoding;
export function getEncoding(label: string | Encoding): Encoding {
  if (typeof label !== 'string') return getCoreEncoding(label);
  const name = canonicalName(label, (spelling) => normalizeEncoding(spelling) ?? undefined);
  if (builtInName(name)) return getCoreEncoding(name);
  const encoding = byName.get(name) ?? createLegacy(name);
  byName.set(name, encoding);
  return encoding;
}
