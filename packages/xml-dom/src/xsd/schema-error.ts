/** The kinds of fault in a schema. The guide to schemas says what each one covers. */
export type SchemaErrorCode =
  | 'syntax'
  | 'structure'
  | 'version'
  | 'load'
  | 'reference'
  | 'duplicate'
  | 'circular'
  | 'facet'
  | 'pattern'
  | 'value'
  | 'derivation'
  | 'ambiguous'
  | 'limit';

/** A place in a schema document. */
interface SchemaPlace {
  readonly location: string | undefined;
  readonly line: number;
  readonly column: number;
}

/** A schema is not valid XML Schema 1.0. The message is `location:line:column: reason`. */
export class SchemaError extends Error {
  override readonly name = 'SchemaError';
  readonly code: SchemaErrorCode;
  /** What is wrong, without the place. */
  readonly reason: string;
  /** The file that has the fault; `undefined` for an input that was given no location. */
  readonly location: string | undefined;
  /** From 1. */
  readonly line: number;
  /** From 1, in code points. */
  readonly column: number;

  constructor(code: SchemaErrorCode, reason: string, at: SchemaPlace, options?: { cause: unknown }) {
    super(`${at.location === undefined ? '' : `${at.location}:`}${at.line}:${at.column}: ${reason}`, options);
    this.code = code;
    this.reason = reason;
    this.location = at.location;
    this.line = at.line;
    this.column = at.column;
  }
}

/** Throws a SchemaError at a place that the caller knows. */
export type Fail = (code: SchemaErrorCode, reason: string) => never;
