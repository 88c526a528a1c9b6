import { optionsOrIndex, wrongType } from '@x/internal';
import { host } from './host.js';
import { checkStrings } from './check-strings.js';
import type { Word } from './scan/cursor.js';
import { type Arity, GnuScanner, type Switch } from './scan/gnu-scanner.js';
import { abbreviatedBy } from './scan/matching.js';
import { quote, UsageError } from './usage-error.js';

/** What `getopt` found. */
export interface GetoptResult {
  /** In order. Names keep their dashes, and abbreviations are expanded. */
  options: [name: string, value: string | null][];
  operands: string[];
}

/**
 * Parses `argv` (without the program's name) as glibc's `getopt_long` does.
 *
 * After a name, `:` requires a value and `::` takes one only when it is attached. `shortopts` may start with
 * `+` to stop at the first operand, or with `-` to get operands among the options, under the name `''`.
 * `posixlyCorrect` acts like `+`, and defaults to whether `POSIXLY_CORRECT` is set. A bare boolean stands for it.
 *
 * @throws UsageError for the first mistake, with glibc's message.
 * @example
 * ```ts
 * import { getopt } from '@x/argparser';
 *
 * console.log(getopt(['-vofile'], 'vo:').options.join(' ')); // => -v, -o,file
 * ```
 */
export function getopt(
  argv: readonly string[],
  shortopts: string,
  longopts: readonly string[] = [],
  options: { posixlyCorrect?: boolean } | boolean = {},
): GetoptResult {
  const given = typeof options === 'boolean' ? options : optionsOrIndex(options).posixlyCorrect;
  const posixlyCorrect = given ?? host().env?.POSIXLY_CORRECT !== undefined;
  if (typeof shortopts !== 'string') throw wrongType('shortopts', 'a string', shortopts);
  checkStrings('longopts', longopts);
  const scanner = new GetoptScanner(argv, shortopts, longopts.map(readLongopt), posixlyCorrect);
  scanner.scan();
  return scanner.result;
}

/** With `W;` in the short options, `-W name` stands for `--name`. */
const LONG_ESCAPE: Switch = { name: '-W', arity: 'required' };

function arityAt(spec: string, offset: number): Arity {
  if (spec[offset] !== ':') return 'none';
  return spec[offset + 1] === ':' ? 'optional' : 'required';
}

function readLongopt(spec: string): Switch {
  const name = spec.replace(/::?$/, '');
  if (name === '') throw wrongType('a long option', 'a name, then up to two colons', spec);
  return { name: `--${name}`, arity: arityAt(spec, name.length) };
}

class GetoptScanner extends GnuScanner<Switch> {
  readonly result: GetoptResult = { options: [], operands: [] };
  readonly #letters: string;
  readonly #longs: readonly Switch[];
  readonly #ordering: 'permute' | 'stop' | 'in-order';
  /** How the long option being read was introduced, which glibc's messages repeat. */
  #longPrefix = '--';

  constructor(argv: readonly string[], shortopts: string, longs: readonly Switch[], posixlyCorrect: boolean) {
    super(argv);
    const [mode] = shortopts;
    if (mode === '-') this.#ordering = 'in-order';
    else this.#ordering = mode === '+' || posixlyCorrect ? 'stop' : 'permute';
    this.#letters = mode === '+' || mode === '-' ? shortopts.slice(1) : shortopts;
    this.#longs = longs;
  }

  protected short(name: string, word: Word): Switch {
    const letter = name.slice(1);
    const offset = letter === ':' || letter === ';' ? -1 : this.#letters.indexOf(letter);
    if (offset < 0) throw new UsageError('unknown', `invalid option -- ${quote(letter)}`, word);
    if (this.#letters.startsWith('W;', offset)) return LONG_ESCAPE;
    return { name, arity: arityAt(this.#letters, offset + letter.length) };
  }

  protected long(name: string, word: Word): Switch {
    const matches = abbreviatedBy(name, this.#longs);
    const found = matches.length === 1 ? matches[0] : matches.find((match) => match.name === name);
    if (found) return found;

    const typed = this.#quoteLong(word.text);
    if (matches.length === 0) throw new UsageError('unknown', `unrecognized option ${typed}`, word);
    const suggestions = matches.map((match) => match.name);
    const possibilities = suggestions.map((match) => this.#quoteLong(match)).join(' ');
    const message = `option ${typed} is ambiguous; possibilities: ${possibilities}`;
    throw new UsageError('ambiguous', message, { ...word, suggestions });
  }

  protected onOption(found: Switch, value: string | null, word: Word): void {
    if (found === LONG_ESCAPE) {
      this.#longPrefix = '-W ';
      this.scanLong({ ...word, text: `--${value}` });
      this.#longPrefix = '--';
    } else {
      this.result.options.push([found.name, value]);
    }
  }

  protected onOperand({ text }: Word): void {
    if (this.#ordering === 'in-order' && !this.optionsEnded) this.result.options.push(['', text]);
    else this.result.operands.push(text);
    if (this.#ordering === 'stop') this.optionsEnded = true;
  }

  protected missingValue(found: Switch, word: Word): UsageError {
    const message = this.#longs.includes(found)
      ? `option ${this.#quoteLong(found.name)} requires an argument`
      : `option requires an argument -- ${quote(found.name.slice(1))}`;
    return new UsageError('missing-value', message, word);
  }

  protected unexpectedValue({ name }: Switch, word: Word): UsageError {
    return new UsageError(
      'unexpected-value',
      `option ${this.#quoteLong(name)} doesn't allow an argument`,
      word,
    );
  }

  #quoteLong(name: string): string {
    return quote(this.#longPrefix + name.slice(2));
  }
}
