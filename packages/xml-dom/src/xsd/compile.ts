import { checkFunction, checkLimit, checkObject, isArray, optionsOrIndex } from '@x/internal';
import type { Limits, ParseOptions } from '../parse/options.js';
import { DocumentSet } from './read/documents.js';
import { readSchema } from './read/schema.js';
import { type Load, type SchemaFile, type SchemaInput, schemaFileOf } from './read/inputs.js';
import { SchemaFiles } from './read/schema-files.js';
import { Schema } from './schema.js';

/** Past one of these, compiling stops with a SchemaError whose code is `'limit'`. */
export interface SchemaLimits extends Limits {
  /** How deep a schema's elements, groups, derivations and patterns may nest. Default: 200. */
  maxNesting?: number | undefined;
  /** How many particles a content model may have, or members a union, with all references written out. Default: 100,000. */
  maxParticles?: number | undefined;
}

/** The options of `compileSchema`. `encoding` and `entities` are those of `parse`, for all of the schema's files. */
export interface CompileOptions extends Pick<ParseOptions, 'encoding' | 'entities'> {
  /** The path or URL of a single input: for messages, and the base of the locations that it names. */
  location?: string | URL | undefined;
  /** Gives the files that the schema includes, imports or redefines. Nothing is read in any other way. */
  load?: Load | undefined;
  limits?: SchemaLimits | undefined;
}

/**
 * Reads and checks a schema in XML Schema 1.0: one file, or several that are used together.
 * @throws SchemaError, with the file, line and column, if the schema is not valid.
 * @example
 * ```ts
 * import { compileSchema } from '@x/xml-dom/xsd';
 *
 * const schema = compileSchema(`<schema xmlns="http://www.w3.org/2001/XMLSchema">
 *   <element name="due" type="date"/>
 * </schema>`);
 * console.log(schema.validate('<due>2024-02-29</due>')); // => []
 * ```
 */
export function compileSchema(input: SchemaInput | readonly SchemaFile[], options?: CompileOptions): Schema {
  const { location, load, encoding, entities, limits = {} } = optionsOrIndex(options);
  if (load !== undefined) checkFunction('load', load);
  const { maxNesting = 200, maxParticles = 100_000 } = checkObject('limits', limits);
  checkLimit('limits.maxNesting', maxNesting, 1);
  checkLimit('limits.maxParticles', maxParticles, 1);
  const given = isArray(input) ? input.map((file) => checkObject('each file', file)) : [{ input, location }];
  if (given.length === 0) throw new RangeError('a schema needs at least one file, got an empty array');

  const files = new SchemaFiles({ encoding, entities, limits }, maxNesting);
  try {
    const definitions = new DocumentSet(files, load).gather(given.map(schemaFileOf));
    return new Schema(readSchema(definitions, { maxNesting, maxParticles }));
  } finally {
    files.close();
  }
}
