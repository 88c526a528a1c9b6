/** A tree as a string, or as a file's bytes. */
import { type Encoding, getEncoding, IOError } from '@x/buffer';
import { isSharedArrayBuffer } from '@x/internal';
import { declared } from '../tree/declaration.js';
import { DECLARATION } from '../syntax/kinds.js';
import { startsWithBom } from '../syntax/locate.js';
import { DOCUMENT_NODE, FIRST_NODE, NONE, OWNED, PARENT } from '../tree/columns.js';
import { lineEndOf, withLineEnds } from '../tree/line-ends.js';
import { firstChildOfKind } from '../tree/links.js';
import type { Store } from '../tree/store.js';
import { concatenate } from '../syntax/concatenate.js';
import { collectText } from './output.js';
import { type Layout, printTree } from './printer.js';
import { asSpelledIn } from './spellings.js';

const AS_WRITTEN: Layout = { indent: null, declaration: null, respell: null };
const BOM = '\ufeff';

export function treeToString(store: Store, top: number): string {
  const keepsBom =
    top === DOCUMENT_NODE && store.origin.encoding === 'text' && startsWithBom(store.source.bytes);
  return (keepsBom ? BOM : '') + printed(store, top, AS_WRITTEN);
}

function printed(store: Store, top: number, layout: Layout): string {
  return collectText((drain) => printTree(store, top, layout, drain));
}

function knownEncoding(label: string | undefined): Encoding | undefined {
  try {
    return getEncoding(label ?? 'utf-8');
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The source's encoding, if it was bytes and `header()` has not named another. */
function keptEncoding(store: Store): Encoding | undefined {
  const node = firstChildOfKind(store, DOCUMENT_NODE, DECLARATION);
  if (store.origin.encoding === 'text' || (node !== NONE && store.hasFlag(node, OWNED))) return undefined;
  return store.origin.encoding ?? getEncoding('utf-8');
}

/** The encoding that a document is saved in, given an encoder. */
export function documentEncoding(store: Store): Encoding {
  return keptEncoding(store) ?? knownEncoding(declared(store, 'encoding')) ?? getEncoding('utf-8');
}

/** The declaration for output in this encoding, or `null` if the document's own, or its lack of one, is right. */
export function declarationFor(store: Store, encoding: Encoding): string | null {
  const label = declared(store, 'encoding');
  if (label === undefined ? encoding.name.startsWith('utf-') : knownEncoding(label)?.name === encoding.name)
    return null;
  const name = encoding.name.toUpperCase().replace(/^(UTF-\d+)[LB]E$/, '$1');
  if (label?.toUpperCase() === name) return null;

  const node = firstChildOfKind(store, DOCUMENT_NODE, DECLARATION);
  const written = node === NONE ? '<?xml version="1.0"?>' : printed(store, node, AS_WRITTEN);
  if (label !== undefined) return written.replace(/(encoding\s*=\s*["'])[^"']*/, `$1${name}`);
  return written.replace(/version\s*=\s*(["'])[^"']*["']/, `$& encoding=$1${name}$1`);
}

export function documentToBytes(
  store: Store,
  wanted: Encoding | undefined,
  indent: string | null,
): Uint8Array<ArrayBuffer> {
  const encoding = wanted ?? documentEncoding(store);
  const kept = keptEncoding(store);
  const isKept = encoding.name === kept?.name;
  const original = isKept ? store.origin.legacyBytes : null;
  if (original && store.edits.version === 0 && indent === null) return original.slice();
  try {
    return encoded(
      store,
      original && kept ? asSpelledIn(original, kept, encoding) : encoding,
      isKept,
      indent,
    );
  } catch (error) {
    if (wanted !== undefined || !(error instanceof IOError)) throw error;
    return encoded(store, getEncoding('utf-8'), false, indent);
  }
}

function encoded(
  store: Store,
  encoding: Encoding,
  isKept: boolean,
  indent: string | null,
): Uint8Array<ArrayBuffer> {
  const hadBom = startsWithBom(store.source.bytes) && (isKept || encoding.name === 'utf-8');
  const bom = hadBom || (!isKept && encoding.unitSize > 1) ? BOM : '';
  // A kept encoding has a parsed document behind it, whose first row may be a declaration since detached.
  const lostDeclaration =
    isKept && store.kind(FIRST_NODE) === DECLARATION && store.rows[FIRST_NODE + PARENT] === NONE;
  const layout = {
    indent,
    respell: null,
    declaration: isKept && !lostDeclaration ? null : declarationFor(store, encoding),
  };
  // A new layout is printed with line feeds, whatever the file has.
  const needsLineEnds = indent !== null && lineEndOf(store) !== '\n';
  const textOf = (chosen: Layout): string => {
    const text = bom + printed(store, DOCUMENT_NODE, chosen);
    return needsLineEnds ? withLineEnds(store, text) : text;
  };
  if (encoding.name === 'utf-8' && !needsLineEnds) return utf8Bytes(store, layout, encoding.encode(bom));
  if (encoding.name.startsWith('utf-')) return unshared(encoding.encode(textOf(layout)));

  // This throws if there is no encoder.
  encoding.encode('<');
  const plain = exactly(encoding, textOf(layout));
  if (plain) return plain;
  const bytes = exactly(encoding, textOf({ ...layout, respell: respeller(encoding) }));
  if (bytes) return bytes;
  const reason = `${encoding.name} lacks a character of a name, comment, CDATA section or instruction, where no reference can stand`;
  throw new IOError('encoding', reason);
}

function utf8Bytes(store: Store, layout: Layout, bom: Uint8Array): Uint8Array<ArrayBuffer> {
  const pieces = [bom];
  printTree(store, DOCUMENT_NODE, layout, (piece) => pieces.push(piece.slice()));
  return concatenate(pieces);
}

/** Some encoders put a look-alike for a character they lack, so the bytes are read back. */
function exactly(encoding: Encoding, text: string): Uint8Array<ArrayBuffer> | undefined {
  const bytes = encoding.encode(text, { replace: true });
  return encoding.decode(bytes, { replace: true }) === text ? unshared(bytes) : undefined;
}

/** A user's own Encoding may return a view of shared memory. */
function unshared(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const { buffer, byteOffset, length } = bytes;
  return isSharedArrayBuffer(buffer) ? new Uint8Array(bytes) : new Uint8Array(buffer, byteOffset, length);
}

function respeller(encoding: Encoding): (written: string) => string {
  const spellings = new Map<string, string>();
  const spell = (character: string): string => {
    const spelling =
      spellings.get(character) ??
      (exactly(encoding, character) ? character : `&#${character.codePointAt(0)};`);
    spellings.set(character, spelling);
    return spelling;
  };
  return (written) => written.replace(/[\x7f-\u{10ffff}]/gu, spell);
}
