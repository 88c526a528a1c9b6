/** How types stand to each other. */
import type { Method, SimpleType } from '../datatypes/simple-type.js';
import type { ComplexType, Particle, Type } from './components.js';
import type { Wildcard } from './wildcard.js';

/** The wildcard of anyType, which even a wildcard that checks less may restrict. */
export const ANYTHING: Wildcard = { kind: 'wildcard', namespaces: [], isNegated: true, process: 'lax' };

const ANY_ELEMENTS: Particle = { min: 0, max: Infinity, term: ANYTHING };

/** https://www.w3.org/TR/xmlschema-1/#key-urType */
export const ANY_TYPE: ComplexType = {
  kind: 'complex',
  name: 'anyType',
  isAbstract: false,
  block: [],
  final: [],
  base: null,
  method: 'restriction',
  simple: null,
  particle: { min: 1, max: 1, term: { kind: 'sequence', particles: [ANY_ELEMENTS] } },
  isMixed: true,
  uses: new Map(),
  wildcard: ANYTHING,
};

export function typeLabel({ name }: Type): string {
  return name === null ? 'an anonymous type' : `the type ${name}`;
}

/** The type of an element's text, if that is all it holds. */
export function simpleContentOf(type: Type): SimpleType | null {
  return type.kind === 'simple' ? type : type.simple;
}

/** The methods that a type keeps from standing in for it. */
export function blockOf(type: Type): readonly Method[] {
  return type.kind === 'complex' ? type.block : [];
}

export function baseOf(type: Type): Type | null {
  return type.base ?? (type === ANY_TYPE ? null : ANY_TYPE);
}

/**
 * Whether `type` is `ancestor`, or derived from it by none of the `blocked` methods. A union's members count as
 * derived from it. https://www.w3.org/TR/xmlschema-1/#cos-ct-derived-ok
 */
export function derivesFrom(type: Type, ancestor: Type, blocked: readonly Method[] = []): boolean {
  for (let step: Type | null = type; step !== null; step = baseOf(step)) {
    if (step === ancestor) return true;
    if (blocked.includes(step.kind === 'complex' ? step.method : 'restriction')) break;
  }
  if (ancestor.kind === 'complex' || blocked.includes('restriction')) return false;
  return ancestor.members?.some((member) => derivesFrom(type, member, blocked)) ?? false;
}
