import { checkStrings, misuse } from '../misuse.js';
import type { Arity } from '../scan/gnu-scanner.js';
import { letterAt } from '../scan/matching.js';
import { checkValueDefinition } from './convert.js';
import type { OptionDefinition } from './definition.js';

export interface Option {
  readonly key: string;
  /** What messages call it: the first long name if there is one. */
  readonly name: string;
  /** Every spelling, with dashes, the short ones first. Negations are not among them. */
  readonly names: readonly string[];
  readonly arity: Arity;
  readonly definition: OptionDefinition;
}

const LONG_NAME = /^[^\s=-][^\s=]*$/;

/** `dryRun` and `baseURL` become `dry-run` and `base-url`. */
export function kebabCase(key: string): string {
  if (key === key.toLowerCase()) return key;
  return key.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-').toLowerCase();
}

/** @throws TypeError if the definition makes no sense. */
export function defineOption(key: string, definition: OptionDefinition): Option {
  const subject = `option ${key}`;
  if (typeof definition !== 'object' || definition === null) throw misuse(subject, 'an object', definition);
  const { type, short, aliases, list, separator, preset } = definition;
  if (type === undefined) throw misuse(`the type of ${subject}`, 'given', type);
  checkValueDefinition(subject, definition, list);

  const isFlag = type === 'boolean' || type === 'count';
  if (isFlag && (list || preset !== undefined)) {
    throw new TypeError(`${subject} is a ${type}, so it cannot be a list or have a preset`);
  }
  if (separator !== undefined && (!list || separator === '')) {
    throw new TypeError(`the separator of ${subject} needs list: true, and cannot be empty`);
  }
  if (definition.required && definition.default !== undefined) {
    throw new TypeError(`${subject} cannot both be required and have a default`);
  }

  const names: string[] = [];
  if (short !== undefined && short !== key) names.push(shortName(subject, short));
  names.push(isLetter(key) ? shortName(subject, key) : longName(subject, kebabCase(key)));
  if (aliases !== undefined) {
    checkStrings(`the aliases of ${subject}`, aliases);
    for (const alias of aliases) names.push(longName(subject, alias));
  }
  const valueArity = preset === undefined ? 'required' : 'optional';
  return {
    key,
    name: names.find(isLong) ?? names[0],
    names,
    arity: isFlag ? 'none' : valueArity,
    definition,
  };
}

export function isLong(name: string): boolean {
  return name[1] === '-';
}

function isLetter(text: string): boolean {
  return typeof text === 'string' && letterAt(text, 0) === text;
}

function shortName(subject: string, letter: string): string {
  if (isLetter(letter) && LONG_NAME.test(letter)) return `-${letter}`;
  throw misuse(`the short name of ${subject}`, "one character other than '-', '=' or a space", letter);
}

function longName(subject: string, name: string): string {
  if (LONG_NAME.test(name) && name !== '__proto__') return `--${name}`;
  throw misuse(`a name of ${subject}`, "a word without '=' or a leading dash", name);
}

/** Whether `--no-x` is worth showing, because the option may be on without having been typed. */
export function showsNegation({ definition }: Option): boolean {
  const { type, default: fallback = false, env } = definition;
  return type === 'boolean' && (fallback !== false || env !== undefined);
}
