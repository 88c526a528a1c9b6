/** Document order. */
import { DOCUMENT_NODE, NEXT, NONE, PARENT, ROW_LENGTH } from './columns.js';
import { firstAttribute, nextWithin } from './links.js';
import type { Store } from './store.js';

/** By node number, its place in document order. Detached trees follow the document. An edit drops the column. */
export function rankColumn(store: Store): Int32Array {
  if (store.ranks !== null) return store.ranks;
  const rows = store.rows;
  const ranks = new Int32Array(store.size / ROW_LENGTH);
  let rank = 0;
  for (let top = DOCUMENT_NODE; top < store.size; top += ROW_LENGTH) {
    if (rows[top + PARENT] !== NONE) continue;
    for (let node = top; node !== NONE; node = nextWithin(rows, node, top)) {
      ranks[node / ROW_LENGTH] = rank++;
      for (
        let attribute = firstAttribute(rows, node);
        attribute !== NONE;
        attribute = rows[attribute + NEXT]
      ) {
        ranks[attribute / ROW_LENGTH] = rank++;
      }
    }
  }
  store.ranks = ranks;
  return ranks;
}

/** These nodes in document order, each once. May reorder and return the array given. */
export function inDocumentOrder(store: Store, nodes: number[]): number[] {
  if (nodes.length < 2) return nodes;
  if (store.isInOrder) {
    if (nodes.every((node, index) => index === 0 || nodes[index - 1] < node)) return nodes;
    return withoutRepeats(Int32Array.from(nodes).sort());
  }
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
