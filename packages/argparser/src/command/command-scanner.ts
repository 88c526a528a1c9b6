import { Expander } from '../response/expander.js';
import type { Word } from '../scan/cursor.js';
import { GnuScanner } from '../scan/gnu-scanner.js';
import { abbreviatedBy } from '../scan/matching.js';
import { alternatives, quote, UsageError } from '../usage-error.js';
import { DECIMAL } from './convert.js';
import { isLong, readAlike } from './option.js';
import type { Occurrence } from './resolve-options.js';
import { HELP, type Scope, type Spelling, VERSION } from './scope.js';
import { didYouMean, similar } from './suggest.js';

/**
 * Sorts the words of a command line into options, the names of nested commands, and operands.
 * When a lazy command stops it with StillLoading, `scan` can be called again to carry on.
 */
export class CommandScanner extends GnuScanner<Spelling> {
  /** The command reached so far. */
  scope: Scope;
  /** By the option's key. */
  readonly occurrences = new Map<string, Occurrence[]>();
  readonly operands: Word[] = [];
  /** What `passUnknown` collects. It is there once a command on the way has that setting. */
  rest: string[] | undefined;
  readonly #renderHelp: (scope: Scope) => string;
  #expander: Expander | undefined;
  #sawHelpCommand = false;
  #passesAll = false;
  /** Options typed for an outer command, whose key an inner one has given another meaning. */
  #displaced: Occurrence[] | undefined;

  constructor(argv: readonly string[], scope: Scope, renderHelp: (scope: Scope) => string) {
    super(argv);
    this.scope = scope;
    this.#renderHelp = renderHelp;
    if (scope.spec.definition.passUnknown !== undefined) this.rest = [];
  }

