/** Deriving a simple type by facets, and the rules that they obey. https://www.w3.org/TR/xmlschema-2/#rf-facets */
import { Pattern } from '../pattern/pattern.js';
import type { Fail } from '../schema-error.js';
import { quote } from '../wording.js';
import { BUILT_IN } from './built-in.js';
import { STRING } from './primitives.js';
import {
  ANY_SIMPLE_TYPE,
  BOUND_FACETS,
  type BoundFacet,
  COUNT_FACETS,
  type CountFacet,
  derive,
  type Enumeration,
  type Facets,
  type SimpleType,
} from './simple-type.js';
import type { Scope } from './strings.js';
import { atomsOf, faultIn, valueKey } from './values.js';
import { collapse, WHITE_SPACE_RULES } from './white-space.js';

/** A facet as a schema writes it. */
export interface FacetLiteral {
  readonly name: string;
  readonly value: string;
  readonly isFixed: boolean;
  readonly scope: Scope;
  readonly fail: Fail;
}

type Bound = Facets['bounds'][number];

/** In each pair, the first must not pass the second. */
const ORDERED_COUNTS = [
  ['minLength', 'maxLength'],
  ['minLength', 'length'],
  ['length', 'maxLength'],
  ['fractionDigits', 'totalDigits'],
] as const;

export function restrict(
  base: SimpleType,
  literals: readonly FacetLiteral[],
  traits: Partial<SimpleType>,
  maxNesting: number,
): SimpleType {
  const facets = { ...base.facets };
  const seen = new Set<string>();
  for (const literal of literals) {
    const { name, fail } = literal;
    if (base === ANY_SIMPLE_TYPE) fail('facet', `${name} does not apply to anySimpleType`);
    if (!applies(name, base)) fail('facet', `${name} does not apply to ${varietyLabel(base)}`);
    if (name === 'pattern' || name === 'enumeration') continue;
    if (seen.has(name)) fail('facet', `${name} is given twice`);
    const rival = rivalsOf(name).find((other) => seen.has(other));
    if (rival !== undefined) fail('facet', `${name} and ${rival} cannot be given together`);
    seen.add(name);
    if (literal.isFixed) facets.fixed = [...facets.fixed, name];

    const count = COUNT_FACETS.find((facet) => facet === name);
    const bound = BOUND_FACETS.find((facet) => facet === name);
    if (count) setCount(facets, count, literal, base);
    else if (bound) setBound(facets, bound, literal, base);
    else setWhiteSpace(facets, literal, base);
  }

  for (const name of facets.length === null ? [] : (['minLength', 'maxLength'] as const)) {
    if (facets[name] !== base.facets[name])
      literals
        .find((each) => each.name === name)
        ?.fail('facet', `${name} cannot be set on a type that has a length`);
  }

  const patterns = literals.filter(({ name }) => name === 'pattern');
  if (patterns.length > 0)
    facets.patterns = [
      ...facets.patterns,
      patterns.map(({ value, fail }) => new Pattern(value, maxNesting, fail)),
    ];
  const listed = literals.filter(({ name }) => name === 'enumeration');
  if (listed.length > 0) facets.enumeration = enumerationOf(listed, base);
  return derive(base, traits, facets);
}

/** https://www.w3.org/TR/xmlschema-2/#cos-applicable-facets */
function applies(name: string, { item, members, primitive }: SimpleType): boolean {
  if (name === 'pattern') return true;
  if (name === 'enumeration') return primitive.name !== 'boolean';
  if (members !== null) return false;
  if (name === 'whiteSpace') return true;
  if (/length$/i.test(name)) return item !== null || primitive.unit !== null;
  return name.endsWith('Digits') ? primitive.name === 'decimal' : primitive.compare !== null;
}

function varietyLabel({ item, members, primitive }: SimpleType): string {
  return item ? 'a list' : members ? 'a union' : `the type ${primitive.name}`;
}

/** The facets that one restriction cannot have beside this one. */
function rivalsOf(name: string): readonly string[] {
  if (!name.endsWith('clusive')) return [];
  return BOUND_FACETS.filter((facet) => facet.startsWith(name.slice(0, 'min'.length)));
}

