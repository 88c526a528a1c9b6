import { encodeUtf8Into, type Encoding, utf8Length } from '@x/buffer';
import { NUL } from '../syntax/ascii.js';
import { codePointLabel } from '../syntax/characters.js';
import { allocateBytes } from '../syntax/pool.js';
import { PADDING } from '../syntax/source.js';
import { detectEncoding, isEnoughToDetect, LONGEST_BOM } from './detect-encoding.js';
import { Tape } from './tape.js';
import { type Settings, tooLarge } from './options.js';
import { Transcoder } from './transcoder.js';

const NO_BYTES = /* @__PURE__ */ new Uint8Array(PADDING);
const NO_VIEW = /* @__PURE__ */ new DataView(NO_BYTES.buffer);

/** Puts a document, whole or in chunks and in any encoding, into a Tape as UTF-8. */
export class Feed {
  readonly tape: Tape;
  /** What the bytes were in; `null` for UTF-8 and for strings. */
  encoding: Encoding | null = null;
  /** Whether the document came as strings, so that its declaration says nothing of its bytes. */
  isText = false;

  readonly #settings: Settings;
  #isDecided = false;
  #transcoder: Transcoder | null = null;
  /** The first half of a surrogate pair that a chunk ended with. */
  #heldSurrogate = '';

  /** `recycled` is memory to use if it is large enough. */
  constructor(settings: Settings, recycled: { bytes: Uint8Array; view: DataView } | null) {
    this.#settings = settings;
    this.tape = new Tape(recycled?.bytes ?? NO_BYTES, recycled?.view ?? NO_VIEW, 0);
    this.tape.isComplete = false;
  }

  /** False while the tape holds first bytes whose encoding is not known yet, and must not be scanned. */
  get isReady(): boolean {
    return this.#isDecided;
  }

  /** Whether the encoding is none of Unicode's. */
  get isLegacy(): boolean {
    return this.encoding?.unitSize === 1;
  }

  /** Makes room at once for a document of about this size. */
  expect(byteCount: number): void {
    this.#reserve(Math.min(byteCount, this.#room));
  }

  /** Adds a chunk, which is copied. */
  push(chunk: Uint8Array | string, isLast: boolean): void {
    const isText = typeof chunk === 'string';
    if (!isText && !isBytes(chunk)) {
      throw new TypeError(
        `XML must be a string or a Uint8Array; got ${Object.prototype.toString.call(chunk)}`,
      );
    }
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
    this.push(this.isText ? '' : NO_BYTES.subarray(0, 0), true);
  }

  #pushFirstBytes(chunk: Uint8Array, isLast: boolean): void {
    const tape = this.tape;
    let head = chunk;
    if (tape.end > 0 || !isLast) {
      const searched = tape.end < LONGEST_BOM ? 0 : tape.end;
      this.#appendBytes(chunk);
      const held = tape.bytes.subarray(0, tape.end);
      if (!isLast && !isEnoughToDetect(held, searched)) return;
      head = held.slice();
      tape.end = 0;
    }

    const detection = detectEncoding(head, this.#settings.encoding);
    this.#isDecided = true;
    if ('fault' in detection) {
      this.#appendText(detection.before);
      tape.decodingFault = { reason: detection.fault, cause: detection.cause };
      return;
    }
    this.encoding = detection.encoding;
    this.#transcoder = detection.encoding && new Transcoder(detection.encoding);
    this.#pushBytes(head, isLast);
  }

  #pushBytes(chunk: Uint8Array, isLast: boolean): void {
    if (this.#transcoder === null) return this.#appendBytes(chunk);
    this.#reserve(Math.min(Math.ceil(chunk.length / (this.encoding?.unitSize ?? 1)), this.#room));
    for (const text of this.#transcoder.decode(chunk, isLast)) this.#appendText(text);
    this.tape.decodingFault = this.#transcoder.fault;
  }

  #pushText(chunk: string, isLast: boolean): void {
    this.#isDecided = true;
    let text = this.#heldSurrogate + chunk;
    const endsInHalf = !isLast && (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    this.#heldSurrogate = endsInHalf ? text.slice(-1) : '';
    if (endsInHalf) text = text.slice(0, -1);
    if (!text.isWellFormed()) {
      const lone = text.search(/\p{Surrogate}/u);
      this.tape.decodingFault = {
        reason: `the string holds half a surrogate pair, ${codePointLabel(text.charCodeAt(lone))}`,
      };
      text = text.slice(0, lone);
    }
    this.#appendText(text);
  }

  #appendBytes(bytes: Uint8Array): void {
    const tape = this.tape;
    this.#reserve(bytes.length);
    tape.bytes.set(bytes, tape.end);
    tape.end += bytes.length;
    tape.bytes[tape.end] = NUL;
  }

  /** Most XML is ASCII, so room is made for that first, and the text is measured only if it does not fit. */
  #appendText(text: string): void {
    const tape = this.tape;
    this.#reserve(text.length);
    const limit = Math.min(tape.bytes.length - PADDING, tape.end + this.#room, tape.end + 3 * text.length);
    const { read, written } = textEncoder().encodeInto(text, tape.bytes.subarray(tape.end, limit));
    tape.end += written;
    if (read < text.length) {
      const rest = text.slice(read);
      this.#reserve(utf8Length(rest));
      tape.end += encodeUtf8Into(rest, tape.bytes, tape.end);
    }
    tape.bytes[tape.end] = NUL;
  }

  get #room(): number {
    return this.#settings.maxDocumentBytes - this.tape.end;
  }

  #reserve(byteCount: number): void {
    const tape = this.tape;
    if (byteCount > this.#room) tape.fail('limit', tooLarge(this.#settings), 0);
    const needed = tape.end + byteCount + PADDING;
    if (needed <= tape.bytes.length && tape.bytes !== NO_BYTES) return;
    const bytes = allocateBytes(Math.max(needed, tape.end + (tape.end >> 1)));
    if (tape.end > 0) bytes.set(tape.bytes.subarray(0, tape.end));
    tape.bytes = bytes;
    tape.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }
}

/** True of a Uint8Array from another realm too. */
function isBytes(value: unknown): boolean {
  return value instanceof Uint8Array || Object.prototype.toString.call(value) === '[object Uint8Array]';
}

let encoder: InstanceType<typeof TextEncoder> | undefined;

function textEncoder(): InstanceType<typeof TextEncoder> {
  return (encoder ??= new TextEncoder());
}
