import { ChunkDecoder, detectBom, type Encoding, type IOError } from '@x/buffer';
import { FIRST_NON_ASCII, QUESTION_MARK } from '../syntax/ascii.js';
import { isHighSurrogate } from '../syntax/characters.js';
import { detectEncoding, isEnoughToDetect, LONGEST_BOM } from './detect-encoding.js';
import { FallbackDecoder } from './fallback-decoder.js';
import { documentStart, UNDECIDED } from './leading-content.js';
import { NAME_THE_ENCODING } from './remedies.js';
import type { DecodingFault } from './tape.js';
import { TapeWriter } from './tape-writer.js';

/** How much is decoded at once, so that a large document is never one string. */
const SLICE_BYTES = 65_536;

/** Puts a document, whole or in chunks and in any encoding, into a Tape as UTF-8. */
export class Feed extends TapeWriter {
  /** What the bytes were in; `null` for UTF-8 and for strings. */
  encoding: Encoding | null = null;
  /** Whether the document came as strings, so that its declaration says nothing of its bytes. */
  isText = false;

  #isDecided = false;
  #decoder: ChunkDecoder | null = null;
  /** In place of that, under the tolerance `wrong-encoding`, for what is said to be UTF-8 or ASCII. */
  #fallback: FallbackDecoder | null = null;
  #hasFallenBack = false;
  /** The first half of a surrogate pair that a chunk ended with. */
  #heldSurrogate = '';

  /** False while the tape holds first bytes whose encoding is not known yet, and must not be scanned. */
  get isReady(): boolean {
    return this.#isDecided;
  }

  /** Whether the encoding is none of Unicode's. */
  get isLegacy(): boolean {
    return this.encoding?.unitSize === 1;
  }

