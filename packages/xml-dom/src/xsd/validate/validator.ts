/** Validates one document from its events, with a frame for each open element. */
import { TEXT } from '../../syntax/kinds.js';
import { XMLNS_URI } from '../../syntax/names.js';
import { FIRST_CHILD, INFO, KIND_MASK, NEXT, NONE, START } from '../../tree/columns.js';
import { firstAttribute } from '../../tree/links.js';
import type { Store } from '../../tree/store.js';
import type { Components, ElementDeclaration, Leaf } from '../components/components.js';
import { XSI_URI } from '../components/names.js';
import { ANY_TYPE } from '../components/types.js';
import { faultIn } from '../datatypes/values.js';
import type { Prefixes } from '../scopes.js';
import { listOf } from '../wording.js';
import { checkAttributes } from './attributes.js';
import { Children } from './children.js';
import { ALLOW_SPACE, COLLECT_TEXT, Frame, IGNORE_TEXT, REFUSE_TEXT } from './frame.js';
import { Identity } from './identity.js';
import { instanceType, isNil, refuseAbstractType } from './instance-attributes.js';
import { leafLabels } from './labels.js';
import type { Plan, Plans } from './plans.js';
import { References } from './references.js';
import type { Report } from './report.js';
import { Rows } from './rows.js';
import { checkText, refuseText } from './text.js';
import { isOfNoInterest, type Run } from './values.js';

/** What the root is validated by. */
const ANY_DECLARED: Leaf = { kind: 'wildcard', namespaces: [], isNegated: true, process: 'strict' };

export class Validator implements Run {
  readonly rows: Rows;
  readonly report: Report;
  readonly references: References;
  readonly identity: Identity;
  readonly #plans: Plans;
  readonly #components: Components;
  readonly #children: Children;
  readonly #anyType: Plan;
  /** The innermost open element. */
  #frame: Frame;
  #elementCount = 0;
  /** The rows of the `xsi:type` and `xsi:nil` of the element that is starting. */
  #typeRow = NONE;
  #nilRow = NONE;

  /** `prefixes` are those in force around the root. */
  constructor(plans: Plans, store: Store, report: Report, prefixes: Prefixes) {
    this.rows = new Rows(plans, store);
    this.report = report;
    this.references = new References(this.rows, report);
    this.identity = new Identity(report);
    this.#plans = plans;
    this.#components = plans.components;
    this.#children = new Children(plans.components, report);
    this.#anyType = plans.ofType(ANY_TYPE);
    this.#frame = new Frame(null, this.#anyType);
    this.#frame.prefixes = prefixes;
  }

