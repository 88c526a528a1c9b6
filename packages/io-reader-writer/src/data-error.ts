import { IOError, type IOErrorCode, type IOErrorDetails } from '@x/buffer';

/** An IOError that can say more about the place than a byte offset does. */
export class DataError extends IOError {
  override readonly name: string = 'DataError';
  /** In text: the line, counted from 1. */
  declare readonly line?: number;
  /** In a codec's value: the path to the field, such as `items[2].name`. */
  declare readonly field?: string;

  constructor(
    code: IOErrorCode,
    message: string,
    details: IOErrorDetails & { line?: number | undefined; field?: string | undefined } = {},
  ) {
    const { line, field, ...rest } = details;
    super(code, message, rest);
    if (line !== undefined) this.line = line;
    if (field !== undefined) this.field = field;
  }
}
