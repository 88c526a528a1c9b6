/** The grammar of a name such as `users[0].name`, for the compiler. It cannot judge characters beyond ASCII. */
import type { Digit, TakeDigits } from '../argument-list.js';

type CharactersOf<Text extends string, Found = never> = Text extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Found | First>
  : Found;

type Punctuation = CharactersOf<' \t\n\r!"#%&\'()*+,-/:;<=>?@[\\]^`{|}~'>;

type IsIdentifier<Text extends string> = Text extends
  | ''
  | `${Digit}${string}`
  | `${string}${Punctuation}${string}`
  ? false
  : true;

/** Whether `Text` is any number of indexes, as in `[0][12]`. */
type AreIndexes<Text extends string> = Text extends `[${infer Index}]${infer Rest}`
  ? TakeDigits<Index> extends [`${Digit}${string}`, '']
    ? AreIndexes<Rest>
    : false
  : Text extends ''
    ? true
    : false;

type IsStep<Text extends string> = Text extends `${infer Name}[${infer Indexes}`
  ? IsIdentifier<Name> | AreIndexes<`[${Indexes}`>
  : IsIdentifier<Text>;

/** `true` alone if every step is well formed. */
export type IsPath<Text extends string> = Text extends `${infer Step}.${infer Rest}`
  ? IsStep<Step> | IsPath<Rest>
  : IsStep<Text>;
