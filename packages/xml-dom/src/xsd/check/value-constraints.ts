/** The rules for `default` and `fixed`. https://www.w3.org/TR/xmlschema-1/#cos-valid-default */
import type { Type, ValueConstraint } from '../components/components.js';
import { isEmptiable } from '../components/particles.js';
import { simpleContentOf } from '../components/types.js';
import { ANY_SIMPLE_TYPE } from '../datatypes/simple-type.js';
import { faultIn, valueKey } from '../datatypes/values.js';
import type { Fail } from '../schema-error.js';

interface Valued {
  readonly type: Type;
  readonly value: ValueConstraint | null;
}

export function checkValueConstraint({ type, value }: Valued, fail: Fail): void {
  if (value === null) return;
  const label = value.isFixed ? 'fixed' : 'default';
  const simple = simpleContentOf(type);
  if (simple === null) {
    if (type.kind === 'complex' && type.isMixed && type.particle !== null && isEmptiable(type.particle))
      return;
    return fail('value', `a ${label} value needs simple content, or mixed content that may be empty`);
  }
  if (simple.role === 'ID') fail('value', `an ID cannot have a ${label} value`);
  const fault = faultIn(simple, value.text, value.scope);
  if (fault !== null) fail('value', `the ${label} value ${fault()}`);
}

/** Whether `derived` has the value that `base` fixes, if it fixes one. */
export function keepsFixedValue(derived: Valued, base: Valued): boolean {
  if (!base.value?.isFixed) return true;
  if (!derived.value?.isFixed) return false;
  const type = simpleContentOf(derived.type) ?? ANY_SIMPLE_TYPE;
  const keyOf = ({ text, scope }: ValueConstraint): string | null =>
    faultIn(type, text, scope) === null ? valueKey(type, text, scope) : null;
  return keyOf(derived.value) === keyOf(base.value);
}
