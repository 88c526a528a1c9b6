/** A kind of fault that the `lenient` option can repair. It is also the code of the warning. */
export type Tolerance =
  | 'leading-content'
  | 'trailing-content'
  | 'bare-ampersand'
  | 'undeclared-entity'
  | 'forbidden-character'
  | 'undeclared-prefix'
  | 'repeated-attribute'
  | 'less-than-in-attribute'
  | 'hyphens-in-comment'
  | 'cdata-end-in-text'
  | 'wrong-encoding';

export const TOLERANCES: readonly Tolerance[] = [
  'leading-content',
  'trailing-content',
  'bare-ampersand',
  'undeclared-entity',
  'forbidden-character',
  'undeclared-prefix',
  'repeated-attribute',
  'less-than-in-attribute',
  'hyphens-in-comment',
  'cdata-end-in-text',
  'wrong-encoding',
];

/** An undeclared prefix is given the namespace that is this text followed by the prefix. */
export const UNDECLARED_NAMESPACE = 'urn:x-undeclared:';
