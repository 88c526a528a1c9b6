import { renderHelp } from '../help/render.js';
import { Expander } from '../response/expander.js';
import type { Word } from '../scan/cursor.js';
import { GnuScanner } from '../scan/gnu-scanner.js';
import { abbreviatedBy } from '../scan/matching.js';
import { alternatives, quote, UsageError } from '../usage-error.js';
import { DECIMAL, type Input } from './convert.js';
import { isLong, type Option } from './option.js';
import { HELP, type Scope, type Spelling, VERSION } from './scope.js';
import { didYouMean, similar } from './suggest.js';

/** One use of an option on the command line. */
export interface Occurrence extends Input {
  readonly negated: boolean;
}

/** Sorts the words of a command line into options, the names of nested commands, and operands. */
export class CommandScanner extends GnuScanner<Spelling> {
  /** The command reached so far. */
  scope: Scope;
  readonly occurrences = new Map<Option, Occurrence[]>();
  readonly operands: Word[] = [];
  #expander: Expander | undefined;
  #sawHelpCommand = false;

  constructor(argv: readonly string[], scope: Scope) {
    super(argv);
    this.scope = scope;
  }

  override scan(): void {
    super.scan();
    if (this.#sawHelpCommand) throw new UsageError('help', renderHelp(this.scope));
    if (!this.scope.spec.needsCommand) return;
    const suggestions = this.#commandNames();
    const expected = suggestions.length > 0 ? `; expected ${alternatives(suggestions)}` : '';
    throw new UsageError('missing-command', `missing command${expected}`, { suggestions });
  }

  /** A negative number is not an option, unless its first character is one. */
  protected override isOption(text: string): boolean {
    if (!super.isOption(text)) return false;
    return isLong(text) || !DECIMAL.test(text) || this.scope.find(text.slice(0, 2)) !== undefined;
  }

  protected short(name: string, word: Word): Spelling {
    const found = this.scope.find(name);
    if (found) return found;

    // In `-v=1`, the fault is with `-v`.
    const flag = name === '-=' ? this.scope.find(`-${Array.from(nameIn(word.text)).at(-1)}`) : undefined;
    if (flag) throw this.unexpectedValue(flag, word);
    // A cluster may be a long option that has lost a dash.
    const isCluster = word.text !== name;
    const suggestions = this.#similarOptions(isCluster ? nameIn(word.text) : name);
    const message = `unknown option ${quote(name)}${isCluster ? ` in ${quote(word.text)}` : ''}`;
    throw new UsageError('unknown', message + didYouMean(suggestions), { ...word, suggestions });
  }

  protected long(name: string, word: Word): Spelling {
    const found = this.scope.find(name);
    if (found) return found;

    const matches = this.#expansions(name);
    if (matches.length === 1) return matches[0];
    const isAmbiguous = matches.length > 1;
    const suggestions = isAmbiguous ? matches.map((match) => match.name) : this.#similarOptions(name);
    const code = isAmbiguous ? 'ambiguous' : 'unknown';
    throw new UsageError(code, `${code} option ${quote(name)}${didYouMean(suggestions)}`, {
      ...word,
      suggestions,
    });
  }

  /** Refuses a value that is plainly meant as an option. Any other word will do, dash or not. */
  protected override separateValue(found: Spelling, word: Word): string {
    const text = super.separateValue(found, word);
    if (text[0] !== '-' || !this.#isKnownOption(text)) return text;
    const { name } = found.option;
    const suggestions = [isLong(name) ? `${name}=${text}` : name + text];
    const message = `option ${found.name} needs a value; to give it ${quote(text)}, write ${quote(suggestions[0])}`;
    throw new UsageError('missing-value', message, { ...word, suggestions });
  }

  protected onOption({ name, option, negated }: Spelling, value: string | null, word: Word): void {
    if (option === HELP) throw new UsageError('help', renderHelp(this.scope));
    if (option === VERSION) throw new UsageError('version', `${this.scope.setting('version')}`);
    const occurrence = { text: value ?? option.definition.preset ?? '', name, place: word, negated };
    const earlier = this.occurrences.get(option);
    if (earlier) earlier.push(occurrence);
    else this.occurrences.set(option, [occurrence]);
  }

  protected onOperand(word: Word): void {
    if (this.#expandResponseFile(word) || this.#enterCommand(word)) return;
    this.operands.push(word);
    if (this.scope.spec.definition.stopAtOperand) this.optionsEnded = true;
  }

  protected missingValue({ name }: Spelling, word: Word): UsageError {
    return new UsageError('missing-value', `option ${name} needs a value`, word);
  }

  protected unexpectedValue({ name }: Spelling, word: Word): UsageError {
    return new UsageError('unexpected-value', `option ${name} takes no value`, word);
  }

  #expandResponseFile(word: Word): boolean {
    if (this.optionsEnded || word.text.length < 2 || word.text[0] !== '@') return false;
    const settings = this.scope.setting('responseFiles');
    if (!settings) return false;
    this.#expander ??= new Expander();
    this.cursor.insert(this.#expander.expand(word, settings === true ? {} : settings));
    return true;
  }

  #enterCommand(word: Word): boolean {
    const { commands, operands } = this.scope.spec;
    const takesOperands = operands.length > 0;
    if (commands.length === 0 || this.operands.length > 0 || (this.optionsEnded && takesOperands))
      return false;

    const nested = this.scope.enter(word.text);
    if (nested) {
      this.scope = nested;
    } else if (takesOperands) {
      return false;
    } else if (word.text === 'help' && this.scope.hasHelpCommand) {
      this.#sawHelpCommand = true;
    } else {
      const suggestions = similar(word.text, this.#commandNames());
      const message = `unknown command ${quote(word.text)}${didYouMean(suggestions)}`;
      throw new UsageError('unknown-command', message, { ...word, suggestions });
    }
    return true;
  }

  #commandNames(): string[] {
    return this.scope.commands.map(({ spec }) => spec.definition.name);
  }

  #isKnownOption(text: string): boolean {
    if (text === '--') return true;
    if (!isLong(text)) return this.scope.find(text) !== undefined;
    const name = nameIn(text);
    return this.scope.find(name) !== undefined || this.#expansions(name).length > 0;
  }

  /** What an abbreviation may stand for. Aliases of one option count once. */
  #expansions(name: string): Spelling[] {
    if (name === '--' || !this.scope.setting('abbreviations')) return [];
    const seen = new Set<string>();
    return abbreviatedBy(name, this.scope.spellings('all')).filter(({ option, negated }) => {
      const meaning = `${negated} ${option.name}`;
      if (seen.has(meaning) || (negated && !name.startsWith('--no-'))) return false;
      seen.add(meaning);
      return true;
    });
  }

  #similarOptions(name: string): string[] {
    const spellings = this.scope.spellings(name.startsWith('--no') ? 'all' : 'shown');
    return similar(
      name,
      spellings.map((spelling) => spelling.name),
    );
  }
}

/** `--name` of `--name=value`. */
function nameIn(text: string): string {
  return text.split('=', 1)[0];
}