  /**
   * Returns false for an element that needs no more: neither its content nor its end may then be passed on.
   * `isWhole` says that the rows of its content are all there.
   */
  start(row: number, isWhole: boolean): boolean {
    const parent = this.#frame;
    const { state } = parent;
    const name = this.rows.name(row);
    const step = state === null || parent.trouble?.repair ? null : state.step(name);
    if (step === null && state !== null) this.#children.beginRepair(parent, state, name);

    const frame = parent.inner;
    const { store } = this.rows;
    const isRepeat = parent.children.add(name);
    frame.name = name;
    frame.tag = store.name(row).text;
    frame.order = ++this.#elementCount;
    frame.start = store.rows[row + START];
    frame.place = null;
    frame.prefixes = parent.prefixes;
    const hasAttributes = firstAttribute(store, row) !== NONE;
    this.#typeRow = this.#nilRow = NONE;
    if (hasAttributes) this.#findSpecialAttributes(frame, row);

    let term: Leaf | null;
    if (step === null) {
      term = parent.depth === 0 ? ANY_DECLARED : this.#children.inTrouble(parent, frame);
      if (parent.depth > 0) this.identity.excuse(parent);
    } else {
      if (!isRepeat) parent.stateBefore = state;
      parent.state = step.state;
      term = step.state.model.all === null ? step.term : this.#children.inAll(parent, frame, step);
    }
    if (term === null || (isWhole && !hasAttributes && this.#isValidLeaf(term, frame, row))) return false;
    if (!this.#chooseType(frame, term)) return false;

    if (this.identity.isActive || (frame.declaration !== null && frame.declaration.constraints.length > 0))
      this.identity.start(frame);
    const { plan } = frame;
    if (hasAttributes || plan.requiredCount > 0 || plan.defaulted.length > 0)
      checkAttributes(this, this.#components, frame, row);
    this.#beginContent(frame);
    this.#frame = frame;
    return true;
  }

  /** Text or CDATA. */
  text(row: number): void {
    const frame = this.#frame;
    const rule = frame.textRule;
    if (rule === ALLOW_SPACE) {
      if (!this.rows.isBlank(row)) refuseText(this, frame, row, this.#elementCount);
    } else if (rule === COLLECT_TEXT) {
      frame.text += this.rows.store.value(row);
    } else if (rule === REFUSE_TEXT && this.rows.store.value(row) !== '') {
      refuseText(this, frame, row, this.#elementCount);
    }
  }

  end(): void {
    const frame = this.#frame;
    const { state } = frame;
    if (state !== null && (!state.canEnd || frame.trouble !== null || state.model.all !== null)) {
      if (this.#children.end(frame, state)) this.identity.excuse(frame);
    }
    if (frame.textRule === COLLECT_TEXT) checkText(this, frame);
    else if (this.identity.hasTargets)
      this.identity.offer(frame, null, frame.plan.simple === null ? 'untyped' : 'nil');
    if (this.identity.isActive) this.identity.end(frame);
    this.#frame = frame.parent ?? frame;
    if (frame.depth === 1) this.references.finish();
  }

  /** Locates all that may still be reported, before a stream drops the text that has been read. */
  beforeDiscard(): void {
    const frame = this.#frame;
    if (frame.depth > 0) this.report.placeOf(frame.children.isEmpty ? frame : frame.inner);
    this.report.locateAll();
  }

  #findSpecialAttributes(frame: Frame, element: number): void {
    const { store } = this.rows;
    let declares = false;
    for (let row = firstAttribute(store, element); row !== NONE; row = store.rows[row + NEXT]) {
      const { namespace, local } = this.rows.name(row);
      if (namespace === '') continue;
      if (namespace === XMLNS_URI) declares = true;
      else if (namespace === XSI_URI && local === 'type') this.#typeRow = row;
      else if (namespace === XSI_URI && local === 'nil') this.#nilRow = row;
    }
    if (declares) frame.prefixes = frame.prefixes.inside(store, element);
  }

  /** Most elements hold one valid value on which nothing else depends. They are spared the rest of a frame. */
  #isValidLeaf(term: Leaf, frame: Frame, row: number): boolean {
    if (term.kind !== 'element' || this.identity.mayWant(frame)) return false;
    const type = this.#plans.leafTypeOf(term);
    if (type === null) return false;
    const { store } = this.rows;
    const { rows } = store;
    const text = rows[row + FIRST_CHILD];
    if (text === NONE || rows[text + NEXT] !== NONE || (rows[text + INFO] & KIND_MASK) !== TEXT) return false;
    return type.acceptsAnything || faultIn(type, store.value(text), frame.prefixes.scope) === null;
  }

  /** Sets a frame's declaration and plan. Returns false if there is nothing to validate the element by. */
  #chooseType(frame: Frame, term: Leaf): boolean {
    let declaration: ElementDeclaration | null;
    if (term.kind === 'element') {
      declaration = term;
    } else {
      if (term.process === 'skip') return false;
      declaration = this.#components.elements.get(frame.name) ?? null;
      if (declaration === null && term.process === 'strict' && this.#typeRow === NONE) {
        this.#children.refuseUndeclared(frame);
        return false;
      }
    }
    frame.declaration = declaration;
    frame.plan = declaration === null ? this.#anyType : this.#plans.ofElement(declaration);
    if (declaration?.isAbstract) {
      const others = declaration.substitutes.length > 0 ? leafLabels([declaration], frame.prefixes) : [];
      const message = `<${frame.tag}> is abstract${others.length > 0 ? `; expected ${listOf(others, 'or')}` : ''}`;
      this.report.add('abstract', message, this.report.placeOf(frame));
      return false;
    }
    if (this.#typeRow !== NONE) {
      const type = instanceType(this, this.#components, frame, this.#typeRow);
      if (type === null) return false;
      frame.plan = this.#plans.ofType(type);
    } else if (frame.plan.isAbstract) {
      refuseAbstractType(this, this.#components, frame);
      return false;
    }
    frame.isNil = this.#nilRow !== NONE && isNil(this, frame, this.#nilRow);
    return true;
  }

  #beginContent(frame: Frame): void {
    const { simple, start, isMixed } = frame.plan;
    const constraint = frame.declaration === null ? null : frame.declaration.value;
    frame.children.clear();
    frame.state = start;
    frame.stateBefore = frame.seen = frame.trouble = null;
    frame.text = '';
    if (frame.isNil) {
      frame.state = null;
      frame.textRule = frame.declaration?.isNillable ? REFUSE_TEXT : IGNORE_TEXT;
    } else if (simple !== null) {
      frame.textRule = isOfNoInterest(this, simple, constraint) ? IGNORE_TEXT : COLLECT_TEXT;
    } else if (isMixed) {
      frame.textRule = constraint?.isFixed ? COLLECT_TEXT : IGNORE_TEXT;
    } else {
      frame.textRule = start === null ? REFUSE_TEXT : ALLOW_SPACE;
    }
  }
}
