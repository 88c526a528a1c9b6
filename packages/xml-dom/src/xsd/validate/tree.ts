/** Validates an element of a document that is held whole. */
import { CDATA, ELEMENT, TEXT } from '../../syntax/kinds.js';
import { FIRST_CHILD, INFO, KIND_MASK, NEXT, NONE, PARENT } from '../../tree/columns.js';

import { bindingsInside } from '../../tree/namespaces.js';
import type { Store } from '../../tree/store.js';
import { Prefixes } from '../scopes.js';
import type { Violation } from '../violation.js';
import type { Plans } from './plans.js';
import { Report } from './report.js';
import { Validator } from './validator.js';

export function validateTree(plans: Plans, store: Store, top: number, maxViolations: number): Violation[] {
  const { rows } = store;
  const report = new Report(maxViolations, false);
  report.source = store.source;
  const validator = new Validator(
    plans,
    store,
    report,
    new Prefixes(bindingsInside(store, rows[top + PARENT]), null),
  );

  for (let node = top; !report.isFull; node = rows[node + NEXT]) {
    let kind = rows[node + INFO] & KIND_MASK;
    for (; kind === ELEMENT && validator.start(node, true); kind = rows[node + INFO] & KIND_MASK) {
      if (rows[node + FIRST_CHILD] === NONE) {
        validator.end();
        break;
      }
      node = rows[node + FIRST_CHILD];
    }
    if (kind === TEXT || kind === CDATA) validator.text(node);
    for (; node !== top && rows[node + NEXT] === NONE; node = rows[node + PARENT]) validator.end();
    if (node === top) break;
  }
  return report.violations;
}
