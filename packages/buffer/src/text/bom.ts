/** Byte order marks. */
import { toBytes } from '@x/internal';
import type { Bytes } from '../bytes.js';
import type { Encoding } from './encoding.js';
import { getEncoding } from './get-encoding.js';

/** UTF-32LE comes before UTF-16LE, whose mark begins its own. */
const MARKS: [name: string, mark: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

function startsWith(bytes: Uint8Array, mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

function mayBecome(head: Uint8Array, mark: number[]): boolean {
  return head.length < mark.length && head.every((byte, index) => mark[index] === byte);
}

/**
 * The encoding that a byte order mark at the start of `bytes` announces, and the mark's length in bytes.
 * Give it four bytes where the input has them, or UTF-32LE is taken for UTF-16LE.
 */
export function detectBom(bytes: Bytes): { encoding: Encoding; length: number } | undefined {
  const head = toBytes('bytes', bytes);
  for (const [name, mark] of MARKS) {
    if (startsWith(head, mark)) return { encoding: getEncoding(name), length: mark.length };
  }
  return undefined;
}

/** The encoding to read a file in, and how many of its first bytes are a byte order mark and not text. */
export interface ResolvedEncoding {
  encoding: Encoding;
  bomLength: number;
}

/**
 * How to read a file that begins with `head`: a byte order mark overrules the `stated` encoding (default: UTF-8).
 * Pass `final: false` while more bytes may come; the result is then undefined if they could change it.
 */
export function resolveEncoding(head: Bytes, stated?: string | Encoding): ResolvedEncoding;
export function resolveEncoding(
  head: Bytes,
  stated: string | Encoding | undefined,
  final: boolean,
): ResolvedEncoding | undefined;
export function resolveEncoding(
  head: Bytes,
  stated: string | Encoding = 'utf-8',
  final = true,
): ResolvedEncoding | undefined {
  const bytes = toBytes('head', head);
  const encoding = getEncoding(stated);
  // First, since stated UTF-16LE that begins with U+0000 is not UTF-32LE.
  const own = MARKS.find(([name]) => name === encoding.name)?.[1];
  if (own && startsWith(bytes, own)) return { encoding, bomLength: own.length };
  if (!final && MARKS.some(([, mark]) => mayBecome(bytes, mark))) return undefined;
  const found = detectBom(bytes);
  return { encoding: found?.encoding ?? encoding, bomLength: found?.length ?? 0 };
}
