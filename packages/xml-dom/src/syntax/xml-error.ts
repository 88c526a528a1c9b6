/** A place in a document. */
export interface Position {
  /** From 1. LF, CRLF and CR each end a line. */
  readonly line: number;
  /** From 1, in code points. */
  readonly column: number;
  /** From 0, in bytes of the document as UTF-8. For a UTF-8 file that is the offset in the file. */
  readonly offset: number;
}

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

/** The input is not well-formed XML, or passes a limit. The message is `line:column: reason`, then the excerpt. */
export class XmlError extends Error implements Position {
  override readonly name = 'XmlError';
  readonly code: XmlErrorCode;
  /** What is wrong, without the place. */
  readonly reason: string;
  readonly line: number;
  readonly column: number;
  readonly offset: number;
  /** Two lines: the source around the fault, and a caret under it. */
  readonly excerpt: string;

  constructor(code: XmlErrorCode, reason: string, at: Position, excerpt: string, options?: ErrorOptions) {
    super(`${at.line}:${at.column}: ${reason}\n${excerpt}`, options);
    this.code = code;
    this.reason = reason;
    this.line = at.line;
    this.column = at.column;
    this.offset = at.offset;
    this.excerpt = excerpt;
  }
}
