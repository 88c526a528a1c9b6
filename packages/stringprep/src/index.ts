export { StringPrepError, type StringPrepErrorCode } from './error.js';
export { defineProfile, type ProfileDefinition } from './rfc3454/define-profile.js';
export { ldap, ldapCi, type LdapOptions } from './rfc3454/ldap.js';
export { parseProfile, ProfileSyntaxError } from './rfc3454/parse-profile.js';
export type { PrepareOptions, Profile } from './rfc3454/profile.js';
export { profileByName } from './rfc3454/profile-by-name.js';
export * from './rfc3454/profiles.js';
export * from './tables/rfc3454.js';
export type { CodePointTable, MappingTable } from './tables/table.js';
