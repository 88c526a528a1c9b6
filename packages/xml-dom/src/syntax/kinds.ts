/** The kernel compiles the numbers too, so they have a file of their own. */
export * from './kind-numbers.js';

/** What a node is. */
export type XmlNodeType =
  | 'document'
  | 'element'
  | 'attribute'
  | 'text'
  | 'cdata'
  | 'comment'
  | 'pi'
  | 'doctype'
  | 'declaration';

/** By kind. */
export const NODE_TYPES: readonly XmlNodeType[] = [
  'document',
  'element',
  'attribute',
  'text',
  'cdata',
  'comment',
  'pi',
  'doctype',
  'declaration',
];

/** By kind, how many bytes of markup follow the value: a quote, `]]>`, `-->`, `?>` or `>`. */
export const CLOSER_LENGTHS: readonly number[] = [0, 0, 1, 0, 3, 3, 2, 1, 2];
