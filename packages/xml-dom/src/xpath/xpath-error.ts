import type { Remedy } from '@x/buffer';
import { utf8Bytes } from '@x/internal';
import { excerptAt } from '../syntax/excerpt.js';

/** What is wrong with an expression, or with what it was given. */
export type XPathErrorCode =
  | 'syntax'
  | 'type'
  | 'argument-count'
  | 'unknown-function'
  | 'unknown-variable'
  | 'unknown-prefix'
  | 'limit';

/** An expression is wrong, or cannot be evaluated. The message gives the place and the reason, then the excerpt. */
export class XPathError extends Error {
  override readonly name = 'XPathError';
  readonly code: XPathErrorCode;
  /** What is wrong, without the place. */
  readonly reason: string;
  /** The option that would cure it, if one would. */
  declare readonly remedy?: Remedy;
  /** With a `remedy`: the reason without the advice. */
  declare readonly problem?: string;
  readonly expression: string;
  /** The index of the fault in `expression`. */
  readonly offset: number;
  /** Two lines: the expression around the fault, and a caret under it. */
  readonly excerpt: string;

  constructor(
    code: XPathErrorCode,
    problem: string,
    expression: string,
    offset: number,
    options: { cause?: unknown; remedy?: Remedy | undefined } = {},
  ) {
    const { remedy } = options;
    const reason = remedy ? `${problem}; ${remedy.text}` : problem;
    const before = expression.slice(0, offset);
    const excerpt = excerptAt(utf8Bytes(expression), utf8Bytes(before).length);
    super(`XPath, character ${Array.from(before).length + 1}: ${reason}\n${excerpt}`, options);
    if (remedy) Object.assign(this, { remedy, problem });
    this.code = code;
    this.reason = reason;
    this.expression = expression;
    this.offset = offset;
    this.excerpt = excerpt;
  }
}
