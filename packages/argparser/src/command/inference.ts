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

type Many = { list: true } | { variadic: true };

/** The value, or `Absent` where no default stands in. */
type Value<Definition, Absent> = Definition extends Many
  ? Item<Definition>[]
  : Definition extends { default: infer Default }
    ? Item<Definition> | (null extends Default ? null : never) | (undefined extends Default ? Absent : never)
    : Item<Definition> | Absent;

/** The `options` of a result, given their definitions. */
export type OptionValues<Options> = Flatten<{
  -readonly [Key in keyof Options]: Value<
    Options[Key],
    Options[Key] extends { required: true } | { type: 'boolean' | 'count' } ? never : undefined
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

/** A result of the nested command `Name` as its parent reports it. */
export type Nested<Name extends string, Result, Inherited> =
  Result extends Parsed<infer Path, infer Options, infer Operands>
    ? Parsed<Path extends '' ? Name : `${Name} ${Path}`, Flatten<Inherited & Options>, Operands>
    : never;

type Settable<Definition> = Definition extends Many ? readonly Item<Definition>[] : Item<Definition>;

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
