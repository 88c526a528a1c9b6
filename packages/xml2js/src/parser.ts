// Without `node:`, as xml2js has it, so that a bundler finds the same stand-in for a browser.
import { EventEmitter } from 'events';
import { defaults } from './defaults.js';
import type { Anything, convertableToString, OptionsV2, ParserOptions } from './options.js';
import { type Outcome, parse } from './parse.js';

/** Is called once, with an error or with `null` and the result. */
export type Callback = (error: Error | null, result: Anything) => void;

/** As Callback, but a processor may throw anything. */
type Report = (error: Anything, result?: unknown) => void;

function report(outcome: Outcome, callback: Report): void {
  if ('error' in outcome) callback(outcome.error);
  else callback(null, outcome.result);
}

function promised(
  xml: convertableToString,
  start: (xml: convertableToString, callback: Report) => void,
): Promise<Anything> {
  return new Promise((resolve, reject) => {
    start(xml, (error: unknown, result) => (error ? reject(error) : resolve(result)));
  });
}

/** Programs pass the methods around without their object, as in `promisify(parser.parseString)`. */
function setUp(parser: Parser, options: ParserOptions | undefined): void {
  parser.options = { ...defaults['0.2'], ...options };
  parser.parseString = parser.parseString.bind(parser);
  parser.parseStringPromise = parser.parseStringPromise.bind(parser);
  parser.reset = parser.reset.bind(parser);
}

/** Turns XML into objects. Each parse emits one event: `'end'` with the result, or `'error'`. */
export class Parser extends EventEmitter {
  /** The options, with their defaults. */
  declare options: OptionsV2;

  constructor(options?: ParserOptions) {
    super();
    setUp(this, options);
  }

  /** Parses a document. The result of an empty one is `null`. With a callback, it resets the parser first. */
  parseString(xml: convertableToString, callback?: Callback): void {
    parse(xml, this.options, (outcome) => {
      if (!('error' in outcome)) this.emit('end', outcome.result);
      else if (this.listenerCount('error') > 0) this.emit('error', outcome.error);
      if (typeof callback !== 'function') return;
      this.reset();
      report(outcome, callback);
    });
  }

  /** As `parseString`, with a promise for the callback. */
  parseStringPromise(xml: convertableToString): Promise<Anything> {
    return promised(xml, (input, callback) => this.parseString(input, callback));
  }

  /** Removes all listeners. A parser can be used again without it. */
  reset(): void {
    this.removeAllListeners();
  }
}

/** Parser as xml2js has it: `new` may be left out, and an old-style subclass may use `Parser.call(this)`. */
export const CallableParser = new Proxy(Parser, {
  apply(_, self: unknown, [options]: [ParserOptions?]) {
    if (!(self instanceof Parser)) return new Parser(options);
    setUp(self, options);
    return self;
  },
});

/**
 * Parses a document, and calls back once: before it returns, unless `async` is set.
 * @example
 * ```ts
 * import { parseString } from '@x/xml2js';
 *
 * parseString('<note to="Ann">Hello</note>', (error, result) => {
 *   console.log(error ?? result.note); // => { _: 'Hello', '$': { to: 'Ann' } }
 * });
 * ```
 */
export function parseString(xml: convertableToString, callback: Callback): void;
export function parseString(xml: convertableToString, options: ParserOptions, callback: Callback): void;
export function parseString(
  xml: convertableToString,
  second?: ParserOptions | Callback,
  third?: Callback,
): void {
  const callback = third ?? second;
  const options = typeof second === 'object' ? second : undefined;
  parse(xml, { ...defaults['0.2'], ...options }, (outcome) => {
    if (typeof callback === 'function') report(outcome, callback);
  });
}

/** As `parseString`, with a promise for the callback. */
export function parseStringPromise(xml: convertableToString, options?: ParserOptions): Promise<Anything> {
  return promised(xml, (input, callback) => parseString(input, options ?? {}, callback));
}
