import { allocateInt32s } from '../syntax/slabs.js';
import { NONE, ROW_LENGTH } from './columns.js';
import { firstAttribute } from './links.js';
import type { Store } from './store.js';

/** In `firstAttributes`, where NONE means that no edit has said anything. */
const NO_ATTRIBUTE = -1;

/** Call once the PARENT cells are right. `attribute` may be NONE. */
export function setFirstAttribute(store: Store, element: number, attribute: number): void {
  if (firstAttribute(store, element) === attribute) return;
  const { edits } = store;
  const number = element / ROW_LENGTH;
  if (edits.firstAttributes === null || number >= edits.firstAttributes.length) {
    const grown = allocateInt32s(Math.max(store.size / ROW_LENGTH, 2 * (edits.firstAttributes?.length ?? 0)));
    if (edits.firstAttributes) grown.set(edits.firstAttributes);
    edits.firstAttributes = grown;
  }
  edits.firstAttributes[number] = attribute === NONE ? NO_ATTRIBUTE : attribute;
}
