/** Where a store keeps the XmlNodes it has given out. Pages keep that cheap when few nodes of many are asked for. */
import type { XmlNode } from '../node.js';
import { ROW_LENGTH } from './columns.js';
import type { Store } from './store.js';

const PAGE_BITS = 8;
const PAGE_LENGTH = 1 << PAGE_BITS;

export function pageOf(store: Store, row: number): (XmlNode | undefined)[] {
  const pageNumber = (row / ROW_LENGTH) >> PAGE_BITS;
  const pages = store.handles;
  while (pages.length <= pageNumber) pages.push(undefined);
  // oxlint-disable-next-line unicorn/no-new-array -- several times faster than Array.from
  return (pages[pageNumber] ??= new Array<XmlNode | undefined>(
    Math.min(PAGE_LENGTH, (store.size / ROW_LENGTH) | 0),
  ));
}

export function slotOf(row: number): number {
  return (row / ROW_LENGTH) & (PAGE_LENGTH - 1);
}
