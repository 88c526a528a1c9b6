import type { Remedy } from '@x/buffer';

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

export interface FaultDetails {
  readonly cause?: unknown;
  readonly remedy?: Remedy | undefined;
}

/** A schema is not valid XML Schema 1.0. The message is `location:line:column: reason`. */
export class SchemaError extends Error {
  override readonly name = 'SchemaError';
  readonly code: SchemaErrorCode;
  /** What is wrong, without the place. */
  readonly reason: string;
  /** The reason without its remedy. */
  readonly problem: string;
  /** The option that would cure it, if there is one. */
  readonly remedy: Remedy | undefined;
  /** The file that has the fault; `undefined` for an input that was given no location. */
  readonly location: string | undefined;
  /** From 1. */
  readonly line: number;
  /** From 1, in code points. */
  readonly column: number;

  constructor(code: SchemaErrorCode, problem: string, at: SchemaPlace, options: FaultDetails = {}) {
    const reason = options.remedy ? `${problem}; ${options.remedy.text}` : problem;
    super(`${at.location === undefined ? '' : `${at.location}:`}${at.line}:${at.column}: ${reason}`, options);
    this.code = code;
    this.reason = reason;
    this.problem = problem;
    this.remedy = options.remedy;
    this.location = at.location;
    this.line = at.line;
    this.column = at.column;
  }
}

/** Throws a SchemaError at a place that the caller knows. */
export type Fail = (code: SchemaErrorCode, problem: string, details?: FaultDetails) => never;

export function raising(limit: 'maxNesting' | 'maxParticles'): FaultDetails {
  const option = `limits.${limit}`;
  return { remedy: { action: 'raise', option, text: `raise ${option}` } };
}
