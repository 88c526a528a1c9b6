/** A text file as UTF-8 without a byte order mark, however it was saved. */
import {
  AsyncConduit,
  type ByteBuffer,
  ChunkDecoder,
  type Encoding,
  getEncoding,
  GrowBuffer,
  type IOError,
  resolveEncoding,
  type WaitOptions,
} from '@x/buffer';
import type { Input } from '../io/input.js';

const LONGEST_MARK = 4;

/** How much is transcoded at once, so that a whole file in memory is not doubled. */
const BLOCK_BYTES = 65_536;

/** UTF-8 is read in the input's own buffer. Any other encoding is converted into a second one. */
export class TextFeed {
  /** Where the UTF-8 is. It may be replaced until `isOpen`. */
  buffer: ByteBuffer;
  /** Whether the start of the input has been examined. */
  isOpen: boolean;
  readonly #input: Input;
  #encoding: Encoding | undefined;
  #decoder: ChunkDecoder | undefined;
  #decodedAll = false;
  #seekCount: number;

  /** @param encoding Undefined for bytes that are UTF-8, with no mark to look for. */
  constructor(input: Input, encoding: Encoding | undefined) {
    this.#input = input;
    this.#encoding = encoding;
    this.#seekCount = input.buffer.seekCount;
    this.buffer = input.buffer;
    this.isOpen = encoding === undefined;
  }

  /** Whether the buffer holds all that is left. */
  get ended(): boolean {
    return this.#decoder ? this.#decodedAll : this.#input.ended;
  }

  /** The index in the buffer at which the text at hand ends. */
  get limit(): number {
    return this.#decoder ? this.buffer.limit : this.#input.limit;
  }

  get encodingName(): string {
    return this.#encoding?.name ?? 'utf-8';
  }

  get isTranscoded(): boolean {
    return this.#decoder !== undefined;
  }

  /** Set when the buffer holds all the text before an undecodable byte. */
  get fault(): IOError | undefined {
    return this.#decoder?.fault;
  }

  /** Whether the input has been moved by a seek since `restart`. */
  get hasMoved(): boolean {
    return this.#seekCount !== this.#input.buffer.seekCount;
  }

  /** Drops the converted text, and is ready to open again. */
  restart(): void {
    this.#seekCount = this.#input.buffer.seekCount;
    this.#decoder = undefined;
    this.#decodedAll = false;
    this.buffer = this.#input.buffer;
    this.isOpen = this.#encoding === undefined;
  }

  /** Drops a byte order mark, which overrules the stated encoding. False if it takes a `wait` to tell. */
  open(): boolean {
    const input = this.#input;
    const { buffer } = input;
    while (buffer.offset === 0) {
      // Asking for four bytes outright would hold up a short first line that someone has typed.
      const head = buffer.bytes.subarray(0, Math.min(buffer.readable, LONGEST_MARK));
      const resolved = resolveEncoding(head, this.#encoding, input.ended);
      if (resolved) {
        this.#encoding = resolved.encoding;
        buffer.position += resolved.bomLength;
        break;
      }
      if (!input.fill()) return false;
    }
    if (buffer.conduit instanceof AsyncConduit && buffer.conduit.isText)
      this.#encoding = getEncoding('utf-8');
    if (this.#encoding && this.#encoding.name !== 'utf-8') {
      this.#decoder = new ChunkDecoder(this.#encoding, { sniff: false });
      this.buffer = new GrowBuffer();
    }
    this.isOpen = true;
    return true;
  }

  /** Adds bytes, or finds the end or a `fault`. False if that takes a `wait`. */
  fill(): boolean {
    const input = this.#input;
    const decoder = this.#decoder;
    if (!decoder) return input.fill();
    const final = !input.has(1);
    if (final && input.pending) return false;
    const block = input.buffer.take(Math.min(input.buffer.readable, BLOCK_BYTES)) ?? new Uint8Array(0);
    if (this.buffer.position >= this.buffer.readable) this.buffer.compact();
    this.buffer.append(decoder.decode(block, final));
    this.#decodedAll = final && !decoder.fault;
    return true;
  }

  wait(options?: WaitOptions): Promise<unknown> {
    return this.#input.wait(options);
  }
}
