/** Why a string was refused. Stringprep's profiles give only the first three; the last three are for domain names. */
export type StringPrepErrorCode =
  | 'unassigned'
  | 'prohibited'
  | 'bidi'
  | 'context'
  | 'empty'
  | 'unstable'
  | 'hyphen'
  | 'length'
  | 'punycode';

/**
 * A string that is refused. The input of a profile is often a password, so the message holds no part of it.
 * For a domain name, the message quotes the label.
 */
export class StringPrepError extends Error {
  override readonly name = 'StringPrepError';
  readonly code: StringPrepErrorCode;
  /** Where the character at fault stands in the input, in UTF-16 code units; 0 if no one character is. */
  readonly index: number;
  /**
   * The input's code point at `index`; `undefined` if there is none, and when PRECIS says `empty` or `unstable`.
   * Not enumerable, so logging the error does not show it.
   */
  declare readonly codePoint: number | undefined;
  /** For a domain name, the label at fault, once mapped and decoded. If the name is too long, all of it. */
  declare readonly label?: string;
  /** For a domain name, the rule that it breaks, by its code in UTS #46's test data, such as `V3`. */
  declare readonly rule?: string;

  constructor(code: StringPrepErrorCode, message: string, index = 0, codePoint?: number) {
    super(message);
    this.code = code;
    this.index = index;
    Object.defineProperty(this, 'codePoint', { value: codePoint });
  }
}
