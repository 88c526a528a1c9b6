/** The grammar of parse.ts again, for the compiler. */
import type {
  ArgumentList,
  BadSpecifier,
  CustomLetter,
  Demand,
  Digit,
  FloatLetter,
  IntegerLetter,
  IsLiteral,
  MaxChecked,
  Next,
  Numeric,
  TakeDigits,
  Unchecked,
  WithCustom,
} from '../argument-list.js';
import type { Conversions } from '../settings.js';

/** A value, or collections of such values. A string is iterable, but is not a collection. */
type Each<Value> =
  | Value
  | (object & Iterable<Each<Value>>)
  | ReadonlyMap<unknown, Each<Value>>
  | { readonly [key: string]: Each<Value> };

type Skip<Text extends string, Characters> = Text extends `${infer First}${infer Rest}`
  ? First extends Characters
    ? Skip<Rest, Characters>
    : Text
  : Text;

type SkipMinus<Text extends string> = Text extends `-${infer Rest}` ? Rest : Text;

/** The text after `,width` or `.max`; unchanged if there is none, or it has no digits. */
type SkipSize<Text extends string> = Text extends `${',' | '.'}${infer Rest}`
  ? SkipMinus<Skip<Rest, ' '>> extends `${Digit}${infer After}`
    ? Skip<Skip<After, Digit>, ' '>
    : Text
  : Text;

/** What a built-in conversion takes, outside any collection. */
type BuiltInValue<Letter> = Letter extends IntegerLetter | FloatLetter
  ? Numeric
  : Letter extends 'c'
    ? Numeric | string
    : Letter extends 's' | 'j'
      ? unknown
      : never;

/** Whether a letter may have these flags, and this text after its digits. */
type IsStyle<Letter, Flags extends string, End, Custom> = End extends '.'
  ? Letter extends FloatLetter
    ? true
    : false
  : End extends ''
    ? Letter extends IntegerLetter | FloatLetter | CustomLetter<Custom>
      ? true
      : Letter extends 'c' | 's' | 'j'
        ? Flags extends `${string}'${string}`
          ? false
          : true
        : false
    : false;

/** `[the type that a :format takes]`, or `false` if it is malformed. */
type ValueFor<Style extends string, Custom> = Style extends '' | ':'
  ? [unknown]
  : Style extends `:${infer Letter}${infer Rest}`
    ? IsStyle<Letter, Rest, Skip<Skip<Rest, '#' | '+' | ' ' | "'">, Digit>, Custom> extends true
      ? [Each<WithCustom<Letter, BuiltInValue<Letter>, Custom>>]
      : false
    : false;

/** A counter at the index written, or at `MaxChecked` if that is lower. */
type CountTo<
  Digits extends string,
  Counter extends unknown[] = [],
> = Digits extends `0${infer Rest extends `${Digit}${string}`}`
  ? CountTo<Rest>
  : `${Counter['length']}` extends Digits | `${MaxChecked}`
    ? Counter
    : CountTo<Digits, Next<Counter>>;

/** `[counter at its argument, type]` for the text between two braces, or `false` if it is malformed. */
type ReadField<Text extends string, Following extends unknown[], Custom> =
  TakeDigits<Text> extends [infer Index extends string, infer Rest extends string]
    ? ValueFor<SkipSize<Skip<Rest, ' '>>, Custom> extends [infer Type]
      ? [Index extends '' ? Following : CountTo<Index>, Type]
      : false
    : false;

type DemandsOf<
  Format extends string,
  Custom,
  Following extends unknown[] = [],
  Seen extends unknown[] = [],
  Demands = never,
> = Format extends `${string}{${infer Text}`
  ? Seen['length'] extends MaxChecked
    ? Unchecked
    : Text extends `{${infer Rest}`
      ? DemandsOf<Rest, Custom, Following, Next<Seen>, Demands>
      : Text extends `${infer Inside}}${infer Rest}`
        ? ReadField<Inside, Following, Custom> extends [infer At extends unknown[], infer Type]
          ? DemandsOf<Rest, Custom, Next<At>, Next<Seen>, Demands | Demand<`${At['length']}`, Type>>
          : BadSpecifier<`{${Inside}}`>
        : BadSpecifier<`{${Text}`>
  : Demands;

type ArgumentsFor<Demands> = [Extract<Demands, BadSpecifier<string>>] extends [never]
  ? Unchecked extends Demands
    ? unknown[]
    : ArgumentList<Demands, []>
  : [Extract<Demands, BadSpecifier<string>>];

/**
 * The arguments that a brace format takes: a tuple for a literal, and `unknown[]` for any other string.
 * `Custom` is the type of the option `conversions`.
 */
export type LayoutArguments<Format extends string, Custom = Conversions> =
  false extends IsLiteral<Format> ? unknown[] : ArgumentsFor<DemandsOf<Format, Custom>>;

/** The type with each interface in it written out, because only then does it meet an index signature. */
type WrittenOut<Value> = Value extends string | ((...args: never[]) => unknown)
  ? Value
  : Value extends ReadonlyMap<unknown, infer Item>
    ? ReadonlyMap<unknown, WrittenOut<Item>>
    : Value extends Iterable<infer Item>
      ? Iterable<WrittenOut<Item>>
      : { [Key in keyof Value]: WrittenOut<Value[Key]> };

/** `unknown` if the arguments fit the format once their interfaces are written out, and otherwise `never`. */
export type FittingLayout<Format extends string, Args extends unknown[], Custom = Conversions> =
  {
    [Position in keyof Args]: WrittenOut<Args[Position]>;
  } extends LayoutArguments<Format, Custom>
    ? unknown
    : never;
