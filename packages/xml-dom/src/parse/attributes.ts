/** The attributes of a start tag, as rows that follow their element's. */
import { APOSTROPHE, EQUALS, GREATER_THAN, QUOTE, SLASH } from '../syntax/ascii.js';
import { skipSpace } from '../syntax/characters.js';
import { ATTRIBUTE } from '../syntax/kinds.js';
import { type Name, NO_NAMESPACE } from '../syntax/names.js';
import { collapseSpaces } from '../syntax/values.js';
import { DEFAULTED, NAME_SHIFT, NEEDS_DECODING, ROW_LENGTH, START } from '../tree/columns.js';
import type { AttributeDeclarations } from '../tree/origin.js';
import { scanAttributeValue } from './attribute-value.js';
import { valueIn } from './row-values.js';
import type { Tape } from './tape.js';
import { readName } from './lexical.js';
import { skipPlainValue } from './runs.js';
import type { ScanState } from './scan-state.js';
import { dropRepeated } from './resolve.js';

/**
 * Against the expansion limit, a default counts as the shortest attribute, ` a=""`, and whatever of its value
 * is longer than real defaults are. Short ones are shared, so a DTD may put a namespace on every element.
 */
const DEFAULT_COST = 5;
const USUAL_DEFAULT_LENGTH = 256;

/**
 * Scans from after the element's name. https://www.w3.org/TR/xml/#NT-STag
 * A prefix is taken to mean what it did last time. If that is in doubt, `state.mustResolve` is set.
 * @returns the index of the `>` or `/` that follows the attributes.
 */
export function scanAttributes(state: ScanState, element: number, afterName: number): number {
  const { tape, builder } = state;
  const { bytes, view } = tape;
  const { names } = builder.store;
  const serial = ++names.tagSerial;
  for (let position = afterName; ; position++) {
    const start = skipSpace(bytes, position);
    if (bytes[start] === GREATER_THAN || bytes[start] === SLASH) return start;
    if (start === position) tape.expected("white space, '>' or '/>'", start);

    const name =
      names.finder.guess(tape, start) ?? readName(tape, start, names, "an attribute name, '>' or '/>'");
    if (name.seenInTag === serial) noteRepeated(state, name, start);
    name.seenInTag = serial;
    if (name.involvesNamespace) {
      const { namespace } = name.prefix;
      const isKnown =
        namespace === name.resolved.namespace && namespace !== NO_NAMESPACE && name.declares === null;
      if (!isKnown || name.local.localSeenInTag === serial) state.mustResolve = true;
      name.local.localSeenInTag = serial;
    }
    let info = ATTRIBUTE | ((name.involvesNamespace ? name.resolved.id : name.id) << NAME_SHIFT);

    let valueStart = start + name.byteLength + 2;
    let quote = bytes[valueStart - 1];
    if (bytes[valueStart - 2] !== EQUALS || (quote !== QUOTE && quote !== APOSTROPHE)) {
      valueStart = findQuote(tape, valueStart - 2, name) + 1;
      quote = bytes[valueStart - 1];
    }
    position = skipPlainValue(view, valueStart, quote);
    if (bytes[position] !== quote) {
      position = scanAttributeValue(tape, position, quote, state.entities);
      if (position < 0) info |= NEEDS_DECODING;
      position = Math.abs(position);
      if (tape.repairs?.isPending) state.mustResolve = true;
    }

    builder.appendAttribute(info, element, valueStart, start, position + 1);
  }
}

function noteRepeated(state: ScanState, name: Name, start: number): void {
  dropRepeated(state.tape, `the attribute ${name.text} is given twice`, start);
  state.mustResolve = true;
}

/** The index of the quote that opens a value, from after the attribute's name. */
function findQuote(tape: Tape, afterName: number, name: Name): number {
  const bytes = tape.bytes;
  const equals = skipSpace(bytes, afterName);
  if (bytes[equals] !== EQUALS)
    tape.expected(`'=' and a value after the attribute name ${name.text}`, equals);
  const quote = skipSpace(bytes, equals + 1);
  if (bytes[quote] !== QUOTE && bytes[quote] !== APOSTROPHE) {
    tape.expected(`a quote to open the value of ${name.text}`, quote);
  }
  return quote;
}

/** Normalises values by their declared types, and adds the defaults. https://www.w3.org/TR/xml/#AVNormalize */
export function applyDeclarations(
  state: ScanState,
  element: number,
  { types, defaults }: AttributeDeclarations,
): void {
  const { tape, builder, entities } = state;
  const { store } = builder;
  const { names } = store;
  const serial = ++names.tagSerial;
  for (let attribute = element + ROW_LENGTH; attribute < store.size; attribute += ROW_LENGTH) {
    const name = store.name(attribute).unresolved;
    name.seenInTag = serial;
    if ((types.get(name.text) ?? 'CDATA') === 'CDATA') continue;
    const { value, rawValue } = valueIn(state, tape, attribute);
    if (value.includes(' ')) store.own(attribute, { value: collapseSpaces(value), rawValue });
  }

  const start = store.rows[element + START];
  for (const preset of defaults) {
    const name = names.intern(preset.name);
    if (name.seenInTag === serial) continue;
    entities.spend(DEFAULT_COST + Math.max(preset.value.length - USUAL_DEFAULT_LENGTH, 0), tape, start);
    if (name.involvesNamespace) state.mustResolve = true;
    const info = ATTRIBUTE | DEFAULTED | (name.id << NAME_SHIFT);
    store.own(builder.appendAttribute(info, element, 0, start, start), preset);
  }
}
