export { extract, type ExtractOptions } from './extract/extract.js';
export { ExtractError, type ExtractErrorCode } from './extract/extract-error.js';
export type { Field, Infer } from './extract/field.js';
export { bigint, boolean, integer, number, string } from './extract/scalars.js';
export type { StandardSchema } from './extract/standard-schema.js';
export { lazy, list, record } from './extract/structures.js';
