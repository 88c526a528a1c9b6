/** Lines as tokens. Going through a tokenizer for each would cost as much as finding it does. */
import { CR } from '../ascii.js';
import { line } from './delimiters.js';
import { afterLineBreak, findLineBreak } from './line-breaks.js';
import type { Scan } from './scan.js';
import { Cursor } from './sequence.js';
import type { Token } from './token.js';

const BLOCK_BYTES = 32_768;
/** Fewer bytes do not repay setting up a native search. */
const MIN_NATIVE_BYTES = 4096;

/**
 * Fills `bounds` with two numbers for each whole line before `end`: its length, and that with its ending.
 * @returns How many numbers there are.
 */
function measureLines({ bytes, view, start }: Scan, end: number, bounds: number[]): number {
  let count = 0;
  for (let from = start; ;) {
    const at = findLineBreak(bytes, view, from, end);
    const next = afterLineBreak(bytes, at, end, false);
    if (next === undefined) return count;
    bounds[count++] = at - from;
    bounds[count++] = next - from;
    from = next;
  }
}

/** The same, faster, where the platform has Node's Buffer and the block has no CR; otherwise undefined. */
function measureLinesNatively({ bytes, start }: Scan, end: number, bounds: number[]): number | undefined {
  if (end - start < MIN_NATIVE_BYTES) return undefined;
  const block = globalThis.Buffer?.from(bytes.buffer, bytes.byteOffset + start, end - start);
  if (block === undefined || block.includes(CR)) return undefined;
  // Copying the block costs less than the calls to Buffer's own indexOf do.
  const text = block.toString('latin1');
  let count = 0;
  for (let from = 0, at; (at = text.indexOf('\n', from)) >= 0; from = at + 1) {
    bounds[count++] = at - from;
    bounds[count++] = at - from + 1;
  }
  return count;
}

/** Takes a block of lines from the buffer at once, and moves the token through it. */
export class LineTokenCursor extends Cursor<Token> {
  readonly #bounds: number[] = [];
  #count = 0;
  #index = 0;
  /** The number of the block's first line. */
  #line = 0;

  protected poll(): Token | null | undefined {
    const index = this.#index;
    if (index === this.#count) return this.#nextBlock();
    const { token } = this.scanner;
    const step = this.#bounds[index - 1];
    token.start += step;
    token.end = token.start + this.#bounds[index];
    token.offset += step;
    token.type = 0;
    token.line = this.#line === 0 ? 0 : this.#line + (index >> 1);
    this.#index = index + 2;
    return token;
  }

  #nextBlock(): Token | null | undefined {
    this.#index = this.#count = 0;
    const token = this.scanner.next(this.#blockOrLine);
    if (token) this.#line = token.line;
    return token;
  }

  /** Emits the first line, and consumes the others too. */
  readonly #blockOrLine = (): boolean => {
    const { scanner } = this;
    const { start } = scanner;
    if (scanner.resume > start) return line(scanner);
    const bounds = this.#bounds;
    const end = Math.min(scanner.end, start + Math.min(BLOCK_BYTES, scanner.maxTokenLength));
    const count = measureLinesNatively(scanner, end, bounds) ?? measureLines(scanner, end, bounds);
    if (count === 0) return line(scanner);
    let next = start;
    for (let i = 1; i < count; i += 2) next += bounds[i];
    this.#count = count;
    this.#index = 2;
    scanner.lineBreaks = count / 2;
    return scanner.emit(start, start + bounds[0], next);
  };
}

/** For a buffer that the caller made. Others may read it too, so nothing is taken from it ahead of time. */
export class SharedLineTokenCursor extends Cursor<Token> {
  protected poll(): Token | null | undefined {
    return this.scanner.nextPlainLine() ?? this.scanner.next(line);
  }
}