  /** Adds a chunk, which is copied. */
  push(chunk: Uint8Array | string, isLast: boolean): void {
    const isText = typeof chunk === 'string';
    if (this.tape.decodingFault !== null) return;
    if (!this.#isDecided && this.tape.end === 0) this.isText = isText;
    if (isText !== this.isText)
      throw new TypeError('the chunks of one document must be all strings or all bytes');

    if (isText) this.#pushText(chunk, isLast);
    else if (this.#isDecided) this.#pushBytes(chunk, isLast);
    else this.#pushFirstBytes(chunk, isLast);
    this.tape.isComplete = isLast || this.tape.decodingFault !== null;
  }

  /** Says that no chunk follows. */
  end(): void {
    this.push(this.isText ? '' : new Uint8Array(0), true);
  }

  #pushFirstBytes(chunk: Uint8Array, isLast: boolean): void {
    const tape = this.tape;
    let head = chunk;
    if (tape.end > 0 || !(isLast || this.#isEnoughToDetect(chunk, 0))) {
      const searched = tape.end < LONGEST_BOM ? 0 : tape.end;
      this.appendBytes(chunk);
      const held = tape.bytes.subarray(0, tape.end);
      if (!isLast && !this.#isEnoughToDetect(held, searched)) return;
      head = held.slice();
      tape.end = 0;
    }

    const start = this.#declarationStart(head, true);
    const detection = detectEncoding(head.subarray(start), this.settings.encoding);
    const mayFallBack = tape.allows('wrong-encoding');
    this.#isDecided = true;
    if ('fault' in detection) {
      this.appendBytes(head.subarray(0, start));
      this.appendText(detection.before);
      if (detection.evident === undefined || !mayFallBack) {
        tape.decodingFault = detection.fault;
        return;
      }
      tape.repairs?.warn(
        'wrong-encoding',
        `${detection.fault.reason}; the declaration is overruled`,
        tape.end,
      );
      tape.end = 0;
    }
    this.encoding = 'fault' in detection ? (detection.evident ?? null) : detection.encoding;
    if (mayFallBack && canFallBack(this.encoding)) this.#fallback = new FallbackDecoder();
    else this.#decoder = this.encoding && new ChunkDecoder(this.encoding, { sniff: false });
    this.#pushBytes(head, isLast);
  }

  #isEnoughToDetect(head: Uint8Array, searched: number): boolean {
    const start = this.#declarationStart(head, false);
    if (start === 0) return isEnoughToDetect(head, searched);
    return start !== UNDECIDED && isEnoughToDetect(head.subarray(start), 0);
  }

  /** 0, unless `lenient` lets a later declaration name the encoding. A byte order mark overrules that one. */
  #declarationStart(head: Uint8Array, isWhole: boolean): number {
    if (!this.tape.allows('leading-content') || detectBom(head)) return 0;
    const start = documentStart(head, isWhole);
    return start > 0 && head[start + 1] !== QUESTION_MARK ? 0 : start;
  }

  #pushBytes(chunk: Uint8Array, isLast: boolean): void {
    const decoder = this.#decoder;
    if (this.#fallback !== null) return this.#pushFallingBack(this.#fallback, chunk, isLast);
    if (decoder === null) return this.appendBytes(chunk);
    this.expect(Math.ceil(chunk.length / decoder.encoding.unitSize));
    let start = 0;
    do {
      const slice = chunk.subarray(start, (start += SLICE_BYTES));
      this.appendText(decoder.decode(slice, isLast && start >= chunk.length));
    } while (start < chunk.length && !decoder.fault);
    if (decoder.fault) this.tape.decodingFault = faultOf(decoder.fault, decoder.encoding);
  }

  #pushFallingBack(fallback: FallbackDecoder, chunk: Uint8Array, isLast: boolean): void {
    const add = (bytes: Uint8Array): void => {
      const beyondAscii = this.encoding ? bytes.findIndex((byte) => byte >= FIRST_NON_ASCII) : -1;
      this.appendBytes(bytes);
      if (beyondAscii >= 0)
        this.#warnOfFallback(bytes[beyondAscii], this.tape.end - bytes.length + beyondAscii);
    };
    const addStray = (character: Uint8Array, byte: number): void => {
      this.#warnOfFallback(byte, this.tape.end);
      this.appendBytes(character);
    };
    this.expect(chunk.length);
    let start = 0;
    do {
      const slice = chunk.subarray(start, (start += SLICE_BYTES));
      fallback.decode(slice, isLast && start >= chunk.length, add, addStray);
    } while (start < chunk.length);
  }

  /** One warning stands for the whole document, which counts as UTF-8 from then on. */
  #warnOfFallback(byte: number, index: number): void {
    if (this.#hasFallenBack) return;
    const reason =
      `byte 0x${byte.toString(16).toUpperCase()} is not valid ${this.encoding ? 'ASCII' : 'UTF-8'} here; ` +
      'the document is read as UTF-8 where it can be, and elsewhere as windows-1252';
    this.tape.repairs?.warn('wrong-encoding', reason, index);
    this.#hasFallenBack = true;
    this.encoding = null;
  }

  #pushText(chunk: string, isLast: boolean): void {
    this.#isDecided = true;
    let text = this.#heldSurrogate + chunk;
    const endsInHalf = !isLast && isHighSurrogate(text.charCodeAt(text.length - 1));
    this.#heldSurrogate = endsInHalf ? text.slice(-1) : '';
    if (endsInHalf) text = text.slice(0, -1);
    this.appendString(text);
  }
}

/** A decoder that lacks a table says which package has it. Otherwise the encoding is probably the wrong one. */
function faultOf(cause: IOError, encoding: Encoding): DecodingFault {
  const { problem = `these bytes are not valid ${encoding.name}`, remedy = NAME_THE_ENCODING } = cause;
  return { reason: problem, remedy, cause, tolerance: canFallBack(encoding) ? 'wrong-encoding' : undefined };
}

/** Any other encoding would have to be given up after some of the document has been read in it. */
function canFallBack(encoding: Encoding | null): boolean {
  return encoding === null || encoding.name === 'us-ascii';
}
