/** The grammar of parse.ts again, for the compiler. Each type reads one part and passes on the rest. */
import type {
  ArgumentList,
  BadSpecifier,
  CustomLetter,
  Demand,
  FloatLetter,
  IntegerLetter,
  IsLiteral,
  MaxChecked,
  Meeting,
  Next,
  Numeric,
  TakeDigits,
  Unchecked,
  WithCustom,
} from '../argument-list.js';
import type { Conversions } from '../settings.js';
import type { IsPath } from './path.js';

/** A specifier asks that the value at `Path` in the first argument be a `Type`. */
interface NamedDemand<Path extends string = string, Type = unknown> {
  path: Path;
  type: Type;
}

type Flag = '-' | '+' | ' ' | '0' | '#' | '@' | "'";

type WithoutLeadingZeros<Digits extends string> = Digits extends `0${infer Rest}`
  ? WithoutLeadingZeros<Rest>
  : Digits;

/** `[position, rest]`, where the position is `''` if `Text` does not start with `n$`. */
type TakePosition<Text extends string> =
  TakeDigits<Text> extends [infer Digits extends string, `$${infer Rest}`]
    ? WithoutLeadingZeros<Digits> extends ''
      ? ['', Text]
      : [WithoutLeadingZeros<Digits>, Rest]
    : ['', Text];

/** `[position or (path), rest]`, or `false` for a malformed path. */
type TakeTarget<Text extends string> = Text extends `(${infer Path})${infer Rest}`
  ? IsPath<Path> extends true
    ? [`(${Path})`, Rest]
    : false
  : TakePosition<Text>;

/** `[the flags as a union, rest]` */
type TakeFlags<Text extends string, Flags = never> = Text extends `${infer First extends Flag}${infer Rest}`
  ? TakeFlags<Rest, Flags | First>
  : [Flags, Text];

/** `[demand, count of arguments taken in turn]` */
type Claim<Target extends string, Type, Taken extends unknown[]> = Target extends ''
  ? [Demand<`${Next<Taken>['length'] & number}`, Type>, Next<Taken>]
  : Target extends `(${infer Path})`
    ? [NamedDemand<`${Path}.`, Type>, Taken]
    : [Demand<Target, Type>, Taken];

/** `[demand of a star, taken, rest]` */
type TakeSize<Text extends string, Taken extends unknown[]> = Text extends `*${infer Rest}`
  ? [...Claim<TakePosition<Rest>[0], Numeric, Taken>, TakePosition<Rest>[1]]
  : [never, Taken, TakeDigits<Text>[1]];

type TakePrecision<Text extends string, Taken extends unknown[]> = Text extends `.${infer Rest}`
  ? TakeSize<Rest, Taken>
  : [never, Taken, Text];

type SkipLength<Text extends string, Custom> = Text extends `${CustomLetter<Custom>}${string}`
  ? Text
  : Text extends `${'hh' | 'll'}${infer Rest}`
    ? Rest
    : Text extends `${'h' | 'l' | 'L' | 'q' | 'z' | 't'}${infer Rest}`
      ? Rest
      : Text extends `j${infer Rest extends `${IntegerLetter}${string}`}`
        ? Rest
        : Text;

type Letter = IntegerLetter | FloatLetter | 'c' | 's' | 'j';

type ValueFor<Conversion> = Conversion extends 's' | 'j'
  ? unknown
  : Conversion extends 'c'
    ? Numeric | string
    : Conversion extends Letter
      ? Numeric
      : never;

/** Text has no digits to group. */
type LetterFor<Flags, Custom> =
  | CustomLetter<Custom>
  | ("'" extends Flags ? IntegerLetter | FloatLetter : Letter);

type ArgumentFor<Value, Flags> = '@' extends Flags ? Iterable<Value> : Value;

