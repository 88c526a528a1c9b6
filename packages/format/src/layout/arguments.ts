/** The grammar of parse.ts again, for the compiler. */
import type {
  ArgumentList,
  BadSpecifier,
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
} from '../argument-list.js';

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

/** `[the type that a :format takes]`, or `false` if it is malformed. */
type ValueFor<Style extends string> = Style extends '' | ':'
  ? [unknown]
  : Style extends `:${infer Letter}${infer Rest}`
    ? `${Letter}${Skip<Skip<Rest, '#' | '+' | ' '>, Digit>}` extends infer Bare
      ? Bare extends IntegerLetter | FloatLetter | `${FloatLetter}.`
        ? [Each<Numeric>]
        : Bare extends 'c'
          ? [Each<Numeric | string>]
          : Bare extends 's' | 'j'
            ? [unknown]
            : false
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
type ReadField<Text extends string, Following extends unknown[]> =
  TakeDigits<Text> extends [infer Index extends string, infer Rest extends string]
    ? ValueFor<SkipSize<Skip<Rest, ' '>>> extends [infer Type]
      ? [Index extends '' ? Following : CountTo<Index>, Type]
      : false
    : false;

type DemandsOf<
  Format extends string,
  Following extends unknown[] = [],
  Seen extends unknown[] = [],
  Demands = never,
> = Format extends `${string}{${infer Text}`
  ? Seen['length'] extends MaxChecked
    ? Unchecked
    : Text extends `{${infer Rest}`
      ? DemandsOf<Rest, Following, Next<Seen>, Demands>
      : Text extends `${infer Inside}}${infer Rest}`
        ? ReadField<Inside, Following> extends [infer At extends unknown[], infer Type]
          ? DemandsOf<Rest, Next<At>, Next<Seen>, Demands | Demand<`${At['length']}`, Type>>
          : BadSpecifier<`{${Inside}}`>
        : BadSpecifier<`{${Text}`>
  : Demands;

type ArgumentsFor<Demands> = [Extract<Demands, BadSpecifier<string>>] extends [never]
  ? Unchecked extends Demands
    ? unknown[]
    : ArgumentList<Demands, []>
  : [Extract<Demands, BadSpecifier<string>>];

/** The arguments that a brace format takes: a tuple for a literal, and `unknown[]` for any other string. */
export type LayoutArguments<Format extends string> =
  false extends IsLiteral<Format> ? unknown[] : ArgumentsFor<DemandsOf<Format>>;
