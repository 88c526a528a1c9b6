/** The types that turn the specifiers of a literal format, in either syntax, into a parameter list. */

export type Numeric = number | bigint;
export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';
export type IntegerLetter = 'd' | 'i' | 'u' | 'x' | 'X' | 'o' | 'b';
export type FloatLetter = 'e' | 'E' | 'f' | 'F' | 'g' | 'G' | 'a' | 'A';

/** A specifier asks that the argument at `Position`, in decimal digits, be a `Type`. */
export interface Demand<Position extends string = string, Type = unknown> {
  position: Position;
  type: Type;
}

/** Stands in for the arguments of a malformed format, so that the compiler's message shows `Text`. */
export interface BadSpecifier<Text extends string> {
  badSpecifier: Text;
}

/** Stands in for the demands of a format too long for the compiler to read to its end. */
export interface Unchecked {
  unchecked: true;
}

/** Specifiers and arguments are counted in tuples; checking stops here, well inside the compiler's settings. */
export type MaxChecked = 200;

export type Next<Counter extends unknown[]> = [...Counter, unknown];

/** False for `string` and for patterns such as `%${number}d`, whose records have no required key. */
export type IsLiteral<Format extends string> = Format extends unknown
  ? Record<never, never> extends Record<Format, true>
    ? false
    : true
  : never;

/** Splits `Text` into its leading digits and the rest. */
export type TakeDigits<
  Text extends string,
  Digits extends string = '',
> = Text extends `${infer First extends Digit}${infer Rest}`
  ? TakeDigits<Rest, `${Digits}${First}`>
  : [Digits, Text];

/** The type that meets all of a union of demands; `unknown` if there are none. */
export type Meeting<Demands> = (
  Demands extends { type: infer Type } ? (value: Type) => void : never
) extends (value: infer All) => void
  ? All
  : never;

/** The parameter list for a union of demands whose positions count from the length of `First`. */
export type ArgumentList<Demands, First extends unknown[], List extends unknown[] = []> = [Demands] extends [
  never,
]
  ? List
  : List['length'] extends MaxChecked
    ? [...List, ...unknown[]]
    : ArgumentList<
        Exclude<Demands, Demand<`${First['length']}`>>,
        Next<First>,
        [...List, Meeting<Extract<Demands, Demand<`${First['length']}`>>>]
      >;

/** The letters of custom conversions, if the compiler knows them. */
export type CustomLetter<Custom> = string extends keyof Custom ? never : keyof Custom & string;

/** What a conversion takes. A custom one that may return `undefined` also takes what the built-in one does. */
export type WithCustom<Letter, BuiltIn, Custom> =
  Letter extends CustomLetter<Custom>
    ? Custom[Letter] extends (value: infer Value, details: never) => infer Result
      ? Value | (undefined extends Result ? BuiltIn : never)
      : never
    : BuiltIn;
