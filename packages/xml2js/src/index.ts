import { Builder } from './builder.js';
import { defaults } from './defaults.js';
import { CallableParser, type Parser as ParserClass, parseString, parseStringPromise } from './parser.js';
import processors from './processors.js';
import { ValidationError } from './validation-error.js';

/**
 * Turns XML into objects. Each parse emits one event: `'end'` with the result, or `'error'`.
 * @example
 * ```ts
 * import { Parser } from '@x/xml2js';
 *
 * const parser = new Parser({ explicitArray: false });
 * console.log(await parser.parseStringPromise('<a><b>1</b></a>')); // => { a: { b: '1' } }
 * ```
 */
const Parser = CallableParser;
/** A parser, with its options and listeners. */
type Parser = ParserClass;

/** The whole module as a plain object, which is also what `require` gives, so that it can be stubbed or promisified. */
const xml2js = { defaults, processors, ValidationError, Builder, Parser, parseString, parseStringPromise };

export type {
  BuilderOptions,
  convertableToString,
  Options,
  OptionsV2,
  ParserOptions,
  RenderOptions,
  XmlDeclarationAttributes,
} from './options.js';
export { Builder, defaults, Parser, parseString, parseStringPromise, processors, ValidationError };
export default xml2js;
/** @internal */
export { xml2js as 'module.exports' };
