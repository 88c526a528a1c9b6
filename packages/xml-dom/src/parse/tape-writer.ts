import { utf8Length } from '@x/buffer';
import { utf8Encoder } from '@x/internal';
import { WINDOW_BYTES } from '../simd/contract.js';
import { encodeMixed } from '../simd/mixed-text.js';
import { NUL } from '../syntax/ascii.js';
import { codePointLabel, isHighSurrogate } from '../syntax/characters.js';
import type { Memory } from '../syntax/locate.js';
import { allocateBytes } from '../syntax/slabs.js';
import { PADDING } from '../syntax/source.js';
import type { Settings } from './options.js';
import { raiseLimit } from './remedies.js';
import { Repairs } from './repairs.js';
import { Tape } from './tape.js';

const SHORTEST_FOR_KERNEL = 4096;
/** A string gets a 64th more room than its length, for a few characters outside ASCII. */
const SPARE_SHIFT = 6;
const NO_BYTES = /* @__PURE__ */ new Uint8Array(PADDING);
const NO_VIEW = /* @__PURE__ */ new DataView(NO_BYTES.buffer);

/** Makes a document's tape, and adds UTF-8 and strings to it. */
export class TapeWriter {
  readonly tape: Tape;
  protected readonly settings: Settings;

  /** `recycled` is memory to use if it is large enough. */
  constructor(settings: Settings, recycled: Memory | null) {
    this.settings = settings;
    this.tape = new Tape(recycled?.bytes ?? NO_BYTES, recycled?.view ?? NO_VIEW, 0);
    this.tape.isComplete = false;
    this.tape.isRepairable = true;
    if (settings.leniency) this.tape.repairs = new Repairs(settings.leniency, this.tape);
  }

  /** Makes room at once for a document of about this size. */
  expect(byteCount: number): void {
    this.#reserve(Math.min(byteCount, this.#room));
  }

  /** Adds a copy of UTF-8. */
  appendBytes(bytes: Uint8Array): void {
    const tape = this.tape;
    this.#reserve(bytes.length);
    tape.bytes.set(bytes, tape.end);
    tape.end += bytes.length;
    tape.bytes[tape.end] = NUL;
  }

  /** Adds a string. The tape stops short at half a surrogate pair. */
  appendString(whole: string): void {
    let text = whole.length < SHORTEST_FOR_KERNEL ? whole : whole.slice(this.#appendByKernel(whole));
    if (!text.isWellFormed()) {
      const lone = text.search(/[\ud800-\udfff]/u);
      this.tape.decodingFault = {
        reason: `the string holds half a surrogate pair, ${codePointLabel(text.charCodeAt(lone))}`,
      };
      text = text.slice(0, lone);
    }
    this.appendText(text);
  }

  /**
   * Node takes as long to check and encode a string that is not all Latin-1 as the scanner takes to read it.
   * Returns how many code units were added: all, unless the kernel cannot or a surrogate is unpaired.
   */
  #appendByKernel(text: string): number {
    this.expect(text.length + (text.length >> SPARE_SHIFT));
    let start = 0;
    while (start < text.length) {
      let end = Math.min(start + WINDOW_BYTES / 2, text.length);
      if (end < text.length && isHighSurrogate(text.charCodeAt(end - 1))) end--;
      const bytes = encodeMixed(text.slice(start, end));
      if (bytes === null) break;
      this.appendBytes(bytes);
      start = end;
    }
    return start;
  }

  /** For well-formed text. Most is ASCII, so room is made for that, and the text is measured only if it does not fit. */
  protected appendText(text: string): void {
    const tape = this.tape;
    this.#reserve(text.length);
    const limit = Math.min(tape.bytes.length - PADDING, tape.end + this.#room, tape.end + 3 * text.length);
    const { read, written } = utf8Encoder().encodeInto(text, tape.bytes.subarray(tape.end, limit));
    tape.end += written;
    if (read < text.length) {
      const rest = text.slice(read);
      const byteCount = utf8Length(rest);
      this.#reserve(byteCount);
      utf8Encoder().encodeInto(rest, tape.bytes.subarray(tape.end, tape.end + byteCount));
      tape.end += byteCount;
    }
    tape.bytes[tape.end] = NUL;
  }

  get #room(): number {
    return this.settings.maxDocumentBytes - this.tape.end;
  }

  #reserve(byteCount: number): void {
    const tape = this.tape;
    if (byteCount > this.#room) {
      const reason = `more than ${this.settings.maxDocumentBytes} bytes would be held at once`;
      tape.fail('limit', reason, 0, { remedy: raiseLimit('maxDocumentBytes', 'to allow it') });
    }
    const needed = tape.end + byteCount + PADDING;
    if (needed <= tape.bytes.length && tape.bytes !== NO_BYTES) return;
    const bytes = allocateBytes(Math.max(needed, tape.end + (tape.end >> 1)));
    if (tape.end > 0) bytes.set(tape.bytes.subarray(0, tape.end));
    tape.bytes = bytes;
    tape.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }
}
