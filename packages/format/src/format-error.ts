/** What is at fault: the format, the number of arguments, one argument, or a size beyond a limit. */
export type FormatErrorCode = 'bad-specifier' | 'missing-argument' | 'bad-argument' | 'limit';

/** A format string is malformed, or its arguments do not fit it. */
export class FormatError extends Error {
  override readonly name = 'FormatError';
  readonly code: FormatErrorCode;
  /** Where the specifier's `%` or `{` stands in the format string, in UTF-16 code units from 0. */
  readonly index: number;
  /** Which argument after the format is missing or at fault, from 0; `undefined` if the format is. */
  readonly argument: number | undefined;

  constructor(
    code: FormatErrorCode,
    message: string,
    details: { index: number; argument?: number | undefined; cause?: unknown },
  ) {
    super(message, 'cause' in details ? { cause: details.cause } : undefined);
    this.code = code;
    this.index = details.index;
    this.argument = details.argument;
  }
}
