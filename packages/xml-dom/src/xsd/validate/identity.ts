/** Unique, key and keyref, checked in one pass. https://www.w3.org/TR/xmlschema-1/#cvc-identity-constraint */
import type { IdentityConstraint, Path } from '../components/components.js';
import type { ExpandedName } from '../components/names.js';
import type { SimpleType } from '../datatypes/simple-type.js';
import type { Scope } from '../datatypes/strings.js';
import { valueKey } from '../datatypes/values.js';
import { collapse } from '../datatypes/white-space.js';
import { quote } from '../wording.js';
import type { Frame } from './frame.js';
import type { Place } from './place.js';
import type { Report } from './report.js';
import { selects } from './selection.js';

/** What a node gives a field. `'invalid'` has been reported already; `'untyped'` has no simple type. */
export type FieldValue =
  | { readonly type: SimpleType; readonly text: string; readonly scope: Scope }
  | 'invalid'
  | 'nil'
  | 'untyped';

/** Keys, and the element that has each; `null` for one that several descendants have, which cannot be referred to. */
type Table = Map<string, Place | null>;

/** An open element that has a constraint. */
interface Owner {
  readonly constraint: IdentityConstraint;
  readonly depth: number;
  /** One for each field. A copy is cheaper than an array that grows. */
  readonly noValues: readonly undefined[];
  readonly own: Table;
  /** The tables of the same key, or of the one that it refers to, from the elements below. */
  below: Table;
  readonly references: { readonly key: string; readonly shown: string; readonly place: Place }[];
  /** The next owner outwards that has this key or refers to it. */
  readonly outer: Owner | undefined;
  /** Whether a keyref will look at its table. */
  readonly isNeeded: boolean;
}

/** An open element that a selector has found. */
interface Target {
  readonly owner: Owner;
  readonly depth: number;
  /** By field. */
  readonly keys: (string | undefined)[];
  readonly texts: (string | undefined)[];
  /** Whether a field has been reported, so that there is no key. */
  isSpoiled: boolean;
  /** Whether a field that is missing may have been reported as an element or attribute. */
  isExcused: boolean;
}

export class Identity {
  /** Whether any open element has a constraint. */
  isActive = false;
  readonly #report: Report;
  readonly #owners: Owner[] = [];
  readonly #targets: Target[] = [];
  /** By key, the innermost owner that has it or refers to it. */
  readonly #innermost = new Map<IdentityConstraint, Owner | undefined>();
  /** How far down any selector, and any field, can lead. */
  #selectorReach = 0;
  #fieldReach = 0;

  constructor(report: Report) {
    this.#report = report;
  }

  /** Whether a field may be looking for this element or its attributes. */
  get hasTargets(): boolean {
    return this.#targets.length > 0;
  }

  /** Whether a selector or a field could find an element that has no attributes and no children. */
  mayWant(frame: Frame): boolean {
    if (!this.isActive) return false;
    const isNear = (last: { depth: number } | undefined, reach: number): boolean =>
      last !== undefined && frame.depth - last.depth <= reach;
    return isNear(this.#owners.at(-1), this.#selectorReach) || isNear(this.#targets.at(-1), this.#fieldReach);
  }

  start(frame: Frame): void {
    if (frame.declaration !== null && frame.declaration.constraints.length > 0)
      this.#openAll(frame.declaration.constraints, frame.depth);

    for (let index = this.#owners.length - 1; index >= 0; index--) {
      const owner = this.#owners[index];
      if (frame.depth - owner.depth > this.#selectorReach) break;
      if (selects(owner.constraint.selector, owner.depth, frame, null))
        this.#targets.push({
          owner,
          depth: frame.depth,
          keys: owner.noValues.slice(),
          texts: owner.noValues.slice(),
          isSpoiled: false,
          isExcused: false,
        });
    }
  }

