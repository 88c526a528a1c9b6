/** The derived property of a code point: RFC 8264, sections 8 and 9. */
import { conjoiningJamo, unassigned } from '../tables/unicode-17.js';

/** Valid in both classes. The other values are flags, so that one pass tells which a string holds. */
export const PVALID = 0;
/** Valid in the FreeformClass only. */
export const FREE_PVAL = 1;
/** CONTEXTJ or CONTEXTO: valid where its context rule holds. */
export const CONTEXTUAL = 2;
export const DISALLOWED = 4;
export const UNASSIGNED = 8;

// The exceptions of RFC 5892, section 2.6. The joiners are contextual by a category of their own.
const VALID_EXCEPTIONS = /[\u00df\u03c2\u06fd\u06fe\u0f0b\u3007]/;
const CONTEXTUAL_EXCEPTIONS = /[\u00b7\u0375\u05f3\u05f4\u30fb\u0660-\u0669\u06f0-\u06f9]/;
const DISALLOWED_EXCEPTIONS = /[\u302e-\u302f\u0640\u07fa\u3031-\u3035\u303b]/;

export function derivedProperty(codePoint: number): number {
  // ASCII7 comes later in the RFC, but no earlier category has any ASCII.
  if (codePoint >= 0x21 && codePoint <= 0x7e) return PVALID;

  const character = String.fromCodePoint(codePoint);
  if (VALID_EXCEPTIONS.test(character)) return PVALID;
  if (CONTEXTUAL_EXCEPTIONS.test(character)) return CONTEXTUAL;
  if (DISALLOWED_EXCEPTIONS.test(character)) return DISALLOWED;
  if (/\p{Noncharacter_Code_Point}/u.test(character)) return DISALLOWED;
  // A character must be known to the engine, which normalises it, and to the tables, which give its direction.
  if (/\p{Cn}/u.test(character) || unassigned.has(codePoint)) return UNASSIGNED;
  if (/\p{Join_Control}/u.test(character)) return CONTEXTUAL;
  if (conjoiningJamo.has(codePoint)) return DISALLOWED;
  if (/[\p{Default_Ignorable_Code_Point}\p{Cc}]/u.test(character)) return DISALLOWED;
  if (character.normalize('NFKC') !== character) return FREE_PVAL;
  if (/[\p{Ll}\p{Lu}\p{Lo}\p{Nd}\p{Lm}\p{Mn}\p{Mc}]/u.test(character)) return PVALID;
  return /[\p{Lt}\p{Nl}\p{No}\p{Me}\p{Zs}\p{S}\p{P}]/u.test(character) ? FREE_PVAL : DISALLOWED;
}
