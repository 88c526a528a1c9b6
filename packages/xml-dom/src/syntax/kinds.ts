/** The kinds of node. The scanner's tokens use the same numbers. */

export const DOCUMENT = 0;
export const ELEMENT = 1;
export const ATTRIBUTE = 2;
export const TEXT = 3;
export const CDATA = 4;
export const COMMENT = 5;
export const PI = 6;
export const DOCTYPE = 7;
export const DECLARATION = 8;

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
