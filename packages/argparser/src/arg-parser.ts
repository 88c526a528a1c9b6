import { INSPECT, optionsOrIndex, shownAs, wrongType } from '@x/internal';
import { Cursor, type Word } from './scan/cursor.js';
import { longestPrefix } from './scan/matching.js';
import { quote, UsageError } from './usage-error.js';

/** The start of a word: `{ prefix: '--', id: 'open' }` is `--open`. */
export interface Argument {
  readonly prefix: string;
  readonly id: string;
}

type Callback = (value: string) => unknown;
type DefaultCallback = (value: string, ordinal: number) => unknown;

/** These are given the rest of a word, and return how many characters of it were used. */
type Consumer = (value: string) => number;
type DefaultConsumer = (value: string, ordinal: number) => number;

/**
 * Calls back for each word of a command line, by how the word starts. The longest binding wins.
 * Binding the same text again replaces the earlier callback.
 */
export class ArgParser {
  readonly #bindings = new Map<string, Consumer>();
  /** By prefix. The global default has the empty one, so it is the last resort. */
  readonly #defaults = new Map<string, { consume: DefaultConsumer; ordinal: number }>();

  /** @param defaultCallback Is bound as `bindDefault` would. */
  constructor(defaultCallback?: DefaultCallback) {
    if (typeof defaultCallback === 'function') this.bindDefault(defaultCallback);
    else if (typeof defaultCallback === 'string') checkCallback(defaultCallback);
  }

  /** Calls back with the rest of each word that starts with `prefix` and `id`, verbatim. */
  bind(prefix: string, id: string, callback: Callback): this;
  bind(argument: Argument | readonly Argument[], callback: Callback): this;
  bind(...args: [string, string, Callback] | [Argument | readonly Argument[], Callback]): this {
    if (args.length === 3) return this.bind({ prefix: args[0], id: args[1] }, args[2]);
    const [bound, callback] = args;
    checkCallback(callback);
    for (const start of [bound].flat().map(spell)) {
      this.#bindings.set(start, (value) => {
        callback(value);
        return value.length;
      });
    }
    return this;
  }

  /**
   * Like `bind`, but the callback returns how much of `value` it used, from 0 to `value.length`.
   * What remains is parsed as if it were the next word.
   */
  bindPartial(prefix: string, id: string, callback: (value: string) => number): this {
    const start = spell({ prefix, id });
    // Each match then uses at least one character, so every word comes to an end.
    if (start === '')
      throw wrongType('the prefix and id of a partial binding', 'one character or more', start);
    checkCallback(callback);
    this.#bindings.set(start, (value) => checkCount(callback(value), 0, value, start));
    return this;
  }

  /** Binds `-id`, `-id=`, `--id` and `--id=`. */
  bindPosix(id: string | readonly string[], callback: Callback): this {
    const forms = [id].flat().flatMap((name) => {
      if (typeof name !== 'string') throw wrongType('id', 'a string', name);
      return ['-', '--'].flatMap((prefix) => [
        { prefix, id: name },
        { prefix, id: `${name}=` },
      ]);
    });
    return this.bind(forms, callback);
  }

  /**
   * Calls back for words that match no binding: with a prefix, for those that start with it, less the prefix.
   * `ordinal` counts the calls of this default, from 0.
   */
  bindDefault(callback: DefaultCallback): this;
  bindDefault(prefix: string, callback: DefaultCallback): this;
  bindDefault(...args: [DefaultCallback] | [string, DefaultCallback]): this {
    const [prefix, callback] = args.length === 1 ? ['', args[0]] : args;
    checkCallback(callback);
    const consume: DefaultConsumer = (value, ordinal) => {
      callback(value, ordinal);
      return value.length;
    };
    this.#defaults.set(spell({ prefix, id: '' }), { consume, ordinal: 0 });
    return this;
  }

  /**
   * Like `bindDefault`, but the callback returns how much of `value` it used, as for `bindPartial`.
   * Without a prefix it must use at least one character, or the word would never end.
   */
  bindPartialDefault(callback: DefaultConsumer): this;
  bindPartialDefault(prefix: string, callback: DefaultConsumer): this;
  bindPartialDefault(...args: [DefaultConsumer] | [string, DefaultConsumer]): this {
    const [prefix, callback] = args.length === 1 ? ['', args[0]] : args;
    checkCallback(callback);
    const consume: DefaultConsumer = (value, ordinal) =>
      checkCount(
        callback(value, ordinal),
        prefix === '' && value !== '' ? 1 : 0,
        value,
        prefix || 'other words',
      );
    this.#defaults.set(spell({ prefix, id: '' }), { consume, ordinal: 0 });
    return this;
  }

  /**
   * Makes the calls for `argv`, in order. Ordinals carry on from the last parse unless `resetOrdinals` is set,
   * for which a bare boolean may stand.
   * @throws UsageError at a word that nothing takes; the calls before it have been made.
   */
  parse(argv: readonly string[], options: { resetOrdinals?: boolean } | boolean = {}): void {
    const cursor = new Cursor(argv);
    const resetOrdinals = typeof options === 'boolean' ? options : optionsOrIndex(options).resetOrdinals;
    if (resetOrdinals) for (const fallback of this.#defaults.values()) fallback.ordinal = 0;

    for (let word = cursor.next(); word; word = cursor.next()) {
      const [start, consume] =
        longestPrefix(this.#bindings, word.text) ?? this.#defaultFor(word, argv[word.index]);
      const value = word.text.slice(start.length);
      const rest = value.slice(consume(value));
      if (rest !== '') cursor.insert([{ text: rest, index: word.index }]);
    }
  }

  /** @internal */
  [INSPECT](): object {
    return shownAs('ArgParser', {
      bindings: [...this.#bindings.keys()],
      defaults: [...this.#defaults.keys()],
    });
  }

  #defaultFor(word: Word, whole: string): [prefix: string, consume: Consumer] {
    const match = longestPrefix(this.#defaults, word.text);
    if (!match) {
      const context = word.text === whole ? '' : ` in ${quote(whole)}`;
      throw new UsageError('unknown', `unknown argument ${quote(word.text)}${context}`, word);
    }
    const [prefix, fallback] = match;
    return [prefix, (value) => fallback.consume(value, fallback.ordinal++)];
  }
}

function checkCount(used: number, least: number, value: string, start: string): number {
  if (Number.isInteger(used) && used >= least && used <= value.length) return used;
  const error = wrongType(
    `the result of the callback for ${start}`,
    `an integer from ${least} to ${value.length}`,
    used,
  );
  throw typeof used === 'number' ? new RangeError(error.message) : error;
}

function spell(argument: Argument): string {
  if (typeof argument !== 'object' || argument === null) {
    throw wrongType('an argument', 'an object with a prefix and an id', argument);
  }
  const { prefix, id } = argument;
  if (typeof prefix !== 'string') throw wrongType('prefix', 'a string', prefix);
  if (typeof id !== 'string') throw wrongType('id', 'a string', id);
  return prefix + id;
}

function checkCallback(callback: unknown): void {
  if (typeof callback !== 'function') throw wrongType('callback', 'a function', callback);
}
