/** What a schema is made of, once it has been read. https://www.w3.org/TR/xmlschema-1/#components */
import type { Occurs } from '../automaton/positions.js';
import type { Method, SimpleType } from '../datatypes/simple-type.js';
import type { Scope } from '../datatypes/strings.js';
import type { ExpandedName, NamePool } from './names.js';
import type { Wildcard } from './wildcard.js';

export type Type = SimpleType | ComplexType;

/** A `default` or `fixed` value. */
export interface ValueConstraint {
  readonly isFixed: boolean;
  readonly text: string;
  readonly scope: Scope;
}

export interface AttributeDeclaration {
  readonly name: ExpandedName;
  readonly type: SimpleType;
  readonly value: ValueConstraint | null;
}

/** An attribute as one complex type has it. */
export interface AttributeUse extends AttributeDeclaration {
  readonly isRequired: boolean;
}

export interface Attributes {
  uses: ReadonlyMap<ExpandedName, AttributeUse>;
  wildcard: Wildcard | null;
}

export interface ElementDeclaration {
  readonly kind: 'element';
  /** From 0 up, within a schema. */
  readonly id: number;
  readonly name: ExpandedName;
  readonly type: Type;
  readonly value: ValueConstraint | null;
  readonly isNillable: boolean;
  readonly isAbstract: boolean;
  readonly block: readonly Method[];
  readonly final: readonly Method[];
  readonly constraints: readonly IdentityConstraint[];
  /** The head of its substitution group. */
  readonly head: ElementDeclaration | null;
  /** The other elements that may stand in its place. */
  readonly substitutes: ElementDeclaration[];
}

export interface ModelGroup {
  readonly kind: 'sequence' | 'choice' | 'all';
  readonly particles: readonly Particle[];
}

export type Leaf = ElementDeclaration | Wildcard;

export interface Particle extends Occurs {
  readonly term: Leaf | ModelGroup;
}

/** Types and elements refer to each other, so a complex type is made first and filled in later. */
export interface ComplexType extends Attributes {
  readonly kind: 'complex';
  readonly name: string | null;
  readonly isAbstract: boolean;
  readonly block: readonly Method[];
  readonly final: readonly Method[];
  /** `null` for anyType. */
  base: Type | null;
  method: 'extension' | 'restriction';
  /** The type of simple content. */
  simple: SimpleType | null;
  /** `null` for simple content, and for none. */
  particle: Particle | null;
  isMixed: boolean;
}

/** A step of a path; `null` is `*`. */
export interface NameTest {
  readonly namespace: string | null;
  readonly local: string | null;
}

export interface Path {
  /** Whether it starts with `.//`. */
  readonly isDeep: boolean;
  readonly steps: readonly NameTest[];
  readonly attribute: NameTest | null;
}

/** A selector or field: any of some paths. */
export interface Selection {
  readonly text: string;
  readonly paths: readonly Path[];
}

export interface IdentityConstraint {
  readonly kind: 'unique' | 'key' | 'keyref';
  readonly name: string;
  readonly selector: Selection;
  readonly fields: readonly Selection[];
  /** The key of a keyref. */
  refers: IdentityConstraint | null;
}

/** All that validation needs of a schema. */
export interface Components {
  readonly names: NamePool;
  /** Of all declarations, the local ones too. */
  readonly elementCount: number;
  /** The global ones. */
  readonly elements: ReadonlyMap<ExpandedName, ElementDeclaration>;
  readonly attributes: ReadonlyMap<ExpandedName, AttributeDeclaration>;
  /** By `nameKey`. */
  readonly types: ReadonlyMap<string, Type>;
}