  override scan(): void {
    super.scan();
    if (this.#sawHelpCommand) throw new UsageError('help', this.#renderHelp(this.scope));
    while (this.#enterDefault());
    const lost = this.#displaced?.find(({ option }) => !this.occurrences.has(option.key));
    if (lost) {
      const message = `${this.scope.name} has its own ${lost.option.name}, which must follow the command's name`;
      throw new UsageError('conflict', message, lost.place);
    }
    if (!this.scope.spec.needsCommand) return;
    const suggestions = this.#commandNames();
    const expected = suggestions.length > 0 ? `; expected ${alternatives(suggestions)}` : '';
    throw new UsageError('missing-command', `missing command${expected}`, { suggestions });
  }

  protected override onTerminator(word: Word): void {
    if (this.#enterDefault(word)) return;
    this.optionsEnded = true;
    this.#passesAll = this.#passesUnknown();
  }

  /** An unknown option belongs to the default command, or else is passed on. */
  protected override divert(name: string, word: Word, offset: number): boolean {
    const passes = this.#passesUnknown();
    if (!passes && this.scope.spec.definition.defaultCommand === undefined) return false;
    if (name === '-=' || this.#isKnownOption(name)) return false;
    const text = `-${word.text.slice(offset)}`;
    if (this.#enterDefault({ ...word, text })) return true;
    if (passes) this.rest?.push(text);
    return passes;
  }

  /** A negative number is not an option, unless its first character is one. */
  protected override isOption(text: string): boolean {
    if (!super.isOption(text)) return false;
    return isLong(text) || !DECIMAL.test(text) || this.scope.find(text.slice(0, 2)) !== undefined;
  }

  protected short(name: string, word: Word): Spelling {
    const found = this.scope.find(name);
    if (found) return found;

    this.#refuseLocal(name, word);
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
    this.#refuseLocal(name, word);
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
    if (found.option.definition.arity) throw this.missingValue(found, word);
    const { name } = found.option;
    const suggestions = [isLong(name) ? `${name}=${text}` : name + text];
    const message = `option ${found.name} needs a value; to give it ${quote(text)}, write ${quote(suggestions[0])}`;
    throw new UsageError('missing-value', message, { ...word, suggestions });
  }

  protected onOption(found: Spelling, value: string | null, word: Word): void {
    const { name, option, negated } = found;
    if (option === HELP) throw new UsageError('help', this.#renderHelp(this.scope));
    if (option === VERSION) throw new UsageError('version', `${this.scope.setting('version')}`);
    const { preset = '', arity = 1 } = option.definition;
    const occurrence = { option, text: value ?? preset, name, place: word, negated };
    let occurrences = this.occurrences.get(option.key);
    if (occurrences) occurrences.push(occurrence);
    else this.occurrences.set(option.key, (occurrences = [occurrence]));
    for (let count = 1; count < arity; count++)
      occurrences.push({ ...occurrence, text: this.separateValue(found, word) });
  }

  protected onOperand(word: Word): void {
    if (this.#passesAll) {
      this.rest?.push(word.text);
      return;
    }
    if (this.#expandResponseFile(word) || this.#enterCommand(word)) return;
    if (this.#passesUnknown() && !this.#hasRoomForOperand()) this.rest?.push(word.text);
    else this.operands.push(word);
    if (this.scope.spec.definition.stopAtOperand) this.optionsEnded = true;
  }

  protected missingValue({ name, option }: Spelling, word: Word): UsageError {
    const { arity = 1 } = option.definition;
    return new UsageError(
      'missing-value',
      `option ${name} needs ${arity > 1 ? `${arity} values` : 'a value'}`,
      word,
    );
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

    if (this.scope.spec.findCommand(word.text)) {
      // The word waits in the cursor while a lazy command loads.
      this.cursor.insert([word]);
      this.#enter(word.text);
      this.cursor.next();
    } else if (takesOperands) {
      return false;
    } else if (word.text === 'help' && this.scope.hasHelpCommand) {
      this.#sawHelpCommand = true;
    } else if (!this.#defaultTakesWords() || !this.#enterDefault(word)) {
      const suggestions = similar(word.text, this.#commandNames());
      const message = `unknown command ${quote(word.text)}${didYouMean(suggestions)}`;
      throw new UsageError('unknown-command', message, { ...word, suggestions });
    }
    return true;
  }

  /** Goes on to the default command if there is one, which then reads `word`. */
  #enterDefault(word?: Word): boolean {
    const { defaultCommand } = this.scope.spec.definition;
    if (defaultCommand === undefined || this.#sawHelpCommand) return false;
    if (word) this.cursor.insert([word]);
    this.#enter(defaultCommand);
    return true;
  }

  /** If it does not, a stray word is better reported as an unknown command. */
  #defaultTakesWords(): boolean {
    const spec = this.scope.spec.defaultCommand;
    if (!spec) return false;
    const passes = spec.definition.passUnknown ?? this.#passesUnknown();
    return passes || spec.load !== undefined || spec.operands.length + spec.commands.length > 0;
  }

  #enter(name: string): void {
    this.scope = this.scope.enter(name) ?? this.scope;
    const { spec } = this.scope;
    if (spec.definition.passUnknown !== undefined) this.rest ??= [];
    for (const [key, [first]] of this.occurrences) {
      const own = spec.optionAt(key);
      if (!own || readAlike(own, first.option.definition)) continue;
      this.occurrences.delete(key);
      (this.#displaced ??= []).push(first);
    }
  }

  #passesUnknown(): boolean {
    return this.rest !== undefined && Boolean(this.scope.setting('passUnknown'));
  }

  #hasRoomForOperand(): boolean {
    const { operands } = this.scope.spec;
    return this.operands.length < operands.length || operands.some(({ definition }) => definition.variadic);
  }

  #refuseLocal(name: string, word: Word): void {
    for (let inner = this.scope; inner.parent; inner = inner.parent) {
      if (!inner.parent.find(name)?.option.definition.local) continue;
      const message = `unknown option ${quote(name)}; as an option of ${inner.parent.name}, it must stand before ${quote(inner.name)}`;
      throw new UsageError('unknown', message, word);
    }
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
