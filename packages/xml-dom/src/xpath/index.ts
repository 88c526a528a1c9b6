export { evaluate, select } from './evaluate.js';
export type { XPathFunction, XPathInput, XPathOptions, XPathValue } from './options.js';
export { XPathError, type XPathErrorCode } from './xpath-error.js';
export { XPath } from './xpath.js';
