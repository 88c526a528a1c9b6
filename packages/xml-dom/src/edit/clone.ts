/** Copies a subtree's rows. The copy has no parent. */
import { ATTRIBUTE, ELEMENT, PI } from '../syntax/kinds.js';
import { END, INFO, NONE, OWNED, START, VALUE } from '../tree/columns.js';
import { attributesOf, walk } from '../tree/links.js';
import { CARRIED, marksOf, setMarks, SHARES_LINE, SPARE } from '../tree/marks.js';
import { checkDeclaration, checkedName, spelledFor } from '../tree/spelling.js';
import type { Store } from '../tree/store.js';
import { linkAttribute, linkChild } from './splice.js';

/** Within a document, a copy shares the source range, and so prints as the original is written. */
function twin(store: Store, node: number): number {
  store.reserve(1);
  const { rows, owned } = store;
  const isElement = store.kind(node) === ELEMENT;
  const value = store.hasFlag(node, OWNED) ? owned.push(owned[rows[node + VALUE]]) - 1 : rows[node + VALUE];
  return store.add(rows[node + INFO], NONE, isElement ? NONE : value, rows[node + START], rows[node + END]);
}

/** In another document, a copy owns its value, with entities expanded. Its name is in no namespace yet. */
function counterpart(from: Store, node: number, to: Store): number {
  const kind = from.kind(node);
  const hasName = kind === ELEMENT || kind === ATTRIBUTE || kind === PI;
  const name = hasName ? checkedName(to, kind, from.name(node).text) : null;
  if (kind === ELEMENT) return to.create(kind, name, null);
  const value = spelledFor(to, kind, from.value(node));
  if (name && kind === ATTRIBUTE) checkDeclaration(name, value.value);
  return to.create(kind, name, value);
}

/** Returns each original followed by its copy, `top` first. */
export function cloneSubtree(from: Store, top: number, to: Store): number[] {
  // The rows are parentless for now, and stay so if a name is refused.
  to.ordering.forget();
  const pairs: number[] = [];
  const copy = (node: number): number => {
    const made = from === to ? twin(from, node) : counterpart(from, node, to);
    pairs.push(node, made);
    return made;
  };
  const open: number[] = [];
  const enter = (node: number): void => {
    const made = copy(node);
    for (const attribute of attributesOf(from, node)) linkAttribute(to, made, copy(attribute));
    if (open.length > 0) linkChild(to, open[open.length - 1], made, NONE);
    open.push(made);
  };
  walk(from, top, enter, () => open.pop());

  for (let index = 0; index < pairs.length; index += 2) {
    const marks = marksOf(from, pairs[index]);
    setMarks(to, pairs[index + 1], from === to ? marks & ~(SPARE | SHARES_LINE) : marks & CARRIED);
    const space = from === to ? from.edits.tagSpaces?.get(pairs[index]) : undefined;
    if (space !== undefined) to.edits.tagSpaces?.set(pairs[index + 1], space);
  }
  return pairs;
}
