import type { Remedy } from '@x/buffer';

/** A place in a document. */
export interface Position {
  /** From 1. LF, CRLF and CR each end a line. */
  readonly line: number;
  /** From 1, in code points. */
  readonly column: number;
  /** From 0, in bytes of the document as UTF-8. For a UTF-8 file that is the offset in the file. */
  readonly offset: number;
}

/** What kind of fault an XmlError reports. */
export type XmlErrorCode =
  | 'syntax'
  | 'truncated'
  | 'mismatched-tag'
  | 'duplicate-attribute'
  | 'character'
  | 'entity'
  | 'namespace'
  | 'encoding'
  | 'limit';

/** What an XmlError may carry beside its place. */
export interface XmlErrorDetails {
  cause?: unknown;
  /** Its text is added to the reason. */
  remedy?: Remedy | undefined;
}

/** The input is not well-formed XML, or passes a limit. The message is `line:column: reason`, then the excerpt. */
export class XmlError extends Error implements Position {
  override readonly name = 'XmlError';
  readonly code: XmlErrorCode;
  /** What is wrong, without the place. */
  readonly reason: string;
  /** The option or package that would cure it, if one would. */
  declare readonly remedy?: Remedy;
  /** With a `remedy`: the reason without the advice. */
  declare readonly problem?: string;
  readonly line: number;
  readonly column: number;
  readonly offset: number;
  /** Two lines: the source around the fault, and a caret under it. */
  readonly excerpt: string;

  constructor(
    code: XmlErrorCode,
    problem: string,
    at: Position,
    excerpt: string,
    details: XmlErrorDetails = {},
  ) {
    const { cause, remedy } = details;
    const reason = remedy ? `${problem}; ${remedy.text}` : problem;
    super(`${at.line}:${at.column}: ${reason}\n${excerpt}`, cause === undefined ? undefined : { cause });
    if (remedy) Object.assign(this, { remedy, problem });
    this.code = code;
    this.reason = reason;
    this.line = at.line;
    this.column = at.column;
    this.offset = at.offset;
    this.excerpt = excerpt;
  }
}
