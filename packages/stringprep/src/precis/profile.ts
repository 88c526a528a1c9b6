/** The order of operations that all PRECIS profiles share: RFC 8264, section 7. */
import { StringPrepError } from '../error.js';
import { requireString } from '../text/code-points.js';
import { errorThrough, type Fault } from '../text/fault.js';

/** Each function throws a `StringPrepError` for a string that the profile refuses. */
export interface PrecisProfile {
  /** The form to store, show or hash. */
  readonly enforce: (text: string) => string;
  /** Whether the two strings are equivalent. Does not take constant time. */
  readonly compare: (a: string, b: string) => boolean;
  /** The form that `compare` compares, for a map or a unique index. It differs from `enforce` for nicknames. */
  readonly comparisonKey: (text: string) => string;
}

type Transform = (text: string) => string;

/** @internal */
export interface Rules {
  /** The width, additional, case and normalisation rules. */
  transform: Transform;
  /** Takes the place of `transform` in comparisons. */
  transformToCompare?: Transform;
  /** The string class and the directionality rule. */
  findFault: (text: string) => Fault | undefined;
}

/** The first application, and the three more that the RFC allows. */
const MAX_APPLICATIONS = 4;

function stabilize(text: string, transform: Transform): string {
  for (let applications = 0; applications < MAX_APPLICATIONS; applications++) {
    const next = transform(text);
    if (next === text) return text;
    text = next;
  }
  throw new StringPrepError('unstable', 'The string keeps changing when the rules are applied again');
}

function apply(input: string, transform: Transform, findFault: Rules['findFault']): string {
  requireString(input);
  const output = stabilize(input, transform);
  if (output === '') throw new StringPrepError('empty', 'The string is empty, or empty once mapped');
  const fault = findFault(output);
  if (fault) throw errorThrough((text) => stabilize(text, transform), input, output, fault);
  return output;
}

/** @internal */
export function createPrecisProfile(rules: Rules): PrecisProfile {
  const { transform, transformToCompare = transform, findFault } = rules;
  const comparisonKey = (text: string): string => apply(text, transformToCompare, findFault);
  return {
    enforce: (text) => apply(text, transform, findFault),
    compare: (a, b) => comparisonKey(a) === comparisonKey(b),
    comparisonKey,
  };
}
