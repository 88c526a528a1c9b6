import type { Position } from '../syntax/xml-error.js';

/**
 * `missing`: a path found nothing. `invalid`: the text does not spell the field's type, or does not fit it.
 * `rejected`: `map` threw, or `check` found an issue. `limit`: `lazy` fields nest too deep.
 */
export type ExtractErrorCode = 'missing' | 'invalid' | 'rejected' | 'limit';

/** The XML does not fit a field. The message is `line:column: field: reason`. */
export class ExtractError extends Error {
  override readonly name = 'ExtractError';
  readonly code: ExtractErrorCode;
  /** The way to the value within the result, such as `items[3].size`; `''` for the result itself. */
  readonly field: string;
  /** What is wrong, without the field and the place. */
  readonly reason: string;
  /** Of the node that was read or, if none was found, searched; `undefined` if that was made by an edit. */
  readonly line: number | undefined;
  readonly column: number | undefined;
  readonly offset: number | undefined;

  constructor(
    code: ExtractErrorCode,
    field: string,
    reason: string,
    at: Position | undefined,
    options?: { cause?: unknown },
  ) {
    super(`${at ? `${at.line}:${at.column}: ` : ''}${field ? `${field}: ` : ''}${reason}`, options);
    this.code = code;
    this.field = field;
    this.reason = reason;
    this.line = at?.line;
    this.column = at?.column;
    this.offset = at?.offset;
  }
}
