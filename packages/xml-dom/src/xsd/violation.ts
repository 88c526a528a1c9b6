/** The kinds of violation. The guide to schemas says what each one covers. */
export type ViolationCode =
  | 'undeclared'
  | 'unexpected-element'
  | 'missing-element'
  | 'order'
  | 'too-many'
  | 'unexpected-text'
  | 'unexpected-attribute'
  | 'missing-attribute'
  | 'value'
  | 'fixed'
  | 'nil'
  | 'type'
  | 'abstract'
  | 'duplicate'
  | 'reference'
  | 'key';

/** One way in which a document breaks its schema. */
export interface Violation {
  readonly code: ViolationCode;
  /** What was found and what is allowed, without the place. */
  readonly message: string;
  /** From 1; 0 for a node that was added to a document and so has no place in its source. */
  readonly line: number;
  /** From 1, in code points; 0 when `line` is. */
  readonly column: number;
  /** Such as `/Invoice/cac:InvoiceLine[2]/cbc:Amount/@currencyID`. The first of a name has no `[1]`. */
  readonly path: string;
}
