/** Where a store keeps the handles it has given out. Pages keep that cheap when few nodes of many are asked for. */
import { ROW_LENGTH } from './columns.js';
import type { Handle, Store } from './store.js';

/** Gives the handle of a row. Passed in, so that the layers below the public classes need not import them. */
export type Wrap<Node> = (store: Store, row: number) => Node;

const PAGE_BITS = 8;
const PAGE_LENGTH = 1 << PAGE_BITS;

export function pageOf(store: Store, row: number): (Handle | undefined)[] {
  const pageNumber = (row / ROW_LENGTH) >> PAGE_BITS;
  const pages = store.handles;
  while (pages.length <= pageNumber) pages.push(undefined);
  // oxlint-disable-next-line unicorn/no-new-array -- several times faster than Array.from
  return (pages[pageNumber] ??= new Array<Handle | undefined>(
    Math.min(PAGE_LENGTH, (store.size / ROW_LENGTH) | 0),
  ));
}

export function slotOf(row: number): number {
  return (row / ROW_LENGTH) & (PAGE_LENGTH - 1);
}
