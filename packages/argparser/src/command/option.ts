import { checkStrings, misuse } from '../misuse.js';
import type { Arity } from '../scan/gnu-scanner.js';
import { letterAt } from '../scan/matching.js';
import { checkValueDefinition } from './convert.js';
import type { OptionDefinition } from './definition.js';

export interface Option {
  readonly key: string;
  /** What messages call it: the first long name if there is one. */
  readonly name: string;
  /** Every spelling, with dashes, the short one first. Negations are not among them. */
  readonly names: readonly string[];
  readonly arity: Arity;
  readonly definition: OptionDefinition;
}

const LOWERCASE_WORD = /^[a-z]+$/;
const NAME = /^[^\s=-][^\s=]*$/;

/** `dryRun` and `baseURL` become `dry-run` and `base-url`. */
export function kebabCase(key: string): string {
  if (LOWERCASE_WORD.test(key)) return key;
  return key.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-').toLowerCase();
}

/** Holds its names without dashes, and joins them only for help and messages. */
export class DefinedOption implements Option {
  readonly key: string;
  readonly short: string | undefined;
  readonly long: string | undefined;
  readonly aliases: readonly string[] | undefined;
  readonly arity: Arity;
  readonly definition: OptionDefinition;

  /** @throws TypeError if the definition makes no sense. */
  constructor(key: string, definition: OptionDefinition) {
    const subject = `option ${key}`;
    checkOptionDefinition(subject, definition);
    const { type, aliases, preset } = definition;
    const keyIsShort = isLetter(key) && (definition.short ?? key) === key;
    const short = keyIsShort ? key : definition.short;
    if (short !== undefined && !(isLetter(short) && NAME.test(short))) {
      throw misuse(`the short name of ${subject}`, "one character other than '-', '=' or a space", short);
    }
    if (aliases) for (const alias of aliases) checkLongName(subject, alias);

    this.key = key;
    this.short = short;
    this.long = keyIsShort ? undefined : longNameOf(subject, key);
    this.aliases = aliases;
    this.arity = isFlag(type) ? 'none' : preset === undefined ? 'required' : 'optional';
    this.definition = definition;
    if (aliases && new Set(this.names).size < this.names.length) {
      throw misuse(`the names of ${subject}`, 'all different', this.names);
    }
  }

  get name(): string {
    return this.names.find(isLong) ?? `-${this.short}`;
  }

  get names(): string[] {
    const longs = [this.long ?? [], this.aliases ?? []].flat().map((long) => `--${long}`);
    return this.short === undefined ? longs : [`-${this.short}`, ...longs];
  }
}

function checkOptionDefinition(subject: string, definition: OptionDefinition): void {
  if (typeof definition !== 'object' || definition === null) throw misuse(subject, 'an object', definition);
  const { type, aliases, list, separator, preset } = definition;
  if (type === undefined) throw misuse(`the type of ${subject}`, 'given', type);
  checkValueDefinition(subject, definition, list);
  if (aliases !== undefined) checkStrings(`the aliases of ${subject}`, aliases);
  if (isFlag(type) && (list || preset !== undefined)) {
    throw new TypeError(`${subject} is a ${type}, so it cannot be a list or have a preset`);
  }
  if (separator !== undefined && (!list || separator === '')) {
    throw new TypeError(`the separator of ${subject} needs list: true, and cannot be empty`);
  }
  if (definition.required && definition.default !== undefined) {
    throw new TypeError(`${subject} cannot both be required and have a default`);
  }
}

function longNameOf(subject: string, key: string): string {
  if (LOWERCASE_WORD.test(key)) return key;
  checkLongName(subject, key);
  return kebabCase(key);
}

function checkLongName(subject: string, name: string): void {
  if (NAME.test(name) && name !== '__proto__') return;
  throw misuse(`a name of ${subject}`, "a word without '=' or a leading dash", name);
}

export function isFlag(type: OptionDefinition['type']): type is 'boolean' | 'count' {
  return type === 'boolean' || type === 'count';
}

function isLetter(text: string): boolean {
  return typeof text === 'string' && text.length <= 2 && letterAt(text, 0) === text;
}

export function isLong(name: string): boolean {
  return name[1] === '-';
}

/** Whether `--no-x` is worth showing, because the option may be on without having been typed. */
export function showsNegation({ definition }: Option): boolean {
  const { type, default: fallback = false, env } = definition;
  return type === 'boolean' && (fallback !== false || env !== undefined);
}
