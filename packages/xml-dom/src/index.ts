export { parse, type ParsedDocument, XmlDocument, type XmlDocumentOptions } from './document.js';
export { XmlNode } from './node.js';
export type { Limits, ParseOptions } from './parse/options.js';
export { type NodeFilter, NodeSet } from './query/node-set.js';
export type { XmlNodeType } from './syntax/kinds.js';
export { type Position, XmlError, type XmlErrorCode } from './xml-error.js';