/** `[demands, taken, rest]` for the text after a `%`, or `false` if it is malformed. */
type TakeSpecifier<Text extends string, Taken extends unknown[], Custom> =
  TakeTarget<Text> extends [infer Target extends string, infer AtFlags extends string]
    ? TakeFlags<AtFlags> extends [infer Flags, infer AtWidth extends string]
      ? TakeSizes<AtWidth, Taken> extends [
          infer Stars,
          infer Now extends unknown[],
          infer AtLength extends string,
        ]
        ? SkipLength<AtLength, Custom> extends `${infer Conversion}${infer Rest}`
          ? Conversion extends LetterFor<Flags, Custom>
            ? Claim<
                Target,
                ArgumentFor<WithCustom<Conversion, ValueFor<Conversion>, Custom>, Flags>,
                Now
              > extends [infer Value, infer After]
              ? [Stars | Value, After, Rest]
              : false
            : false
          : false
        : false
      : false
    : false;

/** `[demands of stars, taken, rest]` for a width and a precision. */
type TakeSizes<Text extends string, Taken extends unknown[]> =
  TakeSize<Text, Taken> extends [infer Width, infer Now extends unknown[], infer AtPrecision extends string]
    ? TakePrecision<AtPrecision, Now> extends [infer Precision, infer After, infer Rest]
      ? [Width | Precision, After, Rest]
      : never
    : never;

type DemandsOf<
  Format extends string,
  Custom,
  Taken extends unknown[] = [],
  Seen extends unknown[] = [],
  Demands = never,
> = Format extends `${string}%${infer Text}`
  ? Seen['length'] extends MaxChecked
    ? Unchecked
    : Text extends `%${infer Rest}`
      ? DemandsOf<Rest, Custom, Taken, Next<Seen>, Demands>
      : TakeSpecifier<Text, Taken, Custom> extends [
            infer More,
            infer Now extends unknown[],
            infer Rest extends string,
          ]
        ? DemandsOf<Rest, Custom, Now, Next<Seen>, Demands | More>
        : BadSpecifier<`%${Text}`>
  : Demands;

/** Rewrites `a[0].b.` as `a.0.b.`, so that every key ends with a dot. */
type Dotted<Path> = Path extends `${infer Before}[${infer Index}]${infer After}`
  ? Dotted<`${Before}.${Index}${After}`>
  : Path;

type FirstKey<Demands> =
  Demands extends NamedDemand<infer Path>
    ? Dotted<Path> extends `${infer Key}.${string}`
      ? Key
      : never
    : never;

/** The demands on what lies under any of `Keys`. */
type Under<Demands, Keys> =
  Demands extends NamedDemand<infer Path, infer Type>
    ? Dotted<Path> extends `${infer Key}.${infer Rest}`
      ? Key extends Keys
        ? NamedDemand<Rest, Type>
        : never
      : never
    : never;

type Properties<Demands> = { readonly [Key in FirstKey<Demands>]: Shape<Under<Demands, Key>> };

/** The second member lets an object literal carry more properties; the third lets an array meet `[0]`. */
type Holder<Demands> =
  | Properties<Demands>
  | (Properties<Demands> & Readonly<Record<string, unknown>>)
  | (FirstKey<Demands> extends `${number}` ? ArrayLike<Shape<Under<Demands, string>>> : never);

type Shape<Demands> = Meeting<Extract<Demands, NamedDemand<''>>> &
  ([FirstKey<Demands>] extends [never] ? unknown : Holder<Demands>);

type ArgumentsFor<Demands> = [Extract<Demands, BadSpecifier<string>>] extends [never]
  ? Unchecked extends Demands
    ? unknown[]
    : [Extract<Demands, NamedDemand>] extends [never]
      ? ArgumentList<Demands, [unknown]>
      : [Extract<Demands, Demand>] extends [never]
        ? [values: Shape<Demands>]
        : [BadSpecifier<'named and positional arguments are mixed'>]
  : [Extract<Demands, BadSpecifier<string>>];

/**
 * The arguments that a printf format takes: a tuple for a literal, and `unknown[]` for any other string.
 * `Custom` is the type of the option `conversions`.
 */
export type PrintfArguments<Format extends string, Custom = Conversions> =
  false extends IsLiteral<Format> ? unknown[] : ArgumentsFor<DemandsOf<Format, Custom>>;
