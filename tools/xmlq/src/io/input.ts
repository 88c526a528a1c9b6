import { Conduit, type Encoding, IOError, MemoryConduit, type SeekAnchor } from '@x/buffer';
import { FileConduit, stdin } from '@x/buffer/node';
import {
  type Limits,
  type ParsedDocument,
  type ParseOptions,
  type XmlDocument,
  XmlError,
  type XmlWarning,
} from '@x/xml-dom';
import { Refusal } from '../refusal.js';
import { declaredLabel, readHead, tableFor } from './legacy-table.js';
import { ReplayFilter } from './replay-filter.js';
import { stat } from './stat.js';

/** The operand that stands for standard input. */
export const STANDARD_INPUT = '-';

const GZIP_SIGNATURE = [0x1f, 0x8b];
/** A whole file is read in steps, so that progress shows. */
const LARGEST_READ = 4 * 2 ** 20;
/** A document of this size takes long enough to parse that the wait needs explaining. */
const SLOW_TO_PARSE = 64 * 2 ** 20;
const USUAL_GZIP_RATIO = 8;

/** How to read each input, as plain data that can be sent to a worker. */
export interface Reading extends ParseOptions {
  encoding?: string | undefined;
  limits?: Limits;
  htmlEntities?: boolean;
}

/** Follows the work on an input. */
export interface Meter {
  /** Counts bytes as they are stored, so before any decompression. */
  advance(byteCount: number): void;
  /** A long spell without reading comes next. */
  expectSilence?(): void;
}

export function nameOf(path: string): string {
  return path === STANDARD_INPUT ? 'standard input' : path;
}

/** A file or standard input, decompressed if it is gzip. */
export class Input extends Conduit {
  /** The repairs of a lenient reading. The library bounds their number. */
  readonly warnings: XmlWarning[] = [];
  readonly #source: Conduit;
  readonly #meter: Meter;
  readonly #beforeRead: () => void;
  /** The size of a regular file. */
  readonly #size: number | undefined;
  #position = 0;
  /** The bytes that were read to look at them, and have not been passed on yet. */
  #head: number[] = [];
  #hasEnded = false;
  #isGzip = false;
  /** Whether parsing starts only once all has been read. */
  #isHeldWhole = false;
  #table: Encoding | undefined;
  #htmlEntities: ParseOptions['entities'];

  constructor(source: Conduit, meter: Meter, beforeRead: () => void) {
    super();
    this.#source = source;
    this.#meter = meter;
    this.#beforeRead = beforeRead;
    const stats = source instanceof FileConduit ? stat(source.fd) : undefined;
    this.#size = stats?.isFile() ? stats.size : undefined;
  }

  /** @param beforeRead is called before each read, which on a pipe may wait for long. */
  static async open(path: string, meter: Meter, beforeRead: () => void): Promise<Input> {
    const input = new Input(path === STANDARD_INPUT ? stdin() : FileConduit.open(path), meter, beforeRead);
    try {
      await input.#detectGzip();
      return input;
    } catch (error) {
      input.close();
      throw error;
    }
  }

  /** Loads the tables that reading this input will need. */
  async prepareFor({ encoding, htmlEntities }: Reading): Promise<void> {
    this.#table = await tableFor(encoding ?? declaredLabel(this.#peek()));
    if (htmlEntities) this.#htmlEntities = (await import('@x/xml-dom/html-entities')).htmlEntities;
  }

