/**
 * Whether one content model restricts another. The spec's rules go by the shape of the two, so they refuse some
 * models that allow no more than their base. https://www.w3.org/TR/xmlschema-1/#cos-particle-restrict
 */
import type { Occurs } from '../automaton/positions.js';
import type { ElementDeclaration, ModelGroup, Particle } from '../components/components.js';
import { isEmptiable, isGroup, withSubstitutes } from '../components/particles.js';
import { ANYTHING, derivesFrom } from '../components/types.js';
import { allows, isSubset, isWeaker, type Wildcard } from '../components/wildcard.js';
import { keepsFixedValue } from './value-constraints.js';

/** Why a particle is no restriction; `null` if it is one. */
type Objection = string | null;

export function objectionToParticle(particle: Particle, base: Particle): Objection {
  const [own, inherited] = [simplify(particle), simplify(base)];
  if (own === null) return inherited === null || isEmptiable(inherited) ? null : leftOut(inherited);
  return inherited === null ? notInBase(own) : compare(own, inherited);
}

function isOnce({ min, max }: Occurs): boolean {
  return min === 1 && max === 1;
}

/** Drops the groups that make no difference, and turns a substitution group into a choice. */
function simplify(particle: Particle): Particle | null {
  const { term } = particle;
  if (term.kind === 'element' && term.substitutes.length > 0) {
    const particles = withSubstitutes(term).map((element) => ({ min: 1, max: 1, term: element }));
    return { ...particle, term: { kind: 'choice', particles } };
  }
  if (!isGroup(term)) return particle;
  const particles = term.particles.flatMap((each) => {
    const inner = simplify(each);
    if (inner === null) return [];
    return isOnce(inner) && isGroup(inner.term) && inner.term.kind === term.kind
      ? inner.term.particles
      : [inner];
  });
  if (particles.length === 0 && (term.kind !== 'choice' || particle.min === 0)) return null;
  if (particles.length === 1 && isOnce(particle)) return particles[0];
  return { ...particle, term: { kind: term.kind, particles } };
}

function label({ term }: Particle): string {
  if (term.kind === 'element') return `<${term.name.local}>`;
  if (term.kind === 'wildcard') return 'a wildcard';
  const first = term.particles.at(0);
  return `the ${term.kind}${first?.term.kind === 'element' ? ` that starts with ${label(first)}` : ''}`;
}

function leftOut(base: Particle): string {
  return `it leaves out ${label(base)}, which the base requires`;
}

function notInBase(particle: Particle): string {
  return `the base has nothing in the place of ${label(particle)} that allows it`;
}

function compareOccurs(particle: Particle, own: Occurs, base: Occurs): Objection {
  if (own.min >= base.min && own.max <= base.max) return null;
  const times = ({ min, max }: Occurs): string => (max === Infinity ? `${min} or more` : `${min} to ${max}`);
  return `${label(particle)} may occur ${times(own)} times, but in the base ${times(base)}`;
}

function compare(particle: Particle, base: Particle): Objection {
  const { term } = particle;
  const inherited = base.term;
  if (inherited.kind === 'wildcard')
    return compareOccurs(particle, totalRange(particle), base) ?? compareWithWildcard(particle, inherited);
  if (term.kind === 'wildcard') return notInBase(particle);
  if (inherited.kind === 'element') {
    if (term.kind !== 'element' || term.name !== inherited.name) return notInBase(particle);
    return compareOccurs(particle, particle, base) ?? compareElements(term, inherited);
  }
  if (term.kind === 'element')
    return compare({ min: 1, max: 1, term: { kind: inherited.kind, particles: [particle] } }, base);

  if (term.kind === inherited.kind)
    return compareOccurs(particle, particle, base) ?? mapInOrder(term, inherited);
  if (term.kind !== 'sequence') return `${label(particle)} cannot restrict ${label(base)}`;
  if (inherited.kind === 'all')
    return compareOccurs(particle, particle, base) ?? mapUnordered(term, inherited);
  const { length } = term.particles;
  const stray = term.particles.find((each) => inherited.particles.every((other) => compare(each, other)));
  if (stray) return objectionToStray(stray, inherited);
  return compareOccurs(particle, { min: particle.min * length, max: product(particle.max, length) }, base);
}

