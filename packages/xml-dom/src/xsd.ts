export { type CompileOptions, compileSchema, type SchemaLimits } from './xsd/compile.js';
export type { Load, SchemaFile, SchemaInput } from './xsd/read/inputs.js';
export { SchemaError, type SchemaErrorCode } from './xsd/schema-error.js';
export type { Schema, ValidateAsyncOptions, ValidateOptions } from './xsd/schema.js';
export type { Violation, ViolationCode } from './xsd/violation.js';
