/** Lines as tokens. Going through a tokenizer for each would cost as much as finding it does. */
import { afterLineBreak, findLineBreak } from '../delimited/line-breaks.js';
import { kernelWith } from '../simd/instance.js';
import { CELLS, MAX_LINES_BYTES } from '../simd/layout.js';
import { line } from './delimiters.js';
import type { Scan } from './scan.js';
import { Cursor } from './sequence.js';
import type { Token } from './token.js';

/** A line break is noted as twice its place in the block, plus one if it is a CRLF. */
function startOfBreak(note: number): number {
  return note >> 1;
}

function endOfBreak(note: number): number {
  return (note >> 1) + (note & 1) + 1;
}

/** Notes the line breaks from the scan's start up to `end`, and returns how many there are. */
function noteBreaks({ bytes, view, start }: Scan, end: number, notes: Int32Array): number {
  let count = 0;
  for (let from = start; ;) {
    const at = findLineBreak(bytes, view, from, end);
    const next = afterLineBreak(bytes, at, end, false);
    if (next === undefined) return count;
    notes[count++] = ((at - start) << 1) | (next - at - 1);
    from = next;
  }
}

/** The same, faster; undefined where the kernel cannot be used. */
function noteBreaksInKernel({ bytes, start }: Scan, end: number, notes: Int32Array): number | undefined {
  const kernel = kernelWith(bytes, start, end);
  if (!kernel) return undefined;
  const count = kernel.exports.findLines(end - start);
  notes.set(kernel.table(CELLS, count));
  return count;
}

/** Takes a block of lines from the buffer at once, and moves the token through it. */
export class LineTokenCursor extends Cursor<Token> {
  #notes = new Int32Array(0);
  #count = 0;
  #index = 0;
  /** Where the block begins: in the token's array, in the input, and as a line number. */
  #start = 0;
  #offset = 0;
  #line = 0;
  #seekCount = 0;
  #origin = this.scanner.token.origin;

  poll(): Token | null | undefined {
    const index = this.#index;
    const { scanner } = this;
    if (index === this.#count || scanner.source.seekCount !== this.#seekCount) return this.#nextBlock();
    const { token } = scanner;
    token.lieIn(scanner.bytes, this.#origin);
    const from = endOfBreak(this.#notes[index - 1]);
    token.start = this.#start + from;
    token.end = this.#start + startOfBreak(this.#notes[index]);
    token.offset = this.#offset + from;
    token.type = 0;
    token.line = this.#line === 0 ? 0 : this.#line + index;
    this.#index = index + 1;
    return token;
  }

  #nextBlock(): Token | null | undefined {
    this.#index = this.#count = 0;
    const token = this.scanner.next(this.#blockOrLine);
    if (!token) return token;
    this.#start = token.start;
    this.#offset = token.offset;
    this.#line = token.line;
    this.#origin = token.origin;
    this.#seekCount = this.scanner.source.seekCount;
    return token;
  }

  /** Emits the first line, and consumes the others too. */
  readonly #blockOrLine = (): boolean => {
    const { scanner } = this;
    const { start } = scanner;
    if (scanner.resume > start) return line(scanner);
    const end = Math.min(scanner.end, start + Math.min(MAX_LINES_BYTES, scanner.maxTokenLength));
    if (this.#notes.length < end - start) this.#notes = new Int32Array(end - start);
    const notes = this.#notes;
    const count = noteBreaksInKernel(scanner, end, notes) ?? noteBreaks(scanner, end, notes);
    if (count === 0) return line(scanner);
    this.#count = scanner.lineBreaks = count;
    this.#index = 1;
    return scanner.emit(start, start + startOfBreak(notes[0]), start + endOfBreak(notes[count - 1]));
  };
}

/** For a buffer that the caller made. Others may read it too, so nothing is taken from it ahead of time. */
export class SharedLineTokenCursor extends Cursor<Token> {
  poll(): Token | null | undefined {
    return this.scanner.nextPlainLine() ?? this.scanner.next(line);
  }
}
