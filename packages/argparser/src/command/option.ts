import { isArray, wrongType } from '@x/internal';
import { checkStrings } from '../check-strings.js';
import type { Arity } from '../scan/gnu-scanner.js';
import { letterAt } from '../scan/matching.js';
import type { OptionDefinition, OptionDefinitions } from './definition.js';
import { checkValueDefinition } from './value-definition.js';

export interface Option {
  readonly key: string;
  /** What messages call it: the first long name if there is one. */
  readonly name: string;
  /** Every spelling, with dashes, the short ones first. Negations are not among them. */
  readonly names: readonly string[];
  readonly arity: Arity;
  readonly definition: OptionDefinition;
  /** The `options` of the command that defines it. */
  readonly siblings: OptionDefinitions;
  /** Whether the definition is known to have no more than a built-in type, short names and text for the help. */
  readonly isBasic?: boolean;
}

const NAME = /^[^\s=-][^\s=]*$/;
const LOWERCASE_A = 0x61;
const LOWERCASE_Z = 0x7a;

/** Most names are such words. A loop tells so faster than a regular expression does. */
function isLowercaseWord(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < LOWERCASE_A || code > LOWERCASE_Z) return false;
  }
  return text !== '';
}

/**
 * Definitions come in many shapes, so asking one for each setting that it might have is slow. Most have only
 * a few settings, and one pass over their keys shows that.
 */
function isBasic(definition: OptionDefinition): boolean {
  if (!definition || Object.getPrototypeOf(definition) !== Object.prototype) return false;
  for (const key in definition) {
    if (key !== 'type' && key !== 'short' && key !== 'description' && key !== 'placeholder') return false;
  }
  const { type } = definition;
  return isFlag(type) || type === 'string' || type === 'number' || type === 'integer';
}

/** `dryRun` and `baseURL` become `dry-run` and `base-url`. */
export function kebabCase(key: string): string {
  if (isLowercaseWord(key)) return key;
  return key.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-').toLowerCase();
}

/** Holds its names without dashes, and joins them only for help and messages. */
export class DefinedOption implements Option {
  readonly key: string;
  readonly short: string | undefined;
  /** The short names after the first. */
  readonly moreShorts: readonly string[] | undefined;
  readonly long: string | undefined;
  readonly aliases: readonly string[] | undefined;
  readonly arity: Arity;
  readonly definition: OptionDefinition;
  readonly siblings: OptionDefinitions;
  readonly isBasic: boolean;

  /** @throws TypeError if the definition makes no sense. */
  constructor(key: string, siblings: OptionDefinitions) {
    const subject = `option ${key}`;
    const definition = siblings[key];
    this.isBasic = isBasic(definition);
    if (!this.isBasic) checkOptionDefinition(subject, definition);
    const { type, short: given } = definition;
    const aliases = this.isBasic ? undefined : definition.aliases;
    const first = isArray(given) ? given[0] : given;
    const moreShorts = isArray(given) && given.length > 1 ? given.slice(1) : undefined;
    const keyIsShort = isLetter(key) && ((first ?? key) === key || moreShorts?.includes(key));
    const short = keyIsShort ? (first ?? key) : first;
    if (short !== undefined) checkShortName(subject, short);
    if (moreShorts) for (const letter of moreShorts) checkShortName(subject, letter);
    if (aliases) for (const alias of aliases) checkLongName(subject, alias);

    this.key = key;
    this.short = short;
    this.moreShorts = moreShorts;
    this.long = keyIsShort ? undefined : longNameOf(subject, key);
    this.aliases = aliases;
    this.arity = isFlag(type)
      ? 'none'
      : this.isBasic || definition.preset === undefined
        ? 'required'
        : 'optional';
    this.definition = definition;
    this.siblings = siblings;
    if ((aliases ?? moreShorts) && new Set(this.names).size < this.names.length) {
      throw new TypeError(`the names of ${subject} must be all different, got ${this.names.join(', ')}`);
    }
  }

  get name(): string {
    return this.names.find(isLong) ?? `-${this.short}`;
  }

  get names(): string[] {
    const longs = [this.long ?? [], this.aliases ?? []].flat().map((long) => `--${long}`);
    return [...[this.short ?? [], this.moreShorts ?? []].flat().map((short) => `-${short}`), ...longs];
  }
}

function checkOptionDefinition(subject: string, definition: OptionDefinition): void {
  if (typeof definition !== 'object' || definition === null)
    throw wrongType(subject, 'an object', definition);
  const { type, aliases, list, separator, preset, arity, group } = definition;
  if (type === undefined) throw wrongType(`the type of ${subject}`, 'given', type);
  if (arity !== undefined) checkArity(subject, arity, definition);
  if (group !== undefined && typeof group !== 'string')
    throw wrongType(`the group of ${subject}`, 'a string', group);
  if (type === 'pairs' && list) throw new TypeError(`${subject} collects pairs, so it cannot be a list`);
  checkValueDefinition(subject, definition, list);
  if (aliases !== undefined) checkStrings(`the aliases of ${subject}`, aliases);
  if (isFlag(type) && (list || preset !== undefined)) {
    throw new TypeError(`${subject} is a ${type}, so it cannot be a list or have a preset`);
  }
  if (separator !== undefined && (!(list || type === 'pairs') || separator === '')) {
    throw new TypeError(`the separator of ${subject} needs list: true, and cannot be empty`);
  }
  if (definition.required && definition.default !== undefined) {
    throw new TypeError(`${subject} cannot both be required and have a default`);
  }
}

function checkArity(subject: string, arity: number, { type, preset, separator }: OptionDefinition): void {
  if (!Number.isInteger(arity) || arity < 1)
    throw wrongType(`the arity of ${subject}`, 'a positive integer', arity);
  if (isFlag(type) || type === 'pairs' || preset !== undefined || separator !== undefined) {
    throw new TypeError(
      `${subject} has an arity, so it cannot be a flag or pairs, or have a preset or separator`,
    );
  }
}

function checkShortName(subject: string, name: string): void {
  if (isLetter(name) && (isLowercaseWord(name) || NAME.test(name))) return;
  throw wrongType(`the short name of ${subject}`, "one character other than '-', '=' or a space", name);
}

function longNameOf(subject: string, key: string): string {
  if (isLowercaseWord(key)) return key;
  checkLongName(subject, key);
  return kebabCase(key);
}

function checkLongName(subject: string, name: string): void {
  if (NAME.test(name) && name !== '__proto__') return;
  throw wrongType(`a name of ${subject}`, "a word without '=' or a leading dash", name);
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

/** Whether the negation of `name` is worth showing, because the option may be on without having been typed. */
export function showsNegation({ definition }: Option, name: string): boolean {
  const { type, default: fallback = false, env } = definition;
  return (
    type === 'boolean' &&
    (fallback !== false || env !== undefined) &&
    isLong(name) &&
    !name.startsWith('--no-')
  );
}

/** Whether what was typed for one of two options with the same key can stand for the other. */
export function readAlike(left: OptionDefinition, right: OptionDefinition): boolean {
  return (
    left.type === right.type &&
    left.arity === right.arity &&
    !left.list === !right.list &&
    String(left.choices) === String(right.choices)
  );
}
