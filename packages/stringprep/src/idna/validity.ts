/** The validity criteria of UTS #46, section 4.1, but for the Bidi Rule, which concerns the whole name. */
import { ContextRules } from '../rules/context-rules.js';
import { marks } from '../tables/idna.js';
import { codePointAt, unitCount } from '../text/code-points.js';
import type { RuleFault } from '../text/fault.js';
import { normalize } from '../text/normalize.js';
import { COMBINES, idnaFlags, INVALID, JOINER, OUTSIDE_STD3 } from './mapping.js';
import type { Checks } from './options.js';

export const ACE_PREFIX = 'xn--';

const HYPHEN = 0x2d;
const ZERO_WIDTH_NON_JOINER = '\u200c';

function findHyphenFault(label: string): RuleFault | undefined {
  const last = label.length - 1;
  if (label.charCodeAt(0) === HYPHEN || label.charCodeAt(last) === HYPHEN) {
    const reason = 'must not start or end with a hyphen, but has one';
    return { rule: 'V3', code: 'hyphen', reason, index: label.charCodeAt(0) === HYPHEN ? 0 : last };
  }
  if (last < 3) return undefined;
  const second = unitCount(codePointAt(label, 0));
  const third = second + unitCount(codePointAt(label, second));
  if (third >= last || label.charCodeAt(third) !== HYPHEN || label.charCodeAt(third + 1) !== HYPHEN)
    return undefined;
  const reason = 'must not have hyphens in its third and fourth places, but has them';
  return { rule: 'V2', code: 'hyphen', reason, index: third };
}

function findJoinerFault(label: string): RuleFault | undefined {
  const flags = idnaFlags();
  const rules = new ContextRules(label);
  let index = flags.find(label, JOINER);
  while (index < label.length && rules.allows(index)) index = flags.find(label, JOINER, index + 1);
  if (index === label.length) return undefined;
  const rule = label[index] === ZERO_WIDTH_NON_JOINER ? 'C1' : 'C2';
  return { rule, code: 'context', reason: 'has a zero-width joiner or non-joiner out of place', index };
}

function prohibited(rule: string, reason: string, index: number): RuleFault {
  return { rule, code: 'prohibited', reason, index };
}

/** @param found The flags of the label's characters. The label is not empty. */
export function findLabelFault(label: string, found: number, checks: Checks): RuleFault | undefined {
  if (found & INVALID) {
    return prohibited('V7', 'has a character that no domain name may have', idnaFlags().find(label, INVALID));
  }
  if (found & OUTSIDE_STD3 && checks.useStd3AsciiRules) {
    const reason = 'has ASCII other than letters, digits and hyphens';
    return prohibited('U1', reason, idnaFlags().find(label, OUTSIDE_STD3));
  }
  if (found & COMBINES && marks.has(codePointAt(label, 0))) {
    return prohibited('V6', 'must not start with a combining mark, but has one', 0);
  }
  const fault = checks.checkHyphens ? findHyphenFault(label) : undefined;
  return fault ?? (found & JOINER && checks.checkJoiners ? findJoinerFault(label) : undefined);
}

/** What only a label that came out of Punycode can get wrong. */
export function findDecodedFault(label: string, found: number): RuleFault | undefined {
  if (found & COMBINES && normalize(label, 'NFC') !== label) {
    return { rule: 'V1', code: 'punycode', reason: 'is not in Normalization Form C', index: 0 };
  }
  if (!label.startsWith(ACE_PREFIX)) return undefined;
  return { rule: 'V4', code: 'punycode', reason: `starts with ${ACE_PREFIX} once decoded`, index: 0 };
}
