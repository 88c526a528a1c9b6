import type { Remedy } from '@x/buffer';
import type { Tolerance } from './tolerance.js';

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
  /** It is offered as a remedy, after any other. */
  tolerance?: Tolerance | undefined;
}

/** A fault that the `lenient` option has repaired. */
export interface XmlWarning extends Position {
  readonly code: Tolerance;
  /** What was wrong and what was done, without the place. */
  readonly reason: string;
  /** `line:column: reason`. */
  readonly message: string;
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
  /** The tolerance of the `lenient` option that repairs this kind of fault, if one does. */
  declare readonly tolerance?: Tolerance;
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
    const { cause, tolerance } = details;
    const remedy = tolerance ? orTolerate(details.remedy, tolerance) : details.remedy;
    const reason = remedy ? `${problem}; ${remedy.text}` : problem;
    super(`${at.line}:${at.column}: ${reason}\n${excerpt}`, cause === undefined ? undefined : { cause });
    if (remedy) Object.assign(this, { remedy, problem });
    if (tolerance) this.tolerance = tolerance;
    this.code = code;
    this.reason = reason;
    this.line = at.line;
    this.column = at.column;
    this.offset = at.offset;
    this.excerpt = excerpt;
  }
}

function orTolerate(first: Remedy | undefined, tolerance: Tolerance): Remedy {
  // Text at the start may be all that there is, and then nothing cures it.
  const condition = tolerance === 'leading-content' ? 'if XML follows, ' : '';
  const text = `${condition}\`lenient: ['${tolerance}']\` lets it through`;
  return first ? { ...first, text: `${first.text}; ${text}` } : { action: 'set', option: 'lenient', text };
}
