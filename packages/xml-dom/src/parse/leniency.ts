import { checkChoice, checkFunction, isArray, outOfRange, wrongType } from '@x/internal';
import { type Tolerance, TOLERANCES } from '../syntax/tolerance.js';
import type { XmlWarning } from '../syntax/xml-error.js';

/** The `lenient` option and those that go with it, checked. */
export interface Leniency {
  readonly tolerances: ReadonlySet<Tolerance>;
  readonly maxWarnings: number;
  readonly onWarning: ((warning: XmlWarning) => void) | undefined;
}

export function leniencyFrom(
  lenient: true | readonly Tolerance[],
  onWarning: Leniency['onWarning'],
  maxWarnings = 100,
): Leniency {
  if (lenient !== true && !isArray(lenient))
    throw wrongType('lenient', 'a boolean or an array of tolerances', lenient);
  const tolerances = new Set(lenient === true ? TOLERANCES : lenient);
  for (const tolerance of tolerances) checkChoice('a tolerance', tolerance, TOLERANCES);
  if (maxWarnings === 0) throw outOfRange('limits.maxWarnings', 'at least 1', maxWarnings);
  return { tolerances, maxWarnings, onWarning: onWarning && checkFunction('onWarning', onWarning) };
}
