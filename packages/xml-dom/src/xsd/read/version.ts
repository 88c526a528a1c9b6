/** What XML Schema 1.1 added, so that a schema which uses it can be told so. */

export const VERSIONING_URI = 'http://www.w3.org/2007/XMLSchema-versioning';

export const NEWER_TAGS = [
  'assert',
  'assertion',
  'alternative',
  'openContent',
  'defaultOpenContent',
  'override',
  'explicitTimezone',
];

export const NEWER_TYPES = [
  'anyAtomicType',
  'dateTimeStamp',
  'dayTimeDuration',
  'yearMonthDuration',
  'error',
];

/** By tag. */
export const NEWER_ATTRIBUTES: Readonly<Partial<Record<string, readonly string[]>>> = {
  schema: ['defaultAttributes', 'xpathDefaultNamespace'],
  complexType: ['defaultAttributesApply'],
  element: ['targetNamespace'],
  attribute: ['targetNamespace', 'inheritable'],
  any: ['notNamespace', 'notQName'],
  anyAttribute: ['notNamespace', 'notQName'],
  unique: ['ref'],
  key: ['ref'],
  keyref: ['ref'],
  selector: ['xpathDefaultNamespace'],
  field: ['xpathDefaultNamespace'],
};

export function needsNewerVersion(feature: string): string {
  return `${feature} needs XML Schema 1.1, and only 1.0 is supported`;
}
