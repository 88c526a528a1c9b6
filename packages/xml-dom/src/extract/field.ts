import { checkFunction, INSPECT, isObject, isThenable, messageOf, shownAs, wrongType } from '@x/internal';
import { Misfit } from './misfit.js';
import type { Run } from './run.js';
import type { SchemaIssue, StandardSchema } from './standard-schema.js';

/** What a reader gives, if it was told to, when its path finds nothing. */
export const ABSENT: unique symbol = Symbol('absent');

/** Reads a field's value from a node. */
export type Reader<Value> = (node: number) => Value | typeof ABSENT;

/** Makes a field's reader for one run. Unless `mayBeAbsent`, finding nothing throws. */
export type Binder<Value> = (run: Run, mayBeAbsent: boolean) => Reader<Value>;

/** The type of what a field gives: `Infer<typeof Feed>`. */
export type Infer<Described extends Field<unknown>> = Described extends Field<infer Value> ? Value : never;

/** Where a value is in the XML, and how to read it. A field never changes: each method gives a new one. */
export class Field<out Value> {
  /** @internal */
  readonly bind: Binder<Value>;
  readonly #description: string;

  /** @internal */
  constructor(description: string, bind: Binder<Value>) {
    this.#description = description;
    this.bind = bind;
  }

  /** Gives `undefined` if the path finds nothing. What it does find must still fit. */
  optional(): Field<Value | undefined> {
    return this.#orElse('optional()', undefined);
  }

  /** Gives `value`, itself and not a copy, if the path finds nothing or the field gives `undefined`. */
  default(value: Exclude<Value, undefined>): Field<Exclude<Value, undefined>>;
  default<Default>(value: Default): Field<Exclude<Value, undefined> | Default>;
  default(value: unknown): Field<unknown> {
    return this.#orElse('default(…)', value);
  }

  /** Passes the value through a function. What that throws is the `cause` of an ExtractError. */
  map<Mapped>(convert: (value: Value) => Mapped): Field<Mapped> {
    checkFunction('the argument of map', convert);
    return this.#then('map(…)', (value, run) => {
      try {
        return convert(value);
      } catch (cause) {
        throw new Misfit('rejected', messageOf(cause), run.tree.rowOfNode(run.place), { cause });
      }
    });
  }

  /**
   * Validates the value with a Standard Schema, such as Zod's or Valibot's, and gives the schema's output.
   * The first issue is the reason of an ExtractError, whose `cause` is the array of them all.
   */
  check<Output>(schema: StandardSchema<Output>): Field<Output> {
    if (!((isObject(schema) || typeof schema === 'function') && '~standard' in schema))
      throw wrongType('the argument of check', 'a Standard Schema', schema);
    return this.#then('check(…)', (value, run) => {
      const result = schema['~standard'].validate(value);
      if (isThenable(result)) {
        // Nobody will wait for it, and its failure must not end the process.
        result.then(undefined, () => {});
        throw new TypeError('check needs a synchronous schema, but this one gave a promise');
      }
      if (result.issues) throw rejection(result.issues, run.tree.rowOfNode(run.place));
      return result.value;
    });
  }

  /** @internal */
  [INSPECT](): object {
    return shownAs('Field', { reads: this.#description });
  }

  #orElse<Other>(method: string, other: Other): Field<Value | Other> {
    return new Field(`${this.#description}.${method}`, (run) => {
      const read = this.bind(run, true);
      return (node) => {
        const value = read(node);
        if (value === ABSENT) run.place = node;
        return value === ABSENT || value === undefined ? other : value;
      };
    });
  }

  #then<Next>(method: string, next: (value: Value, run: Run) => Next): Field<Next> {
    return new Field(`${this.#description}.${method}`, (run, mayBeAbsent) => {
      const read = this.bind(run, mayBeAbsent);
      return (node) => {
        const value = read(node);
        if (value === ABSENT) return ABSENT;
        const result = next(value, run);
        run.checkUnchanged();
        return result;
      };
    });
  }
}

function rejection(issues: readonly SchemaIssue[], row: number): Misfit {
  const { message = 'the schema refuses the value', path = [] } = issues.at(0) ?? {};
  const misfit = new Misfit('rejected', message, row, { cause: issues });
  for (const segment of path.toReversed()) misfit.keys.push(isObject(segment) ? segment.key : segment);
  return misfit;
}

export function checkField<Value>(name: string, field: Field<Value>): Field<Value> {
  if (field instanceof Field) return field;
  throw wrongType(name, "a field, such as string('title')", field);
}

/** The reader of a field that must give a value. */
export function bindRequired<Value>(field: Field<Value>, run: Run): (node: number) => Value {
  // It throws in place of giving ABSENT.
  return field.bind(run, false) as (node: number) => Value;
}
