/** Text and attribute values in canonical form. https://www.w3.org/TR/xml-c14n/#ProcessingModel */
import {
  AMPERSAND,
  CARRIAGE_RETURN,
  EACH_BYTE,
  GREATER_THAN,
  LINE_FEED,
  SEMICOLON,
} from '../syntax/ascii.js';
import { ATTRIBUTE, TEXT } from '../syntax/kinds.js';
import { predefinedEntity, referenceText } from '../syntax/values.js';
import { END, INFO, KIND_MASK, NEEDS_DECODING, OWNED, VALUE } from '../tree/columns.js';
import type { Store } from '../tree/store.js';
import type { Splicer } from './splicer.js';

const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;',
};
const HIGH_BITS = 0x80808080 | 0;

function reference(character: string): string {
  return REFERENCES[character];
}

function canonicalText(text: string): string {
  return text.replace(/[&<>\r]/g, reference);
}

export function canonicalValue(value: string): string {
  return value.replace(/[&<"\t\n\r]/g, reference);
}

/** A reference that only an unread DTD defines stays in a value as it is written. Signing that would sign the wrong text. */
export function knownValue(store: Store, node: number): string {
  const kind = store.kind(node);
  if (store.origin.needsDoctype && (kind === TEXT || kind === ATTRIBUTE)) {
    for (const [, name] of store.rawValue(node).matchAll(/&([^#;][^;]*);/g)) {
      if (
        predefinedEntity(name) === undefined &&
        store.origin.entities.textOf(name, kind === ATTRIBUTE) === undefined
      ) {
        throw new RangeError(
          `the text of &${name}; is unknown, so there is no canonical form; give it in the entities option of parse`,
        );
      }
    }
  }
  return store.value(node);
}

/** A text node or a CDATA section. */
export function writeText(output: Splicer, store: Store, node: number): void {
  const { rows, source } = store;
  const info = rows[node + INFO];
  const start = rows[node + VALUE];
  const end = rows[node + END];
  if ((info & (KIND_MASK | OWNED)) !== TEXT) return output.text(canonicalText(knownValue(store, node)));
  if ((info & NEEDS_DECODING) === 0 && !mayHoldGreaterThan(source.view, start, end))
    return output.copy(start, end);
  if (store.origin.needsDoctype) output.text(canonicalText(knownValue(store, node)));
  else writeWrittenText(output, store, start, end);
}

/** Looks at four bytes at a time. Those past `end` are masked out of the last word. */
function mayHoldGreaterThan(view: DataView, start: number, end: number): boolean {
  for (let index = start; index < end; index += 4) {
    const word = view.getInt32(index, true) ^ (GREATER_THAN * EACH_BYTE);
    const zeros = (word - EACH_BYTE) & ~word & HIGH_BITS;
    if (zeros !== 0) return end - index >= 4 || (zeros & ((1 << (8 * (end - index))) - 1)) !== 0;
  }
  return false;
}

function writeWrittenText(output: Splicer, { source, origin }: Store, start: number, end: number): void {
  const { bytes } = source;
  let done = start;
  for (let index = start; index < end; index++) {
    const byte = bytes[index];
    if (byte !== GREATER_THAN && byte !== CARRIAGE_RETURN && byte !== AMPERSAND) continue;
    output.copy(done, index);
    if (byte === GREATER_THAN) {
      output.text('&gt;');
    } else if (byte === AMPERSAND) {
      const body = index + 1;
      while (bytes[index] !== SEMICOLON) index++;
      output.text(canonicalText(referenceText(source.slice(body, index), origin.entities, false)));
    } else if (bytes[index + 1] !== LINE_FEED) {
      output.byte(LINE_FEED);
    }
    done = index + 1;
  }
  output.copy(done, end);
}
