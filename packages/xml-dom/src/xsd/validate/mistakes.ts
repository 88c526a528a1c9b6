/** Puts the mistakes that a repair has found into words. */
import type { Leaf } from '../components/components.js';
import type { ExpandedName } from '../components/names.js';
import { termFor } from '../components/particles.js';
import type { State } from '../content/content-model.js';
import { type Child, type Mistake, offers, type Repair } from '../content/repair.js';
import type { ViolationCode } from '../violation.js';
import { listOf } from '../wording.js';
import type { Frame, Trouble } from './frame.js';
import { elementLabel, leafLabels } from './labels.js';
import type { Place } from './place.js';
import type { Report } from './report.js';

type Stray = Extract<Mistake<Place>, { kind: 'stray' }>;
type Gap = Extract<Mistake<Place>, { kind: 'gap' }>;

export function reportMistakes(report: Report, frame: Frame, trouble: Trouble, repair: Repair<Place>): void {
  const { mistakes } = repair.best;
  const strays = mistakes.filter((mistake) => mistake.kind === 'stray');
  const fitting = repair.children.filter((child) => !strays.some((stray) => stray.child.name === child.name));
  for (const stray of strays) {
    const { name, place } = stray.child;
    if (!offers([...trouble.missing], name)) report.add(...describeStray(frame, stray, fitting), place);
    trouble.misplaced.add(name);
  }
  for (const gap of mistakes.filter((mistake) => mistake.kind === 'gap')) {
    const missing = gap.missing.filter(
      (choices) => ![...trouble.misplaced].some((name) => offers(choices, name)),
    );
    if (missing.length === 0 && gap.missing.length > 0) continue;
    for (const leaf of missing.flat()) trouble.missing.add(leaf);
    report.add(
      'missing-element',
      describeGap(frame, { ...gap, missing }),
      gap.child?.place ?? report.placeOf(frame),
    );
  }
}

/** `<a>, <b> or the end of <parent>`. */
export function expectation(frame: Frame, state: State, leaves: readonly Leaf[] = state.expected()): string {
  const labels = leafLabels(leaves, frame.prefixes);
  return listOf(state.canEnd ? [...labels, `the end of <${frame.tag}>`] : labels, 'or') || 'nothing';
}

/** `<a> and one of <b> or <c> are missing`. */
export function missingPhrase(frame: Frame, missing: readonly (readonly Leaf[])[]): string {
  const parts = missing.map((choices) => {
    const labels = leafLabels(choices, frame.prefixes);
    return labels.length > 1 ? `one of ${listOf(labels, 'or')}` : labels[0];
  });
  return `${listOf(parts, 'and')} ${parts.length > 1 ? 'are' : 'is'} missing`;
}

function describeGap(frame: Frame, { child, state, missing }: Gap): string {
  const where = child === null ? `in <${frame.tag}>` : `before <${child.place.name}>`;
  if (missing.length > 0) return `${missingPhrase(frame, missing)} ${where}`;
  const [{ position, rounds }] = state.threads;
  const { leaf, occurs } = position;
  if (leaf === null || occurs.min <= 1 || rounds.at(-2) === 0)
    return `more is needed ${where}; expected ${expectation(frame, state)}`;
  return `${listOf(leafLabels([leaf], frame.prefixes), 'or')} must occur at least ${occurs.min} times ${where}`;
}

function describeStray(
  frame: Frame,
  { child, state }: Stray,
  fitting: readonly Child<Place>[],
): [ViolationCode, string] {
  const { name, place } = child;
  const { model } = state;
  const subject = `<${place.name}>`;
  const label = (other: ExpandedName): string => elementLabel(other, frame.prefixes);
  const precedes = (a: ExpandedName, b: ExpandedName): boolean =>
    model.mayFollow(a, b) && !model.mayFollow(b, a);

  const limit = mostOccurrences(state, name);
  if (frame.children.countOf(name) > limit)
    return [
      'too-many',
      `${subject} may occur ${limit === 1 ? 'only once' : `at most ${limit} times`} in <${frame.tag}>`,
    ];

  const later = fitting.filter((other) => other.place.order > place.order).map((other) => other.name);
  const last = later.findLast((other) => precedes(other, name));
  if (last) return ['order', `${subject} must come after ${label(last)}`];

  const others = frame.children.names.filter(
    (other) => other !== name && model.positionsFor(other).length > 0,
  );
  const first = others.find((other) => !later.includes(other) && precedes(name, other));
  if (first) return ['order', `${subject} must come before ${label(first)}`];
  const rival = others.find((other) => !model.mayFollow(other, name) && !model.mayFollow(name, other));
  if (rival) return ['unexpected-element', `${subject} cannot be used together with ${label(rival)}`];
  return ['unexpected-element', `${subject} is not expected here; expected ${expectation(frame, state)}`];
}

/** How often a name may occur, if one particle alone decides that; otherwise Infinity. */
function mostOccurrences({ model }: State, name: ExpandedName): number {
  const positions = model.positionsFor(name);
  if (!model.mayFollow(name, name)) return 1;
  const [position] = positions;
  const isAlone = positions.length === 1 && termFor(position.leaf, name)?.kind === 'element';
  return isAlone && !position.isInRepeatedGroup ? position.occurs.max : Infinity;
}
