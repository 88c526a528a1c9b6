import { checkObject, describe, outOfRange, previewItems } from '@x/internal';
import { type Codec, fromPlan, planOf } from './codec.js';
import { mapPlan } from './mapped.js';
import { integerFor } from './plan.js';

type Constant = number | bigint | string;

/** A codec's values by name. A value without a name is an error. A TypeScript `enum` can serve as the names. */
export function enumeration<Names extends Record<string, Constant>>(
  codec: Codec<number> | Codec<bigint> | Codec<string>,
  names: Names,
): Codec<keyof Names & string>;
export function enumeration(codec: Codec<unknown>, names: Record<string, Constant>): Codec<string> {
  const plan = planOf('the enumerated value', codec);
  const byName = new Map<unknown, unknown>();
  const byValue = new Map<unknown, string>();
  for (const [name, given] of Object.entries(checkObject('the names', names))) {
    // An enum of numbers also maps each number back to its name.
    if (typeof given === 'string' && typeof names[given] === 'number' && String(names[given]) === name)
      continue;
    const value = typeof given === 'number' && Number.isInteger(given) ? integerFor(plan, given) : given;
    try {
      if (!plan.usesScope) codec.encode(value);
    } catch (cause) {
      throw new RangeError(`the value of ${name}, ${describe(given)}, does not fit the codec`, { cause });
    }
    const twin = byValue.get(value);
    if (twin !== undefined)
      throw new RangeError(`${twin} and ${name} have the same value, ${describe(given)}`);
    byName.set(name, value);
    byValue.set(value, name);
  }

  function decode(value: unknown): string {
    const name = byValue.get(value);
    if (name !== undefined) return name;
    const known = [...byValue].map(([constant, key]) => `${describe(constant)} (${key})`);
    throw outOfRange('the value', `one of ${previewItems(known, known.length).join(', ')}`, value);
  }
  function encode(name: string): unknown {
    if (byName.has(name)) return byName.get(name);
    throw outOfRange('the name', `one of ${previewItems(byValue.values(), byValue.size).join(', ')}`, name);
  }
  return fromPlan(mapPlan(plan, decode, encode, 0));
}
