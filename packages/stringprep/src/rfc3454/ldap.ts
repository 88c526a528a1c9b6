/** LDAP string preparation: RFC 4518. */
import {
  tableB1,
  tableB2,
  tableC12,
  tableC21,
  tableC22,
  tableC3,
  tableC4,
  tableC5,
  tableC8,
  tableC9,
} from '../tables/rfc3454.js';
import type { CodePointTable, MappingTable } from '../tables/table.js';
import { handleInsignificantSpaces, type Substring } from './ldap-spaces.js';
import { nfkc } from './nfkc.js';
import { createProfile, type PrepareOptions, type Profile } from './profile.js';

/** The second argument of `ldap` and `ldapCi`. */
export interface LdapOptions extends PrepareOptions {
  /**
   * Adds the insignificant-space step (section 2.6.1): `true` for an attribute or assertion value, or the place
   * of a substring in its filter. Default: false, as in ICU.
   */
  insignificantSpaces?: boolean | Substring | undefined;
}

const REPLACEMENT_CHARACTER = 0xfffd;

/** Tab, and the control characters and separators that end a line. */
const BREAKS = '\t\n\v\f\r\u0085\u2028\u2029';

/** The lists of section 2.2, which come down to these tables. */
const ldapMapping: MappingTable = {
  get(codePoint) {
    // First, because U+200B is also among the spaces.
    if (tableB1.get(codePoint) !== undefined) return '';
    if (tableC12.has(codePoint) || BREAKS.includes(String.fromCodePoint(codePoint))) return ' ';
    // Of table C.8 only the format characters go; its two tone marks, U+0340 and U+0341, stay.
    const isFormat = tableC8.has(codePoint) && codePoint > 0x0341;
    return isFormat || [tableC21, tableC22, tableC9].some((table) => table.has(codePoint)) ? '' : undefined;
  },
};

const replacementCharacter: CodePointTable = { has: (codePoint) => codePoint === REPLACEMENT_CHARACTER };

function createLdapProfile(map: MappingTable[]): Profile<LdapOptions> {
  const prepare = createProfile({
    map,
    normalize: nfkc,
    prohibit: [tableC3, tableC4, tableC5, tableC8, replacementCharacter],
  });
  return (text, options) => {
    const prepared = prepare(text, options);
    const role = options?.insignificantSpaces ?? false;
    return role === false ? prepared : handleInsignificantSpaces(prepared, role);
  };
}

/** LDAP values (RFC 4518) for the case-exact matching rules. */
export const ldap: Profile<LdapOptions> = /* @__PURE__ */ createLdapProfile([ldapMapping]);

/** LDAP values (RFC 4518) for the case-ignoring matching rules. Folds case. */
export const ldapCi: Profile<LdapOptions> = /* @__PURE__ */ createLdapProfile([ldapMapping, tableB2]);
