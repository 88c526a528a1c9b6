/** What a programmer writes to describe a command. */
import type { ResponseFileOptions } from '../response/expander.js';

export type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** The part of https://standardschema.dev that is needed here. Zod, Valibot and ArkType implement it. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
  };
}

/** How the text of an option or operand becomes its value. */
export interface ValueDefinition {
  /** A function is given the text and throws to refuse it; a schema validates the text. Default: `'string'`. */
  readonly type?: 'string' | 'number' | 'integer' | 'choice' | ((text: string) => unknown) | StandardSchema;
  /** The words that a `choice` accepts. */
  readonly choices?: readonly string[];
  /** The least `number` or `integer` accepted. */
  readonly min?: number;
  /** The greatest `number` or `integer` accepted. */
  readonly max?: number;
  /** The value when none is given. It is used as it stands, not parsed. */
  readonly default?: unknown;
  readonly description?: string;
  /** What help calls the value. */
  readonly placeholder?: string;
  /**
   * What the shell offers. A function is given what has been typed of the value, and returns candidates.
   * Default: the choices, nothing for numbers and pairs, and otherwise files.
   */
  readonly complete?:
    | 'file'
    | 'directory'
    | 'none'
    | ((partial: string) => readonly string[] | PromiseLike<readonly string[]>);
}

/** One entry of a command's `options`. */
export interface OptionDefinition extends Omit<ValueDefinition, 'type'> {
  /**
   * A `boolean` or a `count` takes no value. `pairs` collects each `key=value` in an object. A function is
   * given the text and throws to refuse it; a schema validates the text.
   */
  readonly type: NonNullable<ValueDefinition['type']> | 'boolean' | 'count' | 'pairs';
  /** One character, or an array of them, without the dash. */
  readonly short?: string | readonly string[];
  /** More long names, without the dashes. */
  readonly aliases?: readonly string[];
  /** Collects every occurrence in an array. Otherwise the last one counts. */
  readonly list?: boolean;
  /** Splits each occurrence of a list or of pairs. */
  readonly separator?: string;
  /** Makes the value optional, as in `--color[=WHEN]`: this text stands in when none is attached. */
  readonly preset?: string;
  /** How many words each occurrence takes, as in `--size 3 4`. Its value is an array of that length. */
  readonly arity?: number;
  readonly required?: boolean;
  /** The environment variable to read when the option is not on the command line. */
  readonly env?: string;
  /** Keys of options that cannot be set together with this one. */
  readonly conflicts?: readonly string[];
  /** Keys of options that must be set together with this one. */
  readonly requires?: readonly string[];
  /** Values, by key, that other options get when this one is set and they are not. */
  readonly implies?: Readonly<Record<string, unknown>>;
  /** Leaves the option out of help, completion, suggestions and abbreviations. */
  readonly hidden?: boolean;
  /** Nested commands do not inherit the option: it must stand before their name. */
  readonly local?: boolean;
  /** The heading under which help lists the option. */
  readonly group?: string;
  /** Using the option gives a warning. A string is added to it, to say what to do instead. */
  readonly deprecated?: boolean | string;
}

/** One entry of a command's `operands`. */
export interface OperandDefinition extends ValueDefinition {
  /** An operand is required unless it has this or a default. */
  readonly optional?: boolean;
  /** Collects, in an array, every word that the other operands leave. */
  readonly variadic?: boolean;
}

/** By key: `dryRun` is `--dry-run`, and a key of one character is a short option. */
export type OptionDefinitions = Readonly<Record<string, OptionDefinition>>;

/** By key, in their order on the command line. */
export type OperandDefinitions = Readonly<Record<string, OperandDefinition>>;

/** The settings of a command that have no bearing on the types of its result. */
export interface CommandDefinition {
  readonly name: string;
  /** Adds `--version`. */
  readonly version?: string;
  /** The first line also stands in the parent's list of commands. */
  readonly description?: string;
  readonly examples?: readonly { readonly command: string; readonly description?: string }[];
  /** Text for the end of the help. */
  readonly footer?: string;
  /** Other names for a nested command. */
  readonly aliases?: readonly string[];
  /** Leaves a nested command out of help, completion and suggestions. */
  readonly hidden?: boolean;
  /** Accepts any unique start of a long option. Nested commands inherit this. */
  readonly abbreviations?: boolean;
  /** Takes everything from this command's first operand onwards as operands. */
  readonly stopAtOperand?: boolean;
  /**
   * Collects in the result's `rest` the unknown options, the words that no operand takes, and all that
   * follows `--`. Nested commands inherit this.
   */
  readonly passUnknown?: boolean;
  /** The nested command that is meant when the command line names none. */
  readonly defaultCommand?: string;
  /** Replaces `@path` with the words in that file. Nested commands inherit this. */
  readonly responseFiles?: boolean | ResponseFileOptions;
}
