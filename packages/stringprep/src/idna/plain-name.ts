/** Recognises the usual domain name, which passes every check and needs no table. */
import { MAX_LABEL_LENGTH, MAX_NAME_LENGTH } from './dns-limits.js';

const HYPHEN = 0x2d;
const DOT = 0x2e;
const DIGIT_0 = 0x30;
const DIGIT_9 = 0x39;
const UPPERCASE_A = 0x41;
const UPPERCASE_Z = 0x5a;
const LOWERCASE_A = 0x61;
const LOWERCASE_Z = 0x7a;

/**
 * The name in lower case, if it has only ASCII letters, digits and hyphens, in labels that DNS allows.
 * For any other name, right or wrong, `undefined`.
 */
export function asPlainName(domain: string): string | undefined {
  const { length } = domain;
  if (length > MAX_NAME_LENGTH) return undefined;
  let hasUpperCase = false;
  let start = 0;
  // A label cannot end here: it would be empty, or end with a hyphen.
  let badEnd = 0;
  for (let index = 0; index < length; index++) {
    const code = domain.charCodeAt(index);
    if (code >= LOWERCASE_A && code <= LOWERCASE_Z) continue;
    if (code === DOT) {
      if (index === badEnd || index - start > MAX_LABEL_LENGTH) return undefined;
      badEnd = start = index + 1;
    } else if (code === HYPHEN) {
      // The second test also finds the prefix of Punycode.
      if (index === start || (index === start + 3 && index === badEnd)) return undefined;
      badEnd = index + 1;
    } else if (code >= UPPERCASE_A && code <= UPPERCASE_Z) {
      hasUpperCase = true;
    } else if (code < DIGIT_0 || code > DIGIT_9) {
      return undefined;
    }
  }
  if (length === badEnd || length - start > MAX_LABEL_LENGTH) return undefined;
  return hasUpperCase ? domain.toLowerCase() : domain;
}
