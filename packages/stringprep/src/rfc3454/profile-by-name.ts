import { ldap, ldapCi, type LdapOptions } from './ldap.js';
import type { Profile } from './profile.js';
import {
  iscsi,
  mib,
  nameprep,
  nfs4CisPrep,
  nfs4CsPrep,
  nfs4CsPrepCi,
  nfs4MixedPrepPrefix,
  nfs4MixedPrepSuffix,
  nodeprep,
  resourceprep,
  saslprep,
  trace,
} from './profiles.js';

const PROFILES: Record<string, Profile> = {
  nameprep,
  nfs4_cs_prep: nfs4CsPrep,
  nfs4_cs_prep_ci: nfs4CsPrepCi,
  nfs4_cis_prep: nfs4CisPrep,
  nfs4_mixed_prep_prefix: nfs4MixedPrepPrefix,
  nfs4_mixed_prep_suffix: nfs4MixedPrepSuffix,
  iscsi,
  nodeprep,
  resourceprep,
  mib,
  saslprep,
  trace,
  ldap,
  ldap_ci: ldapCi,
};

/**
 * One of the 14 standard profiles. Using this puts all of them in a bundle.
 * @throws RangeError for an unknown name; the message lists the known ones.
 */
export function profileByName(name: 'ldap' | 'ldap_ci'): Profile<LdapOptions>;
export function profileByName(name: string): Profile;
export function profileByName(name: string): Profile {
  if (Object.hasOwn(PROFILES, name)) return PROFILES[name];
  const known = Object.keys(PROFILES).join(', ');
  throw new RangeError(`Unknown stringprep profile ${JSON.stringify(name)}; expected one of ${known}`);
}
