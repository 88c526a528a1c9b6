import { ByteBuffer } from '@x/buffer';
import type { TextSource } from './source.js';
import { line } from './delimiters.js';
import { LineTokenCursor, SharedLineTokenCursor } from './line-tokens.js';
import { OpenText, type TokenOptions } from './open-text.js';
import type { Tokenizer } from './scan.js';
import { checkTokenizer } from './scanner.js';
import { Cursor, type Sequence } from './sequence.js';
import type { Token } from './token.js';

class TokenCursor extends Cursor<Token> {
  readonly #tokenizer: Tokenizer;

  constructor(source: TextSource, tokenizer: Tokenizer, options: TokenOptions) {
    super(new OpenText(source, options));
    this.#tokenizer = tokenizer;
  }

  poll(): Token | null | undefined {
    return this.scanner.next(this.#tokenizer);
  }
}

/**
 * Splits a source into tokens, for `for…of` or, from a stream, `for await…of`. One Token is reused, and is
 * valid until the next. The source may itself be a token.
 *
 * @example
 * ```ts
 * import { tokenizers, tokens } from '@x/io-reader-writer';
 *
 * let sum = 0;
 * for (const word of tokens('1 2.5 3', tokenizers.space)) sum += word.toFloat();
 * console.log(sum); // => 6.5
 * ```
 */
export function tokens(
  source: TextSource,
  tokenizer: Tokenizer,
  options: TokenOptions = {},
): Sequence<Token> {
  if (tokenizer !== line) return new TokenCursor(source, checkTokenizer(tokenizer), options);
  const text = new OpenText(source, options);
  return source instanceof ByteBuffer ? new SharedLineTokenCursor(text) : new LineTokenCursor(text);
}
