/** The types of a result, worked out from a definition. */
import type { OperandDefinition, OptionDefinition, StandardSchema } from './definition.js';

/** What a command line says. */
export interface Parsed<
  Path extends string = string,
  Options = Record<string, unknown>,
  Operands = Record<string, unknown>,
> {
  /** The nested command chosen, such as `'remote add'`, or `''` for none. */
  command: Path;
  options: Options;
  operands: Operands;
}

/** Where the value of an option came from. An option that has no value at all counts as `default`. */
export type OptionSource = 'argument' | 'environment' | 'implied' | 'default';

/** What `parse` returns and a handler is given. */
export interface ParseResult<
  Path extends string = string,
  Options = Record<string, unknown>,
  Operands = Record<string, unknown>,
> extends Parsed<Path, Options, Operands> {
  /** By option. It is not enumerable, so printing or comparing a result leaves it out. */
  sources: { [Key in keyof Options]: OptionSource };
}

/** What `passUnknown` adds to a result. */
export interface Rest {
  /** The words that the command did not take, in order. */
  rest: string[];
}

/** Shows an intersection or a mapped type as one plain object in editors. */
type Flatten<Type> = { [Key in keyof Type]: Type[Key] } & {};

type Item<Definition> = Definition extends { type: StandardSchema<infer Output> }
  ? Output
  : Definition extends { type: (text: string) => infer Output }
    ? Awaited<Output>
    : Definition extends { type: 'number' | 'integer' | 'count' }
      ? number
      : Definition extends { type: 'boolean' }
        ? boolean
        : Definition extends { type: 'choice'; choices: readonly (infer Choice)[] }
          ? Choice
          : string;

type Tuple<Type, Length extends number, Built extends Type[] = []> = number extends Length
  ? Type[]
  : Built['length'] extends Length
    ? Built
    : Built['length'] extends 16
      ? Type[]
      : Tuple<Type, Length, [...Built, Type]>;

/** The value of one occurrence. */
type Use<Definition> = Definition extends { arity: infer Length extends number }
  ? Tuple<Item<Definition>, Length>
  : Definition extends { type: 'pairs' }
    ? Record<string, string>
    : Item<Definition>;

type Many = { list: true } | { variadic: true };

/** The value, or `Absent` where no default stands in. */
type Value<Definition, Absent> = Definition extends Many
  ? Use<Definition>[]
  : Definition extends { default: infer Default }
    ? Use<Definition> | (null extends Default ? null : never) | (undefined extends Default ? Absent : never)
    : Use<Definition> | Absent;

/** The `options` of a result, given their definitions. */
export type OptionValues<Options> = Flatten<{
  -readonly [Key in keyof Options]: Value<
    Options[Key],
    Options[Key] extends { required: true } | { type: 'boolean' | 'count' | 'pairs' } ? never : undefined
  >;
}>;

/** The `operands` of a result, given their definitions. */
export type OperandValues<Operands> = Flatten<{
  -readonly [Key in keyof Operands]: Value<Operands[Key], MayBeLeftOut<Operands[Key]>>;
}>;

type MayBeLeftOut<Operand> = Operand extends { optional: false }
  ? never
  : keyof Operand & ('optional' | 'default') extends never
    ? never
    : undefined;

/** A required option that is local need not be given when a nested command is chosen. */
export type HandedDown<Options> = {
  [Key in keyof Options]: Options[Key] extends { local: true }
    ? Omit<Options[Key], 'required'>
    : Options[Key];
};

/** A result of the nested command `Name` as its parent reports it. */
export type Nested<Name extends string, Result, Inherited> =
  Result extends Parsed<infer Path, infer Options, infer Operands>
    ? ParseResult<
        Path extends '' ? Name : `${Name} ${Path}`,
        Flatten<Omit<Inherited, keyof Options> & Options>,
        Operands
      > &
        (Result extends Rest ? Rest : unknown)
    : never;

type Settable<Definition> = Definition extends Many ? readonly Written<Definition>[] : Written<Definition>;

type Written<Definition> = Definition extends { arity: number } ? Readonly<Use<Definition>> : Use<Definition>;

/** These two are never met: they are there to be named in the compiler's message. */
interface Expected<Type> {
  expected: Type;
}

interface UnknownKey<Key> {
  unknownKey: Key;
}

/**
 * Rules are intersected with the definition, where `'1' & number` would turn all of it into `never`, and the
 * message with it. A primitive that does not fit therefore meets an object type instead.
 */
type Demand<Actual, Wanted> = [Actual] extends [Wanted | object] ? Wanted : Expected<Wanted>;

type ImpliedRules<Implied, Siblings> = {
  [Key in keyof Implied]: Key extends keyof Siblings
    ? Demand<Implied[Key], Settable<Siblings[Key]>>
    : UnknownKey<Key>;
};

/** What one definition must also satisfy: a default of its own type, keys that exist, no misspelt setting. */
type Rules<Definition, Known, Siblings> = {
  [Setting in keyof Definition]: Setting extends 'default'
    ? Demand<Definition[Setting], Settable<Definition> | (Definition extends Many ? never : null) | undefined>
    : Setting extends keyof Known
      ? Setting extends 'conflicts' | 'requires'
        ? readonly (keyof Siblings)[]
        : Setting extends 'implies'
          ? ImpliedRules<Definition[Setting], Siblings>
          : unknown
      : UnknownKey<Setting>;
};

export type OptionRules<Options> = { [Key in keyof Options]: Rules<Options[Key], OptionDefinition, Options> };

export type OperandRules<Operands> = { [Key in keyof Operands]: Rules<Operands[Key], OperandDefinition, {}> };
