/**
 * A parsed expression. Operators of one precedence form a flat list, so that a tree is only as deep as its
 * text is nested. `at` is an index in the text.
 */

export const AXES = [
  'ancestor',
  'ancestor-or-self',
  'attribute',
  'child',
  'descendant',
  'descendant-or-self',
  'following',
  'following-sibling',
  'namespace',
  'parent',
  'preceding',
  'preceding-sibling',
  'self',
] as const;

export type Axis = (typeof AXES)[number];

export function isReverse(axis: Axis): boolean {
  return (
    axis === 'ancestor' || axis === 'ancestor-or-self' || axis === 'preceding' || axis === 'preceding-sibling'
  );
}

export interface NameTest {
  readonly kind: 'name';
  readonly prefix: string | null;
  /** Of `{uri}local`, which has no prefix; `''` for no namespace. */
  readonly uri?: string | undefined;
  /** `null` stands for `*`. */
  readonly local: string | null;
  readonly at: number;
}

export type NodeTest =
  | NameTest
  /** No syntax gives `container`, which is an element or the document. */
  | { readonly kind: 'node' | 'text' | 'comment' | 'container' }
  | { readonly kind: 'processing-instruction'; readonly target: string | null };

export interface Step {
  readonly axis: Axis;
  readonly test: NodeTest;
  readonly predicates: readonly Expression[];
}

export type Comparator = '=' | '!=' | '<' | '<=' | '>' | '>=';
export type Arithmetic = '+' | '-' | '*' | 'div' | 'mod';

/** Left to right: `operators[i]` stands after `operands[i]`. */
export interface Operations<Kind, Operator> {
  readonly kind: Kind;
  readonly operands: readonly Expression[];
  readonly operators: readonly Operator[];
  readonly at: number;
}

/** Where a variable or a function is named. */
export interface Reference {
  readonly name: string;
  readonly at: number;
}

export interface Call extends Reference {
  readonly kind: 'call';
  readonly operands: readonly Expression[];
}

export interface Path {
  readonly kind: 'path';
  readonly from: 'root' | 'context' | Expression;
  readonly steps: readonly Step[];
  readonly at: number;
}

export interface Filter {
  readonly kind: 'filter';
  readonly from: Expression;
  readonly predicates: readonly Expression[];
  readonly at: number;
}

export type Expression =
  | { readonly kind: 'literal'; readonly value: string | number; readonly at: number }
  | (Reference & { readonly kind: 'variable' })
  | { readonly kind: 'or' | 'and' | 'union'; readonly operands: readonly Expression[]; readonly at: number }
  | Operations<'comparison', Comparator>
  | Operations<'arithmetic', Arithmetic>
  | Call
  | Filter
  | Path;
