import { IOError, type IOErrorCode, type IOErrorDetails, type Remedy } from '@x/buffer';

export const SET_ENCODING: Remedy = {
  action: 'set',
  option: 'encoding',
  text: 'if the input is in another encoding, set the encoding option',
};

/** An IOError that can say more about the place than a byte offset does. */
export class DataError extends IOError {
  override readonly name: string = 'DataError';
  /** In text: the line, counted from 1. */
  declare readonly line?: number;
  /** In a codec's value: the path to the field, such as `items[2].name`. In CSV: the column. */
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
