import { ByteBuffer, decodeUtf8 } from '@x/buffer';
import { CR, LF } from '../ascii.js';
import type { TextSource } from './source.js';
import { line } from './delimiters.js';
import { OpenText, type TokenOptions } from './open-text.js';
import type { Scan } from './scan.js';
import { Cursor, type Sequence } from './sequence.js';

/** A line may share its memory with the others of its block, so keeping one keeps this much. */
const BLOCK_BYTES = 16_384;

/** Whether a line is known to end just before `index`. A CR may be the first half of a CRLF. */
function endsLine({ bytes, end }: Scan, index: number): boolean {
  return bytes[index - 1] === LF || (bytes[index - 1] === CR && index < end && bytes[index] !== LF);
}

/** Decodes many lines at once and splits the string, which is several times as fast as decoding each. */
class LineCursor extends Cursor<string> {
  /** Others may read a buffer that the caller made, so nothing is taken from it ahead of time. */
  readonly #shared: boolean;
  #block: string[] = [];
  #index = 0;
  /** Set at an undecodable block, so that the lines before the bad one are still delivered. */
  #careful = false;

  constructor(source: TextSource, options: TokenOptions) {
    super(new OpenText(source, options));
    this.#shared = source instanceof ByteBuffer;
  }

  poll(): string | null | undefined {
    if (this.scanner.hasMoved) this.#block = [];
    if (this.#index < this.#block.length) return this.#block[this.#index++];
    const token = this.scanner.next(this.#shared || this.#careful ? line : this.#blockOrLine);
    if (!token) return token;
    return this.#index < this.#block.length ? this.#block[this.#index++] : token.toString();
  }

  readonly #blockOrLine = (): boolean => {
    const { scanner } = this;
    const { bytes, start, resume } = scanner;
    let end = Math.min(scanner.end, start + Math.min(BLOCK_BYTES, scanner.maxTokenLength));
    while (end > resume && !endsLine(scanner, end)) end--;
    if (end <= resume) return line(scanner);
    let text: string;
    try {
      text = decodeUtf8(bytes, start, end);
    } catch {
      this.#careful = true;
      return line(scanner);
    }
    this.#block = text.includes('\r') ? text.split(/\r\n?|\n/) : text.split('\n');
    this.#block.pop();
    this.#index = 0;
    scanner.lineBreaks = this.#block.length;
    return scanner.emit(start, start, end);
  };
}

/**
 * The lines of a source as strings, without their endings: for `for…of` or, from a stream, `for await…of`.
 *
 * @example
 * ```ts
 * import { lines } from '@x/io-reader-writer';
 *
 * for await (const line of lines(new Blob(['one\r\ntwo']))) console.log(line);
 * // => one
 * // => two
 * ```
 */
export function lines(source: TextSource, options: TokenOptions = {}): Sequence<string> {
  return new LineCursor(source, options);
}
