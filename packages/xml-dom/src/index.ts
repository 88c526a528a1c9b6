export { check, checkAsync } from './check.js';
export {
  parse,
  type ParsedDocument,
  type ToBytesOptions,
  XmlDocument,
  type XmlDocumentOptions,
} from './document.js';
export type { InsertOptions, InsertPosition } from './edit/insert.js';
export type { HeaderOptions } from './edit/prolog.js';
export { xml, type XmlFragment, type XmlTemplateValue } from './edit/template.js';
export { type NodeFilter, NodeSet, XmlNode, type XPathOptions, type XPathValue } from './node.js';
export { fromObject } from './from-object.js';
export type { XmlObject, XmlValue } from './object/shape.js';
export type { XmlInput } from './parse/input.js';
export type { Limits, ParseOptions } from './parse/options.js';
export { print, type PrintOptions, type PrintToOptions } from './print.js';
export { streamElements } from './stream-elements.js';
export type { StreamOptions, XmlSource } from './stream/chunks.js';
export { PullParser, type TokenAttribute, type TokenType } from './stream/pull-parser.js';
export { escapeAttribute, escapeText, unescapeText } from './syntax/escape.js';
export type { XmlNodeType } from './syntax/kinds.js';
export type { XmlScalar } from './syntax/scalar.js';
export type { Tolerance } from './syntax/tolerance.js';
export {
  type Position,
  XmlError,
  type XmlErrorCode,
  type XmlErrorDetails,
  type XmlWarning,
} from './syntax/xml-error.js';
export { type ElementChoice, toObject, type ToObjectOptions } from './to-object.js';
export type { XmlSink } from './write/outlet.js';
export type { XmlAttributes } from './write/start-tag.js';
export { XmlWriter, type XmlWriterOptions } from './xml-writer.js';
export { XPath, type XPathFunction, type XPathInput } from './xpath.js';
export { XPathError, type XPathErrorCode } from './xpath/xpath-error.js';
