/**
 * Carries out the repairs of a lenient scan on a token's rows. The source stays as it was, so positions hold.
 * A mended node counts as edited, and so it is printed from its rows.
 */
import type { Encoding } from '@x/buffer';
import { ATTRIBUTE, CLOSER_LENGTHS, TEXT } from '../syntax/kinds.js';
import type { Name } from '../syntax/names.js';
import { UNDECLARED_NAMESPACE } from '../syntax/tolerance.js';
import { decodeValue } from '../syntax/values.js';
import { END, FIRST_NODE, PARENT, ROW_LENGTH, START, VALUE } from '../tree/columns.js';
import { declared } from '../tree/declaration.js';
import { addMarks, ENTITIES_EXPANDED, touch } from '../tree/marks.js';
import { spelled } from '../tree/spelling.js';
import type { Store } from '../tree/store.js';
import { isLabelOf } from './detect-encoding.js';
import type { Repairs } from './repairs.js';
import type { ScanState } from './scan-state.js';
import { isUnbound } from './resolve.js';

/** A mended value is a string, and patches can make it longer. */
const LONGEST_MENDED_BYTES = 2 ** 28;

/** Finishes the text, CDATA section, comment or instruction that was just added, if it needs repair. */
export function mendLeaf(state: ScanState): void {
  const { repairs } = state.tape;
  if (repairs === null || !repairs.isPending) return;
  const { store, parent } = state.builder;
  const node = store.size - ROW_LENGTH;
  applyPatches(state, repairs, node);
  touch(store, node);
  // Text may yet be joined to an entity's, and the source would then be printed for both.
  if (store.kind(node) === TEXT) addMarks(store, parent, ENTITIES_EXPANDED);
  repairs.commit();
}

/** Mends the values in a start tag, and keeps only the first attribute of each name. */
export function mendAttributes(state: ScanState, repairs: Repairs, element: number): void {
  const { store } = state.builder;
  applyPatches(state, repairs, element + ROW_LENGTH);
  const seen = new Set<Name>();
  state.builder.keepAttributes(element, (attribute) => {
    const name = store.name(attribute).unresolved;
    return !seen.has(name) && Boolean(seen.add(name));
  });
}

/** Declares, on the element itself, each prefix of its start tag that means nothing there. */
export function declareUnbound(state: ScanState, repairs: Repairs, element: number, elementName: Name): void {
  const { store } = state.builder;
  const { names } = store;
  const end = store.size;
  for (let row = element; row < end; row += ROW_LENGTH) {
    const name = row === element ? elementName : store.name(row);
    const { prefix } = name;
    // A name that is malformed or has the prefix xmlns cannot be helped.
    if (!isUnbound(name, names) || !prefix.text || prefix.text === 'xmlns') continue;
    const uri = UNDECLARED_NAMESPACE + prefix.text;
    const start = store.rows[row + START] + (row === element ? 1 : 0);
    repairs.note(
      'undeclared-prefix',
      `the prefix of ${name.text} is not declared; it is bound to ${uri}`,
      start,
    );
    const declaration = store.create(
      ATTRIBUTE,
      names.intern(`xmlns:${prefix.text}`),
      spelled(ATTRIBUTE, uri),
    );
    store.rows[declaration + PARENT] = element;
    state.scopes.bind(prefix, names.namespace(uri), state.open.depth);
  }
  if (store.size === end) return;
  state.builder.keepAttributes(element, () => true);
  state.mustResolve = true;
}

/** Finishes a start tag, once its rows have stopped moving. */
export function finishTag(store: Store, repairs: Repairs, element: number): void {
  for (let row = element; row < store.size; row += ROW_LENGTH) touch(store, row);
  repairs.commit();
}

/** Makes a parsed document's XML declaration name this encoding. */
export function redeclareEncoding(store: Store, encoding: Encoding): void {
  const label = declared(store, 'encoding');
  if (label === undefined || isLabelOf(encoding, label)) return;
  // A byte order mark says which order it is.
  const name = encoding.name.toUpperCase().replace(/^(UTF-\d+)[LB]E$/, '$1');
  const value = store.value(FIRST_NODE).replace(/(encoding\s*=\s*["'])[^"']*/, `$1${name}`);
  store.own(FIRST_NODE, { value, rawValue: value });
  touch(store, FIRST_NODE);
}

/** Gives each row from `first` on that has patches its patched value. */
function applyPatches({ tape, builder, entities }: ScanState, { patches }: Repairs, first: number): void {
  const { store } = builder;
  let next = 0;
  for (let node = first; next < patches.length; node += ROW_LENGTH) {
    const kind = store.kind(node);
    const end = store.rows[node + END] - CLOSER_LENGTHS[kind];
    if (patches[next].start >= end) continue;
    let done = store.rows[node + VALUE];
    if (end - done > LONGEST_MENDED_BYTES)
      tape.fail('limit', `a value of more than ${LONGEST_MENDED_BYTES} bytes cannot be repaired`, done);
    const pieces: string[] = [];
    for (; next < patches.length && patches[next].start < end; next++) {
      pieces.push(tape.slice(done, patches[next].start), patches[next].text);
      done = patches[next].end;
    }
    const rawValue = pieces.join('') + tape.slice(done, end);
    store.own(node, { value: decodeValue(tape.normalized(rawValue), kind, entities), rawValue });
  }
}
