/** Document order. */
import { DOCUMENT_NODE, NEXT, NONE, PARENT, ROW_LENGTH } from './columns.js';
import { attributesOf, firstAttribute, nextWithin } from './links.js';
import type { Store } from './store.js';

/** A look-up in a Set costs about as much as ranking this many nodes. */
const LOOK_UP_COST = 4;

/** By node number, its place in document order. Detached trees follow the document. An edit drops the column. */
export function rankColumn(store: Store): Int32Array {
  if (store.ordering.ranks !== null) return store.ordering.ranks;
  const rows = store.rows;
  const ranks = new Int32Array(store.size / ROW_LENGTH);
  let rank = 0;
  for (let top = DOCUMENT_NODE; top < store.size; top += ROW_LENGTH) {
    if (rows[top + PARENT] !== NONE) continue;
    for (let node = top; node !== NONE; node = nextWithin(rows, node, top)) {
      ranks[node / ROW_LENGTH] = rank++;
      for (
        let attribute = firstAttribute(store, node);
        attribute !== NONE;
        attribute = rows[attribute + NEXT]
      ) {
        ranks[attribute / ROW_LENGTH] = rank++;
      }
    }
  }
  store.ordering.ranks = ranks;
  return ranks;
}

/** These nodes in document order, each once. May reorder and return the array given. */
export function inDocumentOrder(store: Store, nodes: number[]): number[] {
  if (nodes.length < 2) return nodes;
  if (store.ordering.isByRow) {
    if (nodes.every((node, index) => index === 0 || nodes[index - 1] < node)) return nodes;
    return withoutRepeats(Int32Array.from(nodes).sort());
  }
  const local = sortedLocally(store, nodes);
  if (local) return local;
  const ranks = rankColumn(store);
  return withoutRepeats(nodes.sort((a, b) => ranks[a / ROW_LENGTH] - ranks[b / ROW_LENGTH]));
}

function withoutRepeats(sorted: ArrayLike<number>): number[] {
  const nodes = [sorted[0]];
  for (let index = 1; index < sorted.length; index++) {
    if (sorted[index] !== sorted[index - 1]) nodes.push(sorted[index]);
  }
  return nodes;
}

/**
 * Each edit drops the ranks, so a loop that edits a record and then queries it would rank the whole document
 * every time. Walks near the nodes do instead, until they have cost as much as ranks would.
 */
function canAfford(store: Store, visits: number): boolean {
  return (
    store.ordering.ranks === null && (store.ordering.work += visits) * LOOK_UP_COST * ROW_LENGTH < store.size
  );
}

/** A node and its ancestors, each with its distance; `undefined` once ranks are the cheaper way. */
export function heightsFrom(store: Store, node: number): Map<number, number> | undefined {
  if (!canAfford(store, 1)) return undefined;
  const heights = new Map<number, number>();
  for (let above = node; above !== NONE; above = store.rows[above + PARENT]) heights.set(above, heights.size);
  return canAfford(store, heights.size) ? heights : undefined;
}

/** Walks only the subtree that holds the nodes; `undefined` if that costs too much, or there is none. */
function sortedLocally(store: Store, nodes: number[]): number[] | undefined {
  const rows = store.rows;
  const heights = canAfford(store, nodes.length) ? heightsFrom(store, nodes[0]) : undefined;
  if (heights === undefined) return undefined;
  let top = nodes[0];
  for (let above of nodes) {
    for (; !heights.has(above); above = rows[above + PARENT]) {
      if (above === NONE || !canAfford(store, 1)) return undefined;
    }
    if ((heights.get(above) ?? 0) > (heights.get(top) ?? 0)) top = above;
  }

  const wanted = new Set(nodes);
  const found: number[] = [];
  for (let node = top; found.length < wanted.size; node = nextWithin(rows, node, top)) {
    if (!canAfford(store, 1)) return undefined;
    if (wanted.has(node)) found.push(node);
    for (const attribute of attributesOf(store, node)) if (wanted.has(attribute)) found.push(attribute);
  }
  return found;
}
