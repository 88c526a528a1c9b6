/** Checking text against a simple type. https://www.w3.org/TR/xmlschema-2/#cvc-datatype-valid */
import { counted, isNearMiss, listOf, quote } from '../wording.js';
import { digitsOf } from './numbers.js';
import { STRING } from './primitives.js';
import type { BoundFacet, Enumeration, Facets, SimpleType } from './simple-type.js';
import { type Scope, splitQName } from './strings.js';
import { normalize, words } from './white-space.js';

/** Puts what is wrong into words. A union tries and drops many faults, so that is done only on demand. */
export type Fault = () => string;

/** One value of an atomic type: all of a text, or an item of a list. */
export interface Atom {
  readonly type: SimpleType;
  readonly text: string;
}

const BOUND_WORDS: Readonly<Record<BoundFacet, string>> = {
  minInclusive: 'at least',
  minExclusive: 'more than',
  maxInclusive: 'at most',
  maxExclusive: 'less than',
};

/** What is wrong with `raw` as a value of `type`; `null` if nothing is. */
export function faultIn(type: SimpleType, raw: string, scope: Scope): Fault | null {
  if (type.acceptsAnything) return null;
  const { facets, item, members } = type;
  if (members !== null) {
    const member = memberFor(members, raw, scope);
    return member
      ? narrowingFault(facets, member, normalize(raw, member.facets.whiteSpace), scope)
      : unionFault(members, raw, scope);
  }
  const text = normalize(raw, facets.whiteSpace);
  const fault = item === null ? atomFault(type, text, scope) : listFault(item, facets, text, scope);
  return fault ?? narrowingFault(facets, type, text, scope);
}

/** The facets that types of every variety have. `text` is a normalized value of `type`, which is no union. */
function narrowingFault(facets: Facets, type: SimpleType, text: string, scope: Scope): Fault | null {
  const { enumeration, patterns } = facets;
  if (enumeration !== null && !isListed(enumeration, type, text, scope, facets === type.facets))
    return enumerationFault(enumeration, text);
  return patterns.length === 0 ? null : patternFault(facets, text);
}

/** The atoms of a valid value. */
export function atomsOf(type: SimpleType, raw: string, scope: Scope): Atom[] {
  const { item, members, facets } = type;
  if (item !== null) return words(raw).flatMap((word) => atomsOf(item, word, scope));
  const member = members === null ? undefined : memberFor(members, raw, scope);
  return member ? atomsOf(member, raw, scope) : [{ type, text: normalize(raw, facets.whiteSpace) }];
}

/** Of a valid value: equal for equal values. Those of different primitive types are never equal. */
export function valueKey(type: SimpleType, raw: string, scope: Scope): string {
  if ((type.item ?? type.members) === null)
    return atomKey(type, normalize(raw, type.facets.whiteSpace), scope);
  return atomsOf(type, raw, scope)
    .map((atom) => atomKey(atom.type, atom.text, scope))
    .join('\0');
}

/** Most keys are strings, which stand for themselves. The others start with a character that XML does not allow. */
function atomKey({ primitive }: SimpleType, text: string, scope: Scope): string {
  return primitive === STRING ? text : `\u0002${primitive.name} ${primitive.key(text, scope)}`;
}

/** Whether a value that compares so with a bound is within it. */
export function isWithin(facet: BoundFacet, comparison: number): boolean {
  if (facet === 'minInclusive') return comparison >= 0;
  if (facet === 'maxInclusive') return comparison <= 0;
  return facet === 'minExclusive' ? comparison > 0 : comparison < 0;
}

/** The first type that has the value, among the members and, for those that are unions, theirs. */
function memberFor(members: readonly SimpleType[], raw: string, scope: Scope): SimpleType | undefined {
  for (const member of members) {
    if (member.members === null) {
      if (faultIn(member, raw, scope) === null) return member;
      continue;
    }
    const inner = memberFor(member.members, raw, scope);
    if (
      inner &&
      narrowingFault(member.facets, inner, normalize(raw, inner.facets.whiteSpace), scope) === null
    )
      return inner;
  }
  return undefined;
}

