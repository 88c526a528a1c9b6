/** Checks the value of an element or attribute, and passes it to whatever in the document depends on it. */
import type { ValueConstraint } from '../components/components.js';
import type { ExpandedName } from '../components/names.js';
import type { SimpleType } from '../datatypes/simple-type.js';
import type { Scope } from '../datatypes/strings.js';
import { faultIn, valueKey } from '../datatypes/values.js';
import { normalize } from '../datatypes/white-space.js';
import { NONE, START } from '../../tree/columns.js';
import { quote } from '../wording.js';
import type { Frame } from './frame.js';
import type { Identity } from './identity.js';
import type { Place } from './place.js';
import type { References } from './references.js';
import type { Report } from './report.js';
import type { Rows } from './rows.js';

/** What the parts of one validation share. */
export interface Run {
  readonly rows: Rows;
  readonly report: Report;
  readonly references: References;
  readonly identity: Identity;
}

export function attributePlace({ rows: { store }, report }: Run, frame: Frame, row: number): Place {
  return report.placeOfAttribute(frame, store.name(row).text, store.rows[row + START]);
}

/** Whether a value can be left undecoded. */
export function isOfNoInterest(
  { identity }: Run,
  type: SimpleType,
  constraint: ValueConstraint | null,
): boolean {
  return type.acceptsAnything && constraint === null && !identity.hasTargets;
}

/** `row` is that of the attribute; NONE for the element's own text. */
export function checkValue(
  run: Run,
  frame: Frame,
  row: number,
  type: SimpleType,
  constraint: ValueConstraint | null,
  text: string,
  scope: Scope,
): void {
  const fault = faultIn(type, text, scope);
  let isValid = fault === null;
  if (fault !== null) {
    run.report.add('value', fault(), placeOf(run, frame, row));
  } else if (constraint?.isFixed && !hasFixedValue(type, text, scope, constraint)) {
    run.report.add(
      'fixed',
      notFixed(normalize(text, type.facets.whiteSpace), constraint),
      placeOf(run, frame, row),
    );
    isValid = false;
  } else if (type.role !== null) {
    run.references.add(type, text, scope, placeOf(run, frame, row));
  }
  if (!isValid && type.role === 'ID') run.references.excuse(text.trim(), placeOf(run, frame, row));
  if (run.identity.hasTargets)
    run.identity.offer(
      frame,
      row === NONE ? null : run.rows.name(row),
      isValid ? { type, text, scope } : 'invalid',
    );
}

/** Supplies the value of an attribute that has been left out. */
export function supplyValue(
  run: Run,
  frame: Frame,
  name: ExpandedName,
  type: SimpleType,
  { text, scope }: ValueConstraint,
): void {
  if (type.role !== null) run.references.add(type, text, scope, run.report.placeOf(frame));
  run.identity.offer(frame, name, { type, text, scope });
}

export function notFixed(text: string, constraint: ValueConstraint): string {
  return `${quote(text)} is not allowed; the value is fixed as ${quote(constraint.text)}`;
}

function placeOf(run: Run, frame: Frame, row: number): Place {
  return row === NONE ? run.report.placeOf(frame) : attributePlace(run, frame, row);
}

function hasFixedValue(type: SimpleType, text: string, scope: Scope, fixed: ValueConstraint): boolean {
  const isSpellingEnough = (type.item ?? type.members) === null && !type.primitive.isQualified;
  if (isSpellingEnough && text === fixed.text) return true;
  // With xsi:type, the type may be narrower than the one that the fixed value was checked against.
  if (faultIn(type, fixed.text, fixed.scope) !== null) return false;
  return valueKey(type, text, scope) === valueKey(type, fixed.text, fixed.scope);
}
