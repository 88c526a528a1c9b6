import { ByteBuffer } from '@x/buffer';
import type { TextSource } from '../source.js';
import { line } from './delimiters.js';
import { LineTokenCursor, SharedLineTokenCursor } from './line-tokens.js';
import type { Tokenizer } from './scan.js';
import { checkTokenizer } from './scanner.js';
import { Cursor, type Sequence, type TokenOptions } from './sequence.js';
import type { Token } from './token.js';

class TokenCursor extends Cursor<Token> {
  readonly #tokenizer: Tokenizer;

  constructor(source: TextSource, tokenizer: Tokenizer, options: TokenOptions) {
    super(source, options);
    this.#tokenizer = tokenizer;
  }

  protected poll(): Token | null | undefined {
    return this.scanner.next(this.#tokenizer);
  }
}

/**
 * Splits a source into tokens, for `for…of` or, from a stream, `for await…of`. One Token is reused, and is
 * valid until the next. The source may itself be a token.
 */
export function tokens(
  source: TextSource,
  tokenizer: Tokenizer,
  options: TokenOptions = {},
): Sequence<Token> {
  if (tokenizer !== line) return new TokenCursor(source, checkTokenizer(tokenizer), options);
  return source instanceof ByteBuffer
    ? new SharedLineTokenCursor(source, options)
    : new LineTokenCursor(source, options);
}
