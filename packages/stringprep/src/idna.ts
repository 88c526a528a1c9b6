export { StringPrepError, type StringPrepErrorCode } from './error.js';
export { toAscii, toUnicode } from './idna/domain.js';
export type { IdnaOptions } from './idna/options.js';
export { punycode } from './idna/punycode.js';
