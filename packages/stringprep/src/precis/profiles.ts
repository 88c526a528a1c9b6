/** The profiles of RFC 8265 and RFC 8266. */
import type { Fault } from '../text/fault.js';
import { normalize } from '../text/normalize.js';
import { findBidiFault } from '../rules/bidi-rule.js';
import { createPrecisProfile, type PrecisProfile } from './profile.js';
import { findFreeformFault, findIdentifierFault } from './string-classes.js';
import { mapWidth } from './width.js';

function findUsernameFault(text: string): Fault | undefined {
  return findIdentifierFault(text) ?? findBidiFault(text);
}

function mapSpaces(text: string): string {
  return text.replace(/[^\P{Zs} ]/gu, ' ');
}

/** Not `trim`, which would also remove control characters that must be refused. */
function tidySpaces(text: string): string {
  return mapSpaces(text).replace(/ {2,}/g, ' ').replace(/^ | $/g, '');
}

/**
 * UsernameCaseMapped (RFC 8265, section 3.3): one part of a user name, without spaces, in lower case.
 * @example
 * ```ts
 * import { usernameCaseMapped } from '@x/stringprep/precis';
 *
 * console.log(usernameCaseMapped.enforce('Ｊｕｌｉｅｔ')); // => juliet
 * ```
 */
export const usernameCaseMapped: PrecisProfile = /* @__PURE__ */ createPrecisProfile({
  transform: (text) => normalize(mapWidth(text).toLowerCase(), 'NFC'),
  findFault: findUsernameFault,
});

/** UsernameCasePreserved (RFC 8265, section 3.4): one part of a user name, without spaces. */
export const usernameCasePreserved: PrecisProfile = /* @__PURE__ */ createPrecisProfile({
  transform: (text) => normalize(mapWidth(text), 'NFC'),
  findFault: findUsernameFault,
});

/** OpaqueString (RFC 8265, section 4.2): passwords. Keeps case and width. */
export const opaqueString: PrecisProfile = /* @__PURE__ */ createPrecisProfile({
  transform: (text) => normalize(mapSpaces(text), 'NFC'),
  findFault: findFreeformFault,
});

/** Nickname (RFC 8266): display names. `enforce` keeps case; comparison ignores it. */
export const nickname: PrecisProfile = /* @__PURE__ */ createPrecisProfile({
  transform: (text) => normalize(tidySpaces(text), 'NFKC'),
  transformToCompare: (text) => normalize(tidySpaces(text).toLowerCase(), 'NFKC'),
  findFault: findFreeformFault,
});
