import type { Expression } from '../automaton/positions.js';
import type { ElementDeclaration, Leaf, ModelGroup, Particle } from './components.js';
import type { ExpandedName } from './names.js';
import { allows } from './wildcard.js';

export function isGroup(term: Particle['term']): term is ModelGroup {
  return term.kind !== 'element' && term.kind !== 'wildcard';
}

/** The elements and wildcards of a content model, once for each place. */
export function leavesOf({ term }: Particle, leaves: Leaf[] = []): Leaf[] {
  if (isGroup(term)) for (const inner of term.particles) leavesOf(inner, leaves);
  else leaves.push(term);
  return leaves;
}

/** An element, and those that may stand in its place. */
export function withSubstitutes(element: ElementDeclaration): ElementDeclaration[] {
  return [element, ...element.substitutes];
}

/** What a leaf validates an element of this name by: itself or a substitute. `null` if it does not match. */
export function termFor(leaf: Leaf | null, name: ExpandedName): Leaf | null {
  if (leaf === null) return null;
  if (leaf.kind === 'wildcard') return allows(leaf, name.namespace) ? leaf : null;
  return leaf.name === name ? leaf : (leaf.substitutes.find((element) => element.name === name) ?? null);
}

export function isEmptiable({ min, term }: Particle): boolean {
  if (min === 0 || !isGroup(term)) return min === 0;
  const { kind, particles } = term;
  return kind === 'choice' && particles.length > 0
    ? particles.some(isEmptiable)
    : particles.every(isEmptiable);
}

/** An `all` becomes any number of its elements in any order; how often each occurs is left to the caller. */
export function expressionOf({ min, max, term }: Particle): Expression<Leaf> {
  if (!isGroup(term)) return { kind: 'leaf', leaf: term, min, max };
  const items = term.particles.map(expressionOf);
  return term.kind === 'all'
    ? { kind: 'choice', items, min: 0, max: Infinity }
    : { kind: term.kind, items, min, max };
}
