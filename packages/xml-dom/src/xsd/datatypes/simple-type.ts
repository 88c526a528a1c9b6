/** https://www.w3.org/TR/xmlschema-2/#dc-defn */
import type { Pattern } from '../pattern/pattern.js';
import { type Primitive, STRING, type Syntax } from './primitives.js';
import type { WhiteSpace } from './white-space.js';

export const COUNT_FACETS = ['length', 'minLength', 'maxLength', 'totalDigits', 'fractionDigits'] as const;
export const BOUND_FACETS = ['minInclusive', 'minExclusive', 'maxInclusive', 'maxExclusive'] as const;
export type CountFacet = (typeof COUNT_FACETS)[number];
export type BoundFacet = (typeof BOUND_FACETS)[number];

export interface Enumeration {
  /** As the schema writes them, with white space normalized. */
  readonly spellings: ReadonlySet<string>;
  readonly keys: ReadonlySet<string>;
}

/** A type's own facets and those it inherits. */
export interface Facets extends Record<CountFacet, number | null> {
  whiteSpace: WhiteSpace;
  /** At most a lower and an upper one. */
  bounds: readonly { readonly facet: BoundFacet; readonly value: string }[];
  /** A value must match one pattern of each list. */
  patterns: readonly (readonly Pattern[])[];
  enumeration: Enumeration | null;
  /** The facets that a derived type cannot change. */
  fixed: readonly string[];
}

/** The ways to derive a type, or to replace an element, as `block` and `final` name them. */
export type Method = 'extension' | 'restriction' | 'substitution' | 'list' | 'union';

export interface SimpleType {
  readonly kind: 'simple';
  /** For messages; `null` if it has none. */
  readonly name: string | null;
  /** `null` for anySimpleType. */
  readonly base: SimpleType | null;
  readonly final: readonly Method[];
  /** Of an atomic type; that of any other is the string. */
  readonly primitive: Primitive;
  readonly syntax: Syntax;
  /** Of a list. */
  readonly item: SimpleType | null;
  /** Of a union. */
  readonly members: readonly SimpleType[] | null;
  readonly facets: Readonly<Facets>;
  /** What a value means to the rest of the document. A list or union that holds such values has `'mixed'`. */
  readonly role: 'ID' | 'IDREF' | 'ENTITY' | 'mixed' | null;
  /** Whether any text is valid, so that it need not even be decoded. */
  readonly acceptsAnything: boolean;
}

export const ANY_SIMPLE_TYPE: SimpleType = {
  kind: 'simple',
  name: 'anySimpleType',
  base: null,
  final: [],
  primitive: STRING,
  syntax: STRING,
  item: null,
  members: null,
  facets: {
    whiteSpace: 'preserve',
    length: null,
    minLength: null,
    maxLength: null,
    totalDigits: null,
    fractionDigits: null,
    bounds: [],
    patterns: [],
    enumeration: null,
    fixed: [],
  },
  role: null,
  acceptsAnything: true,
};

/** A type that is like its base but for `changes`. */
export function derive(
  base: SimpleType,
  changes: Partial<SimpleType>,
  facetChanges: Partial<Facets> = {},
): SimpleType {
  const { name = null, final = [], primitive = base.primitive, syntax = base.syntax } = changes;
  const { item = base.item, members = base.members, role = base.role } = changes;
  const facets = { ...base.facets, ...facetChanges };
  const acceptsAnything =
    syntax === STRING &&
    (item ?? members ?? facets.length ?? facets.minLength ?? facets.maxLength ?? facets.enumeration) ===
      null &&
    facets.patterns.length === 0;
  return {
    kind: 'simple',
    name,
    base,
    final,
    primitive,
    syntax,
    item,
    members,
    facets,
    role,
    acceptsAnything,
  };
}

export function listType(item: SimpleType, traits: Partial<SimpleType> = {}): SimpleType {
  const role = item.role === null ? null : 'mixed';
  return derive(ANY_SIMPLE_TYPE, { ...traits, item, role }, { whiteSpace: 'collapse' });
}

export function unionType(members: readonly SimpleType[], traits: Partial<SimpleType> = {}): SimpleType {
  const role = members.some((member) => member.role !== null) ? 'mixed' : null;
  return derive(ANY_SIMPLE_TYPE, { ...traits, members, role });
}
