export { FormatError, type FormatErrorCode } from './format-error.js';
export { Formatter, type Sink } from './formatter.js';
export type { LayoutArguments } from './layout/arguments.js';
export { layout } from './layout/layout.js';
export type { PrintfArguments } from './printf/arguments.js';
export { compile } from './printf/compile.js';
export { sprintf } from './printf/sprintf.js';
export type { ConversionDetails, Conversions, FormatOptions } from './settings.js';
