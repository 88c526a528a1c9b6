/** The standard profiles, LDAP's aside. The annotations let a bundler drop those that are not imported. */
import { StringPrepError } from '../error.js';
import {
  tableB1,
  tableB2,
  tableC11,
  tableC12,
  tableC21,
  tableC22,
  tableC3,
  tableC4,
  tableC5,
  tableC6,
  tableC7,
  tableC8,
  tableC9,
} from '../tables/rfc3454.js';
import type { CodePointTable, MappingTable } from '../tables/table.js';
import { normalize } from '../text/normalize.js';
import { bidiCheck } from './bidi.js';
import { nfkc } from './nfkc.js';
import { createProfile, type Profile } from './profile.js';

const IDEOGRAPHIC_FULL_STOP = 0x3002;

const tablesC3ToC9: CodePointTable = {
  has: (codePoint) =>
    [tableC3, tableC4, tableC5, tableC6, tableC7, tableC8, tableC9].some((table) => table.has(codePoint)),
};

const spacesToAscii: MappingTable = {
  get: (codePoint) => (tableC12.has(codePoint) ? ' ' : undefined),
};

const jidDelimiters: CodePointTable = {
  has: (codePoint) => `"&'/:<>@`.includes(String.fromCodePoint(codePoint)),
};

const outsideIscsiNames: CodePointTable = {
  has: (codePoint) =>
    codePoint < 0x80
      ? /[^-.:\da-z]/i.test(String.fromCodePoint(codePoint))
      : codePoint === IDEOGRAPHIC_FULL_STOP,
};

/**
 * SASLprep (RFC 4013): user names and passwords. Keeps case.
 * @example
 * ```ts
 * import { saslprep } from '@x/stringprep';
 *
 * console.log(saslprep('Henry\u00a0\u2168')); // => Henry IX
 * ```
 */
export const saslprep: Profile = /* @__PURE__ */ createProfile({
  // U+200B is in both tables. It becomes a space, as in ICU and libidn.
  map: [spacesToAscii, tableB1],
  normalize: nfkc,
  prohibit: [tableC12, tableC21, tableC22, tablesC3ToC9],
  bidi: bidiCheck,
});

/** PostgreSQL checks a password before it normalises it, where the RFC checks the result. */
const mapAndCheckAsPostgres = /* @__PURE__ */ createProfile({
  map: [spacesToAscii, tableB1],
  prohibit: [tableC12, tableC21, tableC22, tablesC3ToC9],
  bidi: bidiCheck,
});

/**
 * The text that a PostgreSQL server hashes for SCRAM-SHA-256, given a password. It refuses no string: where the
 * server's variant of SASLprep fails or leaves nothing, the server hashes the password as it is.
 */
export function postgresSaslprep(password: string): string {
  try {
    // The server normalises by its own Unicode version, and not by 3.2.
    return normalize(mapAndCheckAsPostgres(password), 'NFKC') || password;
  } catch (error) {
    if (error instanceof StringPrepError) return password;
    throw error;
  }
}

/** Nameprep (RFC 3491): one label of an IDNA2003 domain name. Folds case. */
export const nameprep: Profile = /* @__PURE__ */ createProfile({
  map: [tableB1, tableB2],
  normalize: nfkc,
  prohibit: [tableC12, tableC22, tablesC3ToC9],
  bidi: bidiCheck,
});

/** Nodeprep (RFC 3920): the part of an XMPP address before the `@`. Folds case. */
export const nodeprep: Profile = /* @__PURE__ */ createProfile({
  map: [tableB1, tableB2],
  normalize: nfkc,
  prohibit: [tableC11, tableC12, tableC21, tableC22, tablesC3ToC9, jidDelimiters],
  bidi: bidiCheck,
});

/** Resourceprep (RFC 3920): the part of an XMPP address after the `/`. Keeps case. */
export const resourceprep: Profile = /* @__PURE__ */ createProfile({
  map: [tableB1],
  normalize: nfkc,
  prohibit: [tableC12, tableC21, tableC22, tablesC3ToC9],
  bidi: bidiCheck,
});

/** iSCSI names (RFC 3722). Folds case; of ASCII, allows only letters, digits and `-.:`. */
export const iscsi: Profile = /* @__PURE__ */ createProfile({
  map: [tableB1, tableB2],
  normalize: nfkc,
  prohibit: [tableC12, tableC22, tablesC3ToC9, outsideIscsiNames],
  bidi: bidiCheck,
});

/** Policy MIB strings (RFC 4011, section 9.1.1). Keeps case, and does not check direction. */
export const mib: Profile = /* @__PURE__ */ createProfile({
  map: [tableB1],
  normalize: nfkc,
  prohibit: [tableC21, tableC22, tablesC3ToC9],
});

/** The trace information of SASL ANONYMOUS (RFC 4505). Checks, and changes nothing. */
export const trace: Profile = /* @__PURE__ */ createProfile({
  map: [],
  prohibit: [tableC21, tableC22, tableC3, tableC4, tableC5, tableC6, tableC8, tableC9],
  bidi: bidiCheck,
});

/** NFSv4 `utf8str_cs` (RFC 3530), such as file names, on a case-sensitive server. */
export const nfs4CsPrep: Profile = /* @__PURE__ */ createProfile({
  map: [tableB1],
  prohibit: [tablesC3ToC9],
});

/** NFSv4 `utf8str_cs` (RFC 3530) on a case-insensitive server. Folds case. */
export const nfs4CsPrepCi: Profile = /* @__PURE__ */ createProfile({
  map: [tableB1, tableB2],
  prohibit: [tablesC3ToC9],
});

/** NFSv4 `utf8str_cis` (RFC 3530), such as server names. Its rules are Nameprep's. */
export const nfs4CisPrep: Profile = nameprep;

/** NFSv4 `utf8str_mixed` (RFC 3530): the part of `user@domain` before the `@`. Keeps case. */
export const nfs4MixedPrepPrefix: Profile = /* @__PURE__ */ createProfile({
  map: [tableB1],
  normalize: nfkc,
  prohibit: [tableC12, tableC22, tablesC3ToC9],
  bidi: bidiCheck,
});

/** NFSv4 `utf8str_mixed` (RFC 3530): the part of `user@domain` after the `@`. Its rules are Nameprep's. */
export const nfs4MixedPrepSuffix: Profile = nameprep;
