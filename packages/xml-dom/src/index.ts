export { check, checkAsync } from './check.js';
export {
  parse,
  type ParsedDocument,
  type ToBytesOptions,
  XmlDocument,
  type XmlDocumentOptions,
} from './document.js';
export type { HeaderOptions } from './edit/prolog.js';
export { XmlNode } from './node.js';
export { fromObject } from './object/from-object.js';
export type { XmlObject, XmlValue } from './object/shape.js';
export { type ElementChoice, toObject, type ToObjectOptions } from './object/to-object.js';
export type { Limits, ParseOptions } from './parse/options.js';
export { print, type PrintOptions, type PrintToOptions } from './print.js';
export { type NodeFilter, NodeSet } from './query/node-set.js';
export { streamElements } from './stream-elements.js';
export type { XmlSource } from './stream/chunks.js';
export { PullParser, type TokenAttribute, type TokenType } from './stream/pull-parser.js';
export { escapeAttribute, escapeText, unescapeText } from './syntax/escape.js';
export type { XmlNodeType } from './syntax/kinds.js';
export { type Position, XmlError, type XmlErrorCode } from './xml-error.js';
export {
  XPath,
  XPathError,
  type XPathErrorCode,
  type XPathFunction,
  type XPathInput,
  type XPathOptions,
  type XPathValue,
} from './xpath/index.js';
