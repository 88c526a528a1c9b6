import type { Position } from '../syntax/xml-error.js';
import { NOT_IN_SOURCE, START } from './columns.js';
import type { Store } from './store.js';

/** Where a node starts in the user's input; `undefined` if it did not come from there. */
export function positionOf(store: Store, node: number): Position | undefined {
  const start = store.rows[node + START];
  return start === NOT_IN_SOURCE || store.origin.isGenerated ? undefined : store.source.locate(start);
}
