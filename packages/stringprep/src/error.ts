/** Why a string was refused. The last three come from PRECIS only. */
export type StringPrepErrorCode = 'unassigned' | 'prohibited' | 'bidi' | 'context' | 'empty' | 'unstable';

/** A string that a profile refuses. The input is often a password, so the message holds no part of it. */
export class StringPrepError extends Error {
  override readonly name = 'StringPrepError';
  readonly code: StringPrepErrorCode;
  /** Where the character at fault stands in the input, in UTF-16 code units; 0 if no one character is. */
  readonly index: number;
  /**
   * The input's code point at `index`; `undefined` for `empty` and `unstable`.
   * Not enumerable, so logging the error does not show it.
   */
  declare readonly codePoint: number | undefined;

  constructor(code: StringPrepErrorCode, message: string, index = 0, codePoint?: number) {
    super(message);
    this.code = code;
    this.index = index;
    Object.defineProperty(this, 'codePoint', { value: codePoint });
  }
}
