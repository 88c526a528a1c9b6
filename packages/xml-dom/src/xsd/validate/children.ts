/** Decides what each child is validated by, when that takes more than one step of its parent's content model. */
import type { Components, Leaf } from '../components/components.js';
import type { ExpandedName } from '../components/names.js';
import { termFor } from '../components/particles.js';
import type { State, Step } from '../content/content-model.js';
import { offers, Repair } from '../content/repair.js';
import { listOf } from '../wording.js';
import { type Frame, troubleOf } from './frame.js';
import { elementLabel, likelyName, namesOf, wrongNamespace } from './labels.js';
import { expectation, missingPhrase, reportMistakes } from './mistakes.js';
import type { Place } from './place.js';
import type { Report } from './report.js';

/** Its methods take an element that has been entered in its frame. Those that return `null` have it passed over. */
export class Children {
  readonly #components: Components;
  readonly #report: Report;
  /** Namespaces that the schema lacks, which have been reported as standing for another. */
  readonly #wrongNamespaces = new Set<string>();

  constructor(components: Components, report: Report) {
    this.#components = components;
    this.#report = report;
  }

  /** Reports a root, or a child of a strict wildcard, that has no declaration. */
  refuseUndeclared(child: Frame): void {
    const names = namesOf([...this.#components.elements.values()]);
    const meant = likelyName(child.name, names);
    const label = (name: ExpandedName): string => elementLabel(name, child.prefixes);
    let predicate = 'is not declared in the schema';
    if (meant?.local === child.name.local) predicate = wrongNamespace(child.name, meant);
    else if (meant) predicate += `; did you mean ${label(meant)}?`;
    else if (child.depth === 1 && names.length > 0) {
      // The other namespaces of a schema mostly hold its parts, and no roots.
      const { namespace } = names.find((name) => name.namespace === child.name.namespace) ?? names[0];
      predicate += `; expected ${listOf(names.filter((name) => name.namespace === namespace).map(label), 'or')}`;
    }
    this.#report.add('undeclared', `<${child.tag}> ${predicate}`, this.#report.placeOf(child));
  }

  /** Call before the next child is entered, if that does not fit: the one before it may be at fault. */
  beginRepair(parent: Frame, state: State, next: ExpandedName): void {
    const trouble = troubleOf(parent);
    if (trouble.repair !== null || state.model.all !== null) return;
    trouble.repair = new Repair<Place>(state);
    const { stateBefore, inner } = parent;
    if (stateBefore !== null && inner.name !== next && state.model.positionsFor(next).length > 0)
      trouble.repair.suspect({ name: inner.name, place: this.#report.placeOf(inner) }, stateBefore, next);
  }

  /** A child of an `all`, which has taken `step`. */
  inAll(parent: Frame, child: Frame, { leaf, term }: Step): Leaf {
    const seen = (parent.seen ??= new Set());
    if (seen.has(leaf))
      this.#report.add(
        'too-many',
        `<${child.tag}> may occur only once in <${parent.tag}>`,
        this.#report.placeOf(child),
      );
    seen.add(leaf);
    return term;
  }

  /** A child that does not fit, or that comes while an earlier one is being explained. */
  inTrouble(parent: Frame, child: Frame): Leaf | null {
    const { state } = parent;
    if (state === null) return this.#refuseAny(parent, child);
    const trouble = troubleOf(parent);
    const { repair } = trouble;
    const { name } = child;
    parent.stateBefore = null;
    const [position] = state.model.positionsFor(name);
    if (repair === null || position === undefined) {
      repair?.passUnknown();
      return this.#refuseUnknown(parent, child, repair?.best.state ?? state);
    }
    const step = repair.take({ name, place: this.#report.placeOf(child) });
    if (repair.isOver) {
      reportMistakes(this.#report, parent, trouble, repair);
      parent.state = repair.best.state;
      trouble.repair = null;
    }
    // A stray that only a wildcard matches may have been meant as anything.
    const term = step?.term ?? termFor(position.leaf, name);
    return step === null && term?.kind === 'wildcard' ? null : term;
  }

  /** The end of an element whose children are in trouble, incomplete, or of an `all`. Returns whether any is at fault. */
  end(frame: Frame, state: State): boolean {
    const { all, isOptional } = state.model;
    if (all === null) {
      const trouble = troubleOf(frame);
      const repair = trouble.repair ?? new Repair<Place>(state);
      repair.end();
      reportMistakes(this.#report, frame, trouble, repair);
      return true;
    }
    if (frame.seen !== null || !isOptional) {
      const meant = [...(frame.trouble?.misplaced ?? [])];
      const missing = all
        .flatMap(({ min, term }) =>
          min > 0 && term.kind === 'element' && !frame.seen?.has(term) ? [[term]] : [],
        )
        .filter((choices) => !meant.some((name) => offers(choices, name)));
      if (missing.length === 0) return false;
      this.#report.add(
        'missing-element',
        `${missingPhrase(frame, missing)} in <${frame.tag}>`,
        this.#report.placeOf(frame),
      );
      return true;
    }
    return false;
  }

  /** The first child of an element that may have none. */
  #refuseAny(parent: Frame, child: Frame): null {
    // An element that may not be nil has been reported for saying that it is.
    if (parent.trouble !== null || (parent.isNil && !parent.declaration?.isNillable)) return null;
    troubleOf(parent);
    const rule = parent.isNil
      ? 'is nil, so it must be empty'
      : parent.plan.simple
        ? 'may hold only text'
        : 'must be empty';
    const message = `<${child.tag}> is not allowed: <${parent.tag}> ${rule}`;
    this.#report.add(parent.isNil ? 'nil' : 'unexpected-element', message, this.#report.placeOf(child));
    return null;
  }

  /** A child that the content model has nowhere. If it is a slip for another, it is validated as that. */
  #refuseUnknown(parent: Frame, child: Frame, state: State): Leaf | null {
    const { name } = child;
    const expected = state.expected().filter((leaf) => !parent.seen?.has(leaf));
    const leaves = [
      ...expected,
      ...state.model.positions.map(({ leaf }) => leaf).filter((leaf) => leaf !== null),
    ];
    const meant = likelyName(name, namesOf(leaves));
    const add = (predicate: string): void =>
      this.#report.add('unexpected-element', `<${child.tag}> ${predicate}`, this.#report.placeOf(child));
    if (meant === undefined) {
      add(`is not allowed in <${parent.tag}>; expected ${expectation(parent, state, expected)}`);
      return null;
    }
    troubleOf(parent).misplaced.add(meant);
    if (meant.local !== name.local) {
      add(`is not allowed in <${parent.tag}>; did you mean ${elementLabel(meant, parent.prefixes)}?`);
      return termFor(leaves.find((leaf) => leaf.kind === 'element' && offers([leaf], meant)) ?? null, meant);
    }
    // One wrong declaration puts many elements in a wrong namespace.
    if (!this.#wrongNamespaces.has(name.namespace)) add(wrongNamespace(name, meant));
    if (name.namespace !== '' && !this.#components.names.hasNamespace(name.namespace))
      this.#wrongNamespaces.add(name.namespace);
    return null;
  }
}
