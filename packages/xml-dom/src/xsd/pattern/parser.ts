/** XML Schema's regular expressions. https://www.w3.org/TR/xmlschema-2/#regexs */
import type { Expression, Occurs } from '../automaton/positions.js';
import { type Fail, raising } from '../schema-error.js';
import { quote } from '../wording.js';
import {
  anyOf,
  type CharacterClass,
  classOfLetter,
  classOfProperty,
  isNotLineEnd,
  not,
  range,
} from './classes.js';

type Piece = Expression<CharacterClass>;

const ONCE: Occurs = { min: 1, max: 1 };
const ESCAPED_AS_ITSELF = '\\|.?*+(){}-[]^';
const CONTROL_ESCAPES: Readonly<Partial<Record<string, number>>> = { n: 0x0a, r: 0x0d, t: 0x09 };
const END = '';

export function parsePattern(source: string, maxNesting: number, fail: Fail): Piece {
  return new PatternParser(source, maxNesting, fail).whole();
}

function codeOf(character: string): number {
  return character.codePointAt(0) ?? 0;
}

function asClass(item: number | CharacterClass): CharacterClass {
  return typeof item === 'number' ? range(item, item) : item;
}

class PatternParser {
  readonly #source: string;
  readonly #characters: string[];
  readonly #maxNesting: number;
  readonly #fail: Fail;
  #index = 0;
  #nesting = 0;

  constructor(source: string, maxNesting: number, fail: Fail) {
    this.#source = source;
    this.#characters = Array.from(source);
    this.#maxNesting = maxNesting;
    this.#fail = fail;
  }

  whole(): Piece {
    const expression = this.#regExp();
    if (this.#take() !== END) this.#refuse("')' closes nothing");
    return expression;
  }

  #regExp(): Piece {
    const items = [this.#branch()];
    while (this.#accept('|')) items.push(this.#branch());
    return items.length === 1 ? items[0] : { kind: 'choice', items, ...ONCE };
  }

  #branch(): Piece {
    const items: Piece[] = [];
    while (![END, '|', ')'].includes(this.#peek())) items.push({ ...this.#atom(), ...this.#quantifier() });
    return { kind: 'sequence', items, ...ONCE };
  }

  #atom(): Piece {
    const character = this.#take();
    if (character !== '(') return { kind: 'leaf', leaf: this.#charClass(character), ...ONCE };
    const inner = this.#nested(() => this.#regExp());
    if (!this.#accept(')')) this.#refuse("a '(' is not closed");
    return inner;
  }

  #charClass(first: string): CharacterClass {
    if (first === '[') return this.#charClassExpr();
    if (first === '.') return isNotLineEnd;
    if ('?*+{'.includes(first)) this.#refuse(`'${first}' has nothing to repeat`);
    if (']}'.includes(first)) this.#refuse(`'${first}' must be written '\\${first}'`);
    return asClass(first === '\\' ? this.#escape() : codeOf(first));
  }

  #quantifier(): Occurs {
    if (this.#accept('?')) return { min: 0, max: 1 };
    if (this.#accept('*')) return { min: 0, max: Infinity };
    if (this.#accept('+')) return { min: 1, max: Infinity };
    if (!this.#accept('{')) return ONCE;
    const [, least, comma, most] =
      /^(\d+)(,?)(\d*)$/.exec(this.#upToBrace()) ?? this.#refuse('a count is written {2}, {2,} or {2,5}');
    const min = Number(least);
    const max = comma === '' ? min : most === '' ? Infinity : Number(most);
    if (min > max) this.#refuse(`the count {${min},${max}} runs backwards`);
    return { min, max };
  }

  /** From after the `[` to after the `]`. */
  #charClassExpr(): CharacterClass {
    const isNegative = this.#accept('^');
    const members: CharacterClass[] = [];
    while (this.#peek() !== ']' && !this.#isAtSubtraction())
      members.push(this.#charRange(members.length === 0));
    if (members.length === 0) this.#refuse('a class must not be empty');
    const group = isNegative ? not(anyOf(members)) : anyOf(members);
    if (this.#accept(']')) return group;
    this.#index += '-['.length;
    const subtracted = this.#nested(() => this.#charClassExpr());
    if (!this.#accept(']')) this.#refuse('a subtraction must come last in its class');
    return (code) => group(code) && !subtracted(code);
  }

  #charRange(isFirst: boolean): CharacterClass {
    if (this.#accept('-')) {
      if (!isFirst && this.#peek() !== ']' && !this.#isAtSubtraction())
        this.#refuse("'-' must be first or last in a class, or be written '\\-'");
      return asClass(codeOf('-'));
    }
    const first = this.#charOrEsc();
    const isLastDash = this.#peek(1) === ']' || (this.#peek(1) === '-' && this.#peek(2) === '[');
    if (typeof first !== 'number' || this.#isAtSubtraction() || isLastDash || !this.#accept('-'))
      return asClass(first);
    const last = this.#peek() === '-' ? undefined : this.#charOrEsc();
    if (typeof last !== 'number') return this.#refuse('a range must end with one character');
    if (last < first) this.#refuse('the range runs backwards');
    return range(first, last);
  }

  #charOrEsc(): number | CharacterClass {
    const character = this.#take();
    if (character === END) this.#refuse("a '[' is not closed");
    if (character === '[') this.#refuse("'[' in a class must be written '\\['");
    return character === '\\' ? this.#escape() : codeOf(character);
  }

  /** From after the backslash: one code point, or a class. */
  #escape(): number | CharacterClass {
    const letter = this.#take();
    if (letter === END) this.#refuse("nothing follows the '\\'");
    const single = ESCAPED_AS_ITSELF.includes(letter) ? codeOf(letter) : CONTROL_ESCAPES[letter];
    if (single !== undefined) return single;
    const lower = letter.toLowerCase();
    const found = lower === 'p' ? this.#property() : classOfLetter(lower);
    if (found === undefined) return this.#refuse(`XML Schema has no escape '\\${letter}'`);
    return letter === lower ? found : not(found);
  }

  #property(): CharacterClass {
    if (!this.#accept('{')) this.#refuse("'\\p' must be followed by a name in braces");
    const name = this.#upToBrace();
    return classOfProperty(name) ?? this.#refuse(`${quote(name)} is no category or block of Unicode`);
  }

  #upToBrace(): string {
    const end = this.#characters.indexOf('}', this.#index);
    if (end < 0) this.#refuse("a '{' is not closed");
    const text = this.#characters.slice(this.#index, end).join('');
    this.#index = end + 1;
    return text;
  }

  #nested<Result>(read: () => Result): Result {
    if (++this.#nesting > this.#maxNesting)
      this.#fail('limit', `the pattern nests more than ${this.#maxNesting} deep`, raising('maxNesting'));
    const result = read();
    this.#nesting--;
    return result;
  }

  #isAtSubtraction(): boolean {
    return this.#peek() === '-' && this.#peek(1) === '[';
  }

  #peek(ahead = 0): string {
    return this.#characters.at(this.#index + ahead) ?? END;
  }

  #take(): string {
    return this.#characters.at(this.#index++) ?? END;
  }

  #accept(character: string): boolean {
    const isThere = this.#peek() === character;
    if (isThere) this.#index++;
    return isThere;
  }

  #refuse(reason: string): never {
    const at = Math.min(this.#index, this.#characters.length);
    return this.#fail('pattern', `in the pattern ${quote(this.#source)}, at character ${at}: ${reason}`);
  }
}
