/** Turns a fault found in mapped and normalised text into an error about the text that the user gave. */
import { quote } from '@x/internal';
import { StringPrepError, type StringPrepErrorCode } from '../error.js';

export interface Fault {
  code: StringPrepErrorCode;
  /** Quotes the text only if that is a domain name. */
  reason: string;
  index: number;
}

/** A fault in a label of a domain name. Its reason reads on from the label. */
export interface RuleFault extends Fault {
  /** The rule's code in the test data of UTS #46. */
  rule: string;
}

/** The same fault with a whole reason, and an index that counts in the name. */
export function labelFaultAt(index: number, label: string, { rule, code, reason }: RuleFault): Fault {
  return { code, reason: `Rule ${rule} of UTS #46: ${quote(label)} ${reason}`, index };
}

export function unassignedAt(index: number): Fault {
  return { code: 'unassigned', reason: 'Unassigned code point', index };
}

export function prohibitedAt(index: number): Fault {
  return { code: 'prohibited', reason: 'Prohibited character', index };
}

export function bidiFaultAt(index: number, rule: string): Fault {
  return { code: 'bidi', reason: `Right-to-left text ${rule}`, index };
}

/** The error for a fault whose index counts in `input`. */
export function errorIn(input: string, { code, reason, index }: Fault): StringPrepError {
  return new StringPrepError(code, `${reason} at index ${index}`, index, input.codePointAt(index));
}

/** Lower-casing picks a sigma by its neighbours, so the two count as one. */
function decompose(text: string): string {
  return text.normalize('NFD').replaceAll('\u03c2', '\u03c3');
}

/**
 * The error for a fault whose index counts in `output`, which `transform` made from `input`.
 *
 * Normalisation joins, splits and reorders characters, but once decomposed, equal characters keep their number
 * and order. So the nth of its kind in the output comes from the input character that yields the nth of that
 * kind, and good input pays for no bookkeeping.
 */
export function errorThrough(
  transform: (text: string) => string,
  input: string,
  output: string,
  fault: Fault,
): StringPrepError {
  if (input === output) return errorIn(input, fault);

  const [culprit] = output.slice(fault.index);
  const [marker] = decompose(culprit);
  const countMarkers = (text: string): number => decompose(text).split(marker).length - 1;

  let earlier = 0;
  for (const character of output.slice(0, fault.index)) earlier += countMarkers(character);

  let index = 0;
  for (const character of input) {
    earlier -= countMarkers(transform(character));
    if (earlier < 0 || index + character.length === input.length) break;
    index += character.length;
  }
  return errorIn(input, { ...fault, index });
}