  /** The options with which to give this input, or its bytes, to the library. */
  optionsFor(reading: Reading): ParseOptions {
    const entities =
      this.#htmlEntities && reading.entities
        ? { ...this.#htmlEntities, ...reading.entities }
        : (this.#htmlEntities ?? reading.entities);
    const onWarning = (warning: XmlWarning): void => void this.warnings.push(warning);
    return { ...reading, encoding: this.#table ?? reading.encoding, entities, onWarning };
  }

  override get name(): string {
    return this.#source.name;
  }

  get isGzip(): boolean {
    return this.#isGzip;
  }

  get isRegularFile(): boolean {
    return this.#size !== undefined;
  }

  read(dst: Uint8Array): number | null {
    if (this.#head.length === 0) return this.#readSource(dst);
    const bytes = this.#head.splice(0, dst.length);
    dst.set(bytes);
    return bytes.length;
  }

  write(): never {
    throw new TypeError('an input cannot be written to');
  }

  /** A parser seeks to learn how much room it needs. */
  override seek(offset: number, anchor?: SeekAnchor): number {
    this.#position = this.#source.seek(anchor === 'current' ? offset - this.#head.length : offset, anchor);
    this.#head = [];
    this.#hasEnded = false;
    return this.#position;
  }

  /** Reads all the content straight into the storage of `document`. */
  parseInto(document: XmlDocument, reading: Reading): ParsedDocument {
    return this.#holdWhole(reading.limits, () => document.parse(this, this.optionsFor(reading)));
  }

  /** All the content, as bytes. */
  loadDocument(limits: Limits | undefined): Uint8Array {
    return this.#holdWhole(limits, () => this.load({ maxBytes: limits?.maxDocumentBytes }));
  }

  /** All the content, as text that is not XML: in the given encoding, or by its byte order mark, or UTF-8. */
  loadText({ limits, encoding }: Reading): string {
    return new MemoryConduit(this.loadDocument(limits)).text({ encoding: this.#table ?? encoding });
  }

  protected override sizeHint(): number | undefined {
    return this.#size === undefined ? undefined : this.#unread + this.#head.length;
  }

  protected override release(): void {
    // What a fault left unread is done with too.
    this.#meter.advance(this.#unread);
    this.#source.close();
  }

  get #unread(): number {
    return Math.max(0, (this.#size ?? 0) - this.#position);
  }

  /** `read` applies the limit as it goes, so a small gzip file cannot fill the memory. */
  #holdWhole<Result>({ maxDocumentBytes = Infinity }: Limits = {}, read: () => Result): Result {
    this.#isHeldWhole = true;
    try {
      if (this.#isGzip || (this.#size ?? 0) <= maxDocumentBytes) return read();
    } catch (error) {
      if (!isPastSizeLimit(error)) throw error;
    }
    throw new Refusal(
      `the document is larger than ${maxDocumentBytes} bytes; raise --max-document-bytes, ` +
        'or stream it with --each (select, tally and json)',
    );
  }

  /** The first bytes of the content, which are still to be read afterwards. */
  #peek(): Uint8Array {
    const head = readHead(this);
    if (this.#isGzip) this.attach(new ReplayFilter(head));
    else this.#head.unshift(...head);
    return head;
  }

  async #detectGzip(): Promise<void> {
    const byte = new Uint8Array(1);
    for (const expected of GZIP_SIGNATURE) {
      if (this.#readSource(byte) === null) return;
      this.#head.push(byte[0]);
      if (byte[0] !== expected) return;
    }
    const { GzipFilter } = await import('@x/buffer/gzip');
    this.attach(new GzipFilter());
    this.#isGzip = true;
  }

  #readSource(dst: Uint8Array): number | null {
    // A terminal that is asked again after its end waits for more.
    if (this.#hasEnded) return null;
    this.#beforeRead();
    const count = this.#source.read(dst.subarray(0, LARGEST_READ));
    this.#hasEnded = count === null;
    this.#position += count ?? 0;
    this.#meter.advance(count ?? 0);
    const isSlowToParse = this.#position * (this.#isGzip ? USUAL_GZIP_RATIO : 1) >= SLOW_TO_PARSE;
    if (this.#hasEnded && this.#isHeldWhole && isSlowToParse) this.#meter.expectSilence?.();
    return count;
  }
}

function isPastSizeLimit(error: unknown): boolean {
  if (error instanceof XmlError) return error.remedy?.option === 'limits.maxDocumentBytes';
  return error instanceof IOError && error.code === 'overflow';
}
