import { misuse } from './misuse.js';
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

/** Is given the rest of a word, and returns how many characters of it were used. */
type Consumer = (value: string) => number;

/**
 * Calls back for each word of a command line, by how the word starts. The longest binding wins.
 * Binding the same text again replaces the earlier callback.
 */
export class ArgParser {
  readonly #bindings = new Map<string, Consumer>();
  /** By prefix. The global default has the empty one, so it is the last resort. */
  readonly #defaults = new Map<string, { callback: DefaultCallback; ordinal: number }>();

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
    if (start === '') throw misuse('the prefix and id of a partial binding', 'one character or more', start);
    checkCallback(callback);
    this.#bindings.set(start, (value) => {
      const used = callback(value);
      if (Number.isInteger(used) && used >= 0 && used <= value.length) return used;
      const error = misuse(
        `the result of the callback for ${start}`,
        `an integer from 0 to ${value.length}`,
        used,
      );
      throw typeof used === 'number' ? new RangeError(error.message) : error;
    });
    return this;
  }

  /** Binds `-id`, `-id=`, `--id` and `--id=`. */
  bindPosix(id: string | readonly string[], callback: Callback): this {
    const forms = [id].flat().flatMap((name) => {
      if (typeof name !== 'string') throw misuse('id', 'a string', name);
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
    this.#defaults.set(spell({ prefix, id: '' }), { callback, ordinal: 0 });
    return this;
  }

  /**
   * Makes the calls for `argv`, in order. Ordinals carry on from the last parse unless `resetOrdinals` is set.
   * @throws UsageError at a word that nothing takes; the calls before it have been made.
   */
  parse(argv: readonly string[], { resetOrdinals = false }: { resetOrdinals?: boolean } = {}): void {
    const cursor = new Cursor(argv);
    if (resetOrdinals) for (const fallback of this.#defaults.values()) fallback.ordinal = 0;

    for (let word = cursor.next(); word; word = cursor.next()) {
      const binding = longestPrefix(this.#bindings, word.text);
      if (binding) {
        const [start, consume] = binding;
        const value = word.text.slice(start.length);
        const rest = value.slice(consume(value));
        if (rest !== '') cursor.insert([{ text: rest, index: word.index }]);
      } else {
        this.#callDefault(word, argv[word.index]);
      }
    }
  }

  #callDefault(word: Word, whole: string): void {
    const match = longestPrefix(this.#defaults, word.text);
    if (!match) {
      const context = word.text === whole ? '' : ` in ${quote(whole)}`;
      throw new UsageError('unknown', `unknown argument ${quote(word.text)}${context}`, word);
    }
    const [prefix, fallback] = match;
    const { callback } = fallback;
    callback(word.text.slice(prefix.length), fallback.ordinal++);
  }
}

function spell(argument: Argument): string {
  if (typeof argument !== 'object' || argument === null) {
    throw misuse('an argument', 'an object with a prefix and an id', argument);
  }
  const { prefix, id } = argument;
  if (typeof prefix !== 'string') throw misuse('prefix', 'a string', prefix);
  if (typeof id !== 'string') throw misuse('id', 'a string', id);
  return prefix + id;
}

function checkCallback(callback: unknown): void {
  if (typeof callback !== 'function') throw misuse('callback', 'a function', callback);
}
