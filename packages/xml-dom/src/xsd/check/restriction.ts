/** Whether a complex type restricts its base. https://www.w3.org/TR/xmlschema-1/#derivation-ok-restriction */
import type { Attributes, ComplexType } from '../components/components.js';
import { isEmptiable } from '../components/particles.js';
import { ANY_TYPE, ANYTHING, derivesFrom, typeLabel } from '../components/types.js';
import { allows, isSubset, isWeaker } from '../components/wildcard.js';
import type { Fail } from '../schema-error.js';
import { objectionToParticle } from './particle-restriction.js';
import { keepsFixedValue } from './value-constraints.js';

export function checkRestriction(type: ComplexType, fail: Fail): void {
  const { base, method } = type;
  if (method !== 'restriction' || base?.kind !== 'complex' || base === ANY_TYPE) return;
  const objection = objectionToAttributes(type, base) ?? objectionToContent(type, base);
  if (objection !== null) fail('derivation', `this is no restriction of ${typeLabel(base)}: ${objection}`);
}

function objectionToContent({ simple, particle, isMixed }: ComplexType, base: ComplexType): string | null {
  if (simple !== null)
    return base.simple === null || derivesFrom(simple, base.simple)
      ? null
      : "the type of its content is not derived from that of the base's";
  if (base.simple !== null) return 'the base has simple content';
  if (particle === null)
    return base.particle === null || isEmptiable(base.particle) ? null : 'the base cannot be empty';
  if (base.particle === null) return 'the base is empty';
  return isMixed && !base.isMixed
    ? 'it is mixed, and the base is not'
    : objectionToParticle(particle, base.particle);
}

export function objectionToAttributes({ uses, wildcard }: Attributes, base: Attributes): string | null {
  for (const [name, use] of uses) {
    const inherited = base.uses.get(name);
    const subject = `the attribute ${name.local}`;
    if (inherited === undefined) {
      if (base.wildcard === null || !allows(base.wildcard, name.namespace))
        return `the base does not allow ${subject}`;
    } else if (inherited.isRequired && !use.isRequired) {
      return `${subject} is required in the base`;
    } else if (!derivesFrom(use.type, inherited.type)) {
      return `the type of ${subject} is not derived from its type in the base`;
    } else if (!keepsFixedValue(use, inherited)) {
      return `${subject} must keep the fixed value that it has in the base`;
    }
  }
  for (const [name, { isRequired }] of base.uses) {
    if (isRequired && !uses.has(name)) return `the attribute ${name.local} is required in the base`;
  }
  if (wildcard === null) return null;
  if (base.wildcard === null || !isSubset(wildcard, base.wildcard))
    return 'its anyAttribute allows attributes that the base does not';
  return base.wildcard !== ANYTHING && isWeaker(wildcard, base.wildcard)
    ? `its anyAttribute is ${wildcard.process}, and the base's is ${base.wildcard.process}`
    : null;
}