/** https://www.w3.org/TR/xmlschema-1/#rcase-NameAndTypeOK */
function compareElements(element: ElementDeclaration, base: ElementDeclaration): Objection {
  if (element === base) return null;
  const subject = `<${element.name.local}>`;
  if (element.isNillable && !base.isNillable) return `${subject} is nillable, but not in the base`;
  if (!derivesFrom(element.type, base.type, ['extension']))
    return `the type of ${subject} is no restriction of its type in the base`;
  if (!keepsFixedValue(element, base)) return `${subject} must keep the fixed value that it has in the base`;
  if (element.constraints.some((constraint) => !base.constraints.includes(constraint)))
    return `${subject} has an identity constraint that it lacks in the base`;
  return base.block.every((method) => element.block.includes(method))
    ? null
    : `${subject} must block all that it blocks in the base`;
}

function compareWithWildcard(particle: Particle, base: Wildcard): Objection {
  const { term } = particle;
  if (isGroup(term))
    return (
      term.particles.map((each) => compareWithWildcard(each, base)).find((each) => each !== null) ?? null
    );
  if (!(term.kind === 'element' ? allows(base, term.name.namespace) : isSubset(term, base)))
    return `the base's wildcard does not allow the namespace of ${label(particle)}`;
  return term.kind === 'wildcard' && base !== ANYTHING && isWeaker(term, base)
    ? `a wildcard that is ${term.process} cannot restrict one that is ${base.process}`
    : null;
}

/** What keeps a particle from restricting its namesake in the base, or that it has none. */
function objectionToStray(stray: Particle, base: ModelGroup): string {
  const namesake = base.particles.find((other) => label(other) === label(stray));
  return (namesake && compare(stray, namesake)) ?? notInBase(stray);
}

function mapInOrder(group: ModelGroup, base: ModelGroup): Objection {
  const isNeeded = (other: Particle): boolean => base.kind !== 'choice' && !isEmptiable(other);
  let index = 0;
  for (const particle of group.particles) {
    for (;;) {
      const other = base.particles.at(index++);
      if (other === undefined) return objectionToStray(particle, base);
      if (compare(particle, other) === null) break;
      if (!isNeeded(other)) continue;
      const fitsLater = base.particles.slice(index).some((later) => compare(particle, later) === null);
      return fitsLater ? leftOut(other) : objectionToStray(particle, base);
    }
  }
  const missing = base.particles.slice(index).find(isNeeded);
  return missing ? leftOut(missing) : null;
}

function mapUnordered(group: ModelGroup, base: ModelGroup): Objection {
  const unused = [...base.particles];
  for (const particle of group.particles) {
    const index = unused.findIndex((other) => compare(particle, other) === null);
    if (index < 0) return objectionToStray(particle, base);
    unused.splice(index, 1);
  }
  const missing = unused.find((other) => !isEmptiable(other));
  return missing ? leftOut(missing) : null;
}

function product(a: number, b: number): number {
  return a === 0 || b === 0 ? 0 : a * b;
}

/** How many elements a particle matches. https://www.w3.org/TR/xmlschema-1/#cos-seq-range */
function totalRange({ min, max, term }: Particle): Occurs {
  if (!isGroup(term)) return { min, max };
  if (term.particles.length === 0) return { min: 0, max: 0 };
  const round = term.particles
    .map(totalRange)
    .reduce((a, b) =>
      term.kind === 'choice'
        ? { min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }
        : { min: a.min + b.min, max: a.max + b.max },
    );
  return { min: product(min, round.min), max: product(max, round.max) };
}
