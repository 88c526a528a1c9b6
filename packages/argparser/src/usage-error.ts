/** What kind of mistake a UsageError reports. */
export type UsageErrorCode =
  | 'unknown'
  | 'ambiguous'
  | 'missing-value'
  | 'unexpected-value'
  | 'invalid-value'
  | 'missing-option'
  | 'conflict'
  | 'missing-operand'
  | 'unexpected-operand'
  | 'missing-command'
  | 'unknown-command'
  | 'response-file'
  | 'help'
  | 'version';

export interface UsageErrorDetails {
  index?: number | undefined;
  file?: string | undefined;
  line?: number | undefined;
  suggestions?: readonly string[];
  cause?: unknown;
}

/**
 * A command line that the program cannot act on. The message is written for whoever typed it.
 * With the code `help` or `version` nothing is wrong: the message is the text that was asked for.
 */
export class UsageError extends Error {
  override readonly name = 'UsageError';
  readonly code: UsageErrorCode;
  /** Where in `argv` the word at fault is, or the `@file` that brought it in. */
  readonly index: number | undefined;
  /** The response file that holds the word at fault. */
  readonly file: string | undefined;
  /** The line in `file`, from 1. */
  readonly line: number | undefined;
  /** What may have been meant. */
  readonly suggestions: readonly string[];
  /** The names that lead to the command being parsed, such as `git remote add`. */
  command: string | undefined;

  constructor(code: UsageErrorCode, message: string, details: UsageErrorDetails = {}) {
    const { index, file, line, suggestions = [], cause } = details;
    const place = file === undefined ? '' : `${printable(file)}${line === undefined ? '' : `:${line}`}: `;
    super(place + message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.index = index;
    this.file = file;
    this.line = line;
    this.suggestions = suggestions;
  }
}

/** Spells out control characters, so that a terminal shows them instead of obeying them. */
export function printable(text: string): string {
  return text.replace(
    /[^ -~\xa0-\uffff]/g,
    (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

export function quote(text: string): string {
  return `'${printable(text)}'`;
}

/** `'a', 'b' or 'c'` */
export function alternatives(texts: readonly string[]): string {
  const quoted = texts.map(quote);
  return quoted.length < 2 ? quoted.join('') : `${quoted.slice(0, -1).join(', ')} or ${quoted.at(-1)}`;
}