function unionFault(members: readonly SimpleType[], raw: string, scope: Scope): Fault {
  return () => listOf([...new Set(members.map((member) => faultIn(member, raw, scope)?.() ?? ''))], 'and');
}

function complaint(text: string, predicate: string): Fault {
  return () => `${quote(text)} ${predicate}`;
}

function atomFault({ syntax, primitive, facets }: SimpleType, text: string, scope: Scope): Fault | null {
  if (!syntax.accepts(text)) return complaint(text, `is not ${syntax.description}`);
  if (primitive.isQualified && scope(splitQName(text)[0]) === undefined)
    return complaint(text, 'has a prefix that is not declared');
  const { compare, length, unit } = primitive;
  if (compare === null) {
    if (length === null || unit === null || (facets.length ?? facets.minLength ?? facets.maxLength) === null)
      return null;
    // A character is one or two code units, which nearly always settles it without counting.
    const isSurelyWithin =
      unit === 'character' &&
      facets.length === null &&
      text.length <= (facets.maxLength ?? Infinity) &&
      text.length + 1 >= 2 * (facets.minLength ?? 0);
    return isSurelyWithin ? null : lengthFault(facets, text, length(text), unit);
  }
  for (let index = 0; index < facets.bounds.length; index++) {
    const { facet, value } = facets.bounds[index];
    if (!isWithin(facet, compare(text, value)))
      return complaint(text, `must be ${BOUND_WORDS[facet]} ${value}`);
  }
  const mayHaveTooMany = text.length > (facets.totalDigits ?? Infinity);
  return mayHaveTooMany || (facets.fractionDigits !== null && text.includes('.'))
    ? digitsFault(facets, text)
    : null;
}

function listFault(item: SimpleType, facets: Facets, text: string, scope: Scope): Fault | null {
  const items = words(text);
  for (const word of items) {
    const fault = faultIn(item, word, scope);
    if (fault !== null) return fault;
  }
  return lengthFault(facets, text, items.length, 'item');
}

function lengthFault(facets: Facets, text: string, count: number, unit: string): Fault | null {
  const { length, minLength, maxLength } = facets;
  let allowed: string;
  if (length !== null && count !== length) allowed = `exactly ${length}`;
  else if (minLength !== null && count < minLength) allowed = `at least ${minLength}`;
  else if (maxLength !== null && count > maxLength) allowed = `at most ${maxLength}`;
  else return null;
  return complaint(text, `has ${counted(count, unit)}, but must have ${allowed}`);
}

function digitsFault({ totalDigits, fractionDigits }: Facets, text: string): Fault | null {
  const { whole, fraction } = digitsOf(text);
  const total = whole.length + fraction.length;
  if (fractionDigits !== null && fraction.length > fractionDigits) {
    const found = counted(fraction.length, 'decimal place');
    return complaint(text, `has ${found}, but may have at most ${fractionDigits}`);
  }
  if (totalDigits === null || total <= totalDigits) return null;
  return complaint(text, `has ${total} digits, but may have at most ${totalDigits}`);
}

function isListed(
  { spellings, keys }: Enumeration,
  type: SimpleType,
  text: string,
  scope: Scope,
  isOwn: boolean,
): boolean {
  const isSpellingEnough = isOwn && type.item === null && !type.primitive.isQualified;
  return (isSpellingEnough && spellings.has(text)) || keys.has(valueKey(type, text, scope));
}

function enumerationFault({ spellings }: Enumeration, text: string): Fault {
  return () => {
    const written = text.trim();
    const near: string[] = [];
    const others: string[] = [];
    for (const spelling of spellings) (isNearMiss(written, spelling) ? near : others).push(spelling);
    return `${quote(text)} is not allowed; expected ${listOf(near.concat(others), 'or', quote)}`;
  };
}

function patternFault({ patterns }: Facets, text: string): Fault | null {
  for (const choices of patterns) {
    if (choices[0].matches(text) || choices.slice(1).some((pattern) => pattern.matches(text))) continue;
    return complaint(text, `does not match the pattern ${choices.map(({ source }) => source).join('|')}`);
  }
  return null;
}
