import { expect } from 'vitest';
import real from 'xml2js';
import ours from '../src/index.js';

export { ours, real };

/** More runs look further: `X_RUNS=20 vitest run`. */
export const runs = (count) => ({ seed: 18, numRuns: count * Number(process.env.X_RUNS ?? 1) });

/** A value with its key order, prototypes and property attributes spelled out. */
export function exact(value) {
  if (value === Object.prototype) return 'Object.prototype';
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(exact);
  const properties = Object.entries(Object.getOwnPropertyDescriptors(value)).map(([key, each]) => [
    each.enumerable && each.writable && each.configurable ? key : `${key} (restricted)`,
    exact(each.value),
  ]);
  return { isPlain: Object.getPrototypeOf(value) === Object.prototype, properties };
}

/** What a module calls back with before `parseString` returns. */
export function outcomeOf(module, xml, options = {}) {
  const calls = [];
  // xml2js adds to the caller's array.
  const copy = options.tagNameProcessors
    ? { ...options, tagNameProcessors: [...options.tagNameProcessors] }
    : options;
  try {
    module.parseString(xml, copy, (error, result) =>
      calls.push(error ? { error } : { result: exact(result) }),
    );
  } catch (error) {
    // xml2js reads on after it has called back, and sometimes throws a later fault.
    if (module === ours) throw error;
  }
  expect(calls).toHaveLength(1);
  return calls[0];
}

/** Where xml2js trips over its own code, with a TypeError, any error will do. */
export function expectSameParse(xml, options) {
  const expected = outcomeOf(real, xml, options);
  const actual = outcomeOf(ours, xml, options);
  if (expected.error instanceof TypeError) expect(actual.error).toBeInstanceOf(Error);
  else expect(actual.error?.message ?? actual).toStrictEqual(expected.error?.message ?? expected);
}

function built(module, value, options) {
  try {
    return new module.Builder(options).buildObject(value);
  } catch (error) {
    return { isError: error instanceof Error };
  }
}

export function expectSameBuild(value, options) {
  expect(built(ours, value, options)).toStrictEqual(built(real, value, options));
}