  /** Offers an element's value, or with `name` that of one of its attributes, to the fields that are looking. */
  offer(frame: Frame, name: ExpandedName | null, value: FieldValue): void {
    const isNillable = name === null && (frame.declaration?.isNillable ?? false);
    for (let index = this.#targets.length - 1; index >= 0; index--) {
      const target = this.#targets[index];
      if (frame.depth - target.depth > this.#fieldReach) break;

      const { fields } = target.owner.constraint;
      for (let field = 0; field < fields.length; field++) {
        if (!target.isSpoiled && selects(fields[field], target.depth, frame, name))
          this.#fill(target, field, frame, value, isNillable);
      }
    }
  }

  /** Says that something which a field may have needed is missing or wrong, and has been reported. */
  excuse(frame: Frame): void {
    for (const target of this.#targets) {
      if (frame.depth - target.depth <= this.#fieldReach) target.isExcused = true;
    }
  }

  end(frame: Frame): void {
    for (let last = this.#targets.at(-1); last?.depth === frame.depth; last = this.#targets.at(-1)) {
      this.#targets.pop();
      if (!last.isSpoiled) this.#enter(last, frame);
    }
    for (let last = this.#owners.at(-1); last?.depth === frame.depth; last = this.#owners.at(-1)) {
      this.#owners.pop();
      this.#close(last);
    }
    this.isActive = this.#owners.length > 0;
  }

  /** Keyrefs go below the keys on the stack, so that they end after them. */
  #openAll(constraints: readonly IdentityConstraint[], depth: number): void {
    for (const constraint of constraints) if (constraint.refers !== null) this.#open(constraint, depth);
    for (const constraint of constraints) if (constraint.refers === null) this.#open(constraint, depth);
  }

  #open(constraint: IdentityConstraint, depth: number): void {
    const key = constraint.refers ?? constraint;
    const outer = this.#innermost.get(key);
    const isNeeded = constraint.refers !== null || (outer?.isNeeded ?? false);
    const owner = {
      constraint,
      depth,
      noValues: constraint.fields.map(() => undefined),
      own: new Map(),
      below: new Map(),
      references: [],
      outer,
      isNeeded,
    };
    this.#owners.push(owner);
    this.#innermost.set(key, owner);
    this.isActive = true;
    const reach = ({ isDeep, steps }: Path): number => (isDeep ? Infinity : steps.length);
    for (const path of constraint.selector.paths)
      this.#selectorReach = Math.max(this.#selectorReach, reach(path));
    for (const { paths } of constraint.fields)
      for (const path of paths) this.#fieldReach = Math.max(this.#fieldReach, reach(path));
  }

  #fill(target: Target, field: number, frame: Frame, value: FieldValue, isNillable: boolean): void {
    const { kind, name, fields } = target.owner.constraint;
    let problem: string | undefined;
    if (target.texts[field] !== undefined) problem = 'has more than one value';
    else if (value === 'untyped') problem = 'finds something that has no simple type';
    else if (kind === 'key' && isNillable) problem = 'finds an element that may be nil';
    if (problem !== undefined) {
      const message = `the field ${quote(fields[field].text)} of the ${kind} ${name} ${problem}`;
      this.#report.add('key', message, this.#report.placeOf(frame));
    }
    target.isSpoiled = problem !== undefined || value === 'invalid';
    target.texts[field] = typeof value === 'string' ? '' : value.text;
    if (typeof value !== 'string') target.keys[field] = valueKey(value.type, value.text, value.scope);
  }

  #enter({ owner, keys, texts, isExcused }: Target, frame: Frame): void {
    const report = this.#report;
    const { kind, name, fields, refers } = owner.constraint;
    const absent = keys.indexOf(undefined);
    if (absent >= 0) {
      if (kind === 'key' && !isExcused)
        report.add(
          'key',
          `<${frame.tag}> needs a value for ${quote(fields[absent].text)}, a field of the key ${name}`,
          report.placeOf(frame),
        );
      return;
    }
    const key = report.keep((keys.length === 1 ? keys[0] : undefined) ?? keys.join('\u0001'));
    const show = (): string => texts.map((text) => quote(collapse(text ?? ''))).join(', ');
    if (refers !== null) {
      const keyOwner = this.#innermost.get(refers);
      if (keyOwner?.depth === owner.depth && keyOwner.own.has(key)) return;
      owner.references.push({ key, shown: report.keep(show()), place: report.placeOf(frame) });
      return;
    }
    const first = owner.own.get(key);
    if (!first) return void owner.own.set(key, report.placeOf(frame));
    const message = `${show()} is already used, ${report.describe(first)}; the ${kind === 'key' ? 'key' : 'constraint'} ${name} needs each to be unique`;
    report.add('duplicate', message, report.placeOf(frame));
  }

  #close({ constraint, own, below, references, outer }: Owner): void {
    const key = constraint.refers ?? constraint;
    this.#innermost.set(key, outer);
    for (const { key: value, shown, place } of references) {
      const found = below.get(value);
      if (found) continue;
      const count = found === null ? 'more than one value' : 'no value';
      this.#report.add('reference', `${shown} matches ${count} of the key ${key.name}`, place);
    }
    if (!outer?.isNeeded) return;
    for (const [value, place] of below) if (place !== null && !own.has(value)) own.set(value, place);
    if (outer.below.size === 0) outer.below = own;
    else for (const [value, place] of own) outer.below.set(value, outer.below.has(value) ? null : place);
  }
}