function checkedValue({ name, value, scope, fail }: FacetLiteral, type: SimpleType): string {
  const fault = faultIn(type, value, scope);
  if (fault !== null) fail('facet', `${name}: ${fault()}`);
  return collapse(value);
}

function setWhiteSpace(facets: Facets, { value, fail }: FacetLiteral, base: SimpleType): void {
  const rule =
    WHITE_SPACE_RULES.find((each) => each === collapse(value)) ??
    fail('facet', `whiteSpace must be preserve, replace or collapse, not ${quote(value)}`);
  const inherited = base.facets.whiteSpace;
  const isFixed = base.facets.fixed.includes('whiteSpace') || base.primitive !== STRING;
  if (
    rule !== inherited &&
    (isFixed || WHITE_SPACE_RULES.indexOf(rule) < WHITE_SPACE_RULES.indexOf(inherited))
  )
    fail('facet', `whiteSpace cannot be ${rule}, as the base type has ${inherited}`);
  facets.whiteSpace = rule;
}

function setCount(facets: Facets, name: CountFacet, literal: FacetLiteral, base: SimpleType): void {
  const { fail } = literal;
  const type = name === 'totalDigits' ? BUILT_IN.positiveInteger : BUILT_IN.nonNegativeInteger;
  const count = Number(checkedValue(literal, type));
  const inherited = base.facets[name];
  if (inherited !== null && count !== inherited) {
    if (name === 'length' || base.facets.fixed.includes(name))
      fail('facet', `${name} cannot be ${count}, as the base type fixes it at ${inherited}`);
    if (name === 'minLength' ? count < inherited : count > inherited)
      fail('facet', `${name} ${count} allows more than the base type's ${inherited}`);
  }

  facets[name] = count;
  for (const [lower, upper] of ORDERED_COUNTS) {
    if ((facets[lower] ?? 0) > (facets[upper] ?? Infinity))
      fail('facet', `${lower} ${facets[lower]} is more than ${upper} ${facets[upper]}`);
  }
}

function isLower({ facet }: Bound): boolean {
  return facet.startsWith('min');
}

function isExclusive({ facet }: Bound): boolean {
  return facet.endsWith('Exclusive');
}

function setBound(facets: Facets, facet: BoundFacet, literal: FacetLiteral, base: SimpleType): void {
  const bound = { facet, value: checkedValue(literal, derive(base, {}, { bounds: [] })) };
  const refuse = (relation: string, other: Bound): never =>
    literal.fail('facet', `${facet} ${bound.value} ${relation} ${other.facet} ${other.value}`);
  /** Positive if `bound` lies on the side of `other` that `other` allows. */
  const inwardOf = (other: Bound): number =>
    (base.primitive.compare?.(bound.value, other.value) ?? NaN) * (isLower(other) ? 1 : -1);

  for (const other of new Set([...base.facets.bounds, ...facets.bounds])) {
    const inward = inwardOf(other);
    if (isLower(other) !== isLower(bound)) {
      if (inward < 0 || (inward === 0 && isExclusive(other) !== isExclusive(bound)))
        refuse('leaves no value with', other);
    } else if (other.facet === facet && base.facets.fixed.includes(facet) && inward !== 0) {
      refuse("changes the base type's fixed", other);
    } else if (!(inward > 0 || (inward === 0 && (isExclusive(bound) || !isExclusive(other))))) {
      refuse("allows more than the base type's", other);
    }
  }
  facets.bounds = [...facets.bounds.filter((other) => isLower(other) !== isLower(bound)), bound];
}

function enumerationOf(literals: readonly FacetLiteral[], base: SimpleType): Enumeration {
  const spellings = new Set<string>();
  const keys = new Set<string>();
  for (const literal of literals) {
    const { value, scope } = literal;
    checkedValue(literal, base);
    spellings.add(
      atomsOf(base, value, scope)
        .map(({ text }) => text)
        .join(' '),
    );
    keys.add(valueKey(base, value, scope));
  }
  return { spellings, keys };
}
