import { isObject } from '@x/internal';
import type { Remedy } from './remedy.js';

/**
 * - `eof`: the input ended before the bytes wanted.
 * - `overflow`: the bytes do not fit, or pass a `max…` limit.
 * - `closed`: used after `close()`.
 * - `broken-pipe`: the reader at the other end has gone.
 * - `timeout`: a wait took too long. The call can be repeated.
 * - `encoding`: malformed text, or a character that the encoding lacks.
 * - `corrupt`: the data breaks its format.
 * - `unsupported`: this conduit, buffer or platform cannot do that.
 * - `system`: the operating system refused; see `systemCode`.
 */
export type IOErrorCode =
  | 'eof'
  | 'overflow'
  | 'closed'
  | 'broken-pipe'
  | 'timeout'
  | 'encoding'
  | 'corrupt'
  | 'unsupported'
  | 'system';

/** The facts that an IOError carries beside its code. */
export interface IOErrorDetails {
  /** Where it happened, in bytes from the start of the input. */
  offset?: number | undefined;
  /** Where it happened in a string being encoded, in UTF-16 code units. */
  index?: number | undefined;
  /** How many bytes the failed call needed. */
  wanted?: number | undefined;
  /** The file concerned. */
  path?: string | undefined;
  /** The operating system's name for the failure, such as `ENOENT`. */
  systemCode?: string | undefined;
  /** Its text is added to the message. */
  remedy?: Remedy | undefined;
  cause?: unknown;
}

/** Every copy of the class gives this to its errors. The build of `@x/xml-dom` for Node has a copy. */
const BRAND = /* @__PURE__ */ Symbol.for('@x/buffer.IOError');

/** Bad data or failed I/O. Misuse of the API is a TypeError or RangeError instead. */
export class IOError extends Error {
  override readonly name: string = 'IOError';
  readonly code: IOErrorCode;
  /** Where it happened, in bytes from the start of the input. */
  declare readonly offset?: number;
  /** Where it happened in a string being encoded, in UTF-16 code units. */
  declare readonly index?: number;
  /** How many bytes the failed call needed. */
  declare readonly wanted?: number;
  /** The file concerned. */
  declare readonly path?: string;
  /** The operating system's name for the failure, such as `ENOENT`. */
  declare readonly systemCode?: string;
  /** The option or package that would cure it, if one would. */
  declare readonly remedy?: Remedy;
  /** With a `remedy`: the message without the advice. */
  declare readonly problem?: string;

  constructor(code: IOErrorCode, message: string, { cause, ...details }: IOErrorDetails = {}) {
    const { remedy } = details;
    super(remedy ? `${message}; ${remedy.text}` : message, cause === undefined ? undefined : { cause });
    this.code = code;
    if (remedy) this.problem = message;
    const known = Object.entries(details).filter(([, value]) => value !== undefined);
    Object.assign(this, Object.fromEntries(known));
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return super[Symbol.hasInstance](value) || (this === IOError && isObject(value) && BRAND in value);
  }
}
