/** The rows of a RowTable together with their bytes: the text of each field, and where each row lies. */
import { decodeUtf8 } from '@x/buffer';
import { textDecoderClass } from '@x/internal';
import { undouble } from '../delimited/field-splitter.js';
import { countLineBreaks } from '../delimited/line-breaks.js';
import { type RecordMaker, setAt } from '../record-maker.js';
import { checkStringSize, decodeAt, type Place } from '../tokens/place.js';
import { CELL_SIZE, DOUBLED, END, FLAGS, NOT_ASCII, QUOTED, START } from '../simd/layout.js';
import type { RowTable } from './row-table.js';

/** A longer field is not copied into `#ascii`, nor unescaped by the engine, which needs memory for each match. */
const LONG_BYTES = 0x4_0000;

/** A string with one code unit for each byte, which is right wherever the bytes are ASCII. */
function widen(bytes: Uint8Array): string {
  const buffer = globalThis.Buffer?.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return buffer
    ? buffer.toString('latin1')
    : new (textDecoderClass())('latin1').decode(new Uint8Array(bytes));
}

/** It borrows the table and the bytes, so it is valid until the next block is scanned. */
export class Block {
  readonly table: RowTable;
  /** The block alone, so that the table's places are indexes. */
  readonly bytes: Uint8Array;
  readonly #place: Place;
  /** Slicing one string is several times as fast as decoding each field. */
  readonly #ascii: string;
  /** The flags of the fields that can be sliced and need nothing more, as a set of bits. */
  readonly #sliceable: number;

  /** @param place Where the block begins. */
  constructor(table: RowTable, bytes: Uint8Array, start: number, place: Place) {
    this.table = table;
    this.bytes = bytes.subarray(start, start + table.bytesBefore(table.rowCount));
    this.#place = place;
    const isLong = this.bytes.length > LONG_BYTES;
    if (isLong) checkStringSize(this.placeOf(table.rowCount - 1), this.bytes.length);
    this.#ascii = isLong ? '' : widen(this.bytes);
    this.#sliceable = isLong ? 0 : (1 << QUOTED) | (table.dialect.trim ? 0 : 1);
  }

  /** The field at an index of the table's `cells`. */
  text(cell: number): string {
    const { cells } = this.table;
    if (((this.#sliceable >> cells[cell + FLAGS]) & 1) === 0) return this.#otherText(cell);
    return this.#ascii.slice(cells[cell + START], cells[cell + END]);
  }

  /** An object of a row's first fields. It is `text` in a loop, with all that it needs looked up once. */
  record(row: number, maker: RecordMaker): object {
    const { cells } = this.table;
    const { keys, places } = maker;
    const ascii = this.#ascii;
    const sliceable = this.#sliceable;
    const record = maker.create();
    for (
      let i = 0, count = keys.length, cell = this.table.firstCell(row);
      i < count;
      i++, cell += CELL_SIZE
    ) {
      const isPlain = ((sliceable >> cells[cell + FLAGS]) & 1) === 1;
      const text = isPlain ? ascii.substring(cells[cell + START], cells[cell + END]) : this.#otherText(cell);
      setAt(places[i], record, keys[i], text);
    }
    return record;
  }

  fields(row: number): string[] {
    const { table } = this;
    // oxlint-disable-next-line unicorn/no-new-array -- `Array.from` would fill it first.
    const fields = new Array<string>(table.width(row));
    for (let i = 0, cell = table.firstCell(row); i < fields.length; i++, cell += CELL_SIZE) {
      fields[i] = this.text(cell);
    }
    return fields;
  }

  isBlank(row: number): boolean {
    return this.table.isBlank(row, this.bytes, 0);
  }

  placeOf(row: number): Place {
    return this.#after(this.table.linesBefore(row), this.table.bytesBefore(row));
  }

  #after(lineBreaks: number, byteCount: number): Place {
    const { origin, line, offset } = this.#place;
    return { origin, line: line === 0 ? 0 : line + lineBreaks, offset: offset + byteCount };
  }

  #otherText(cell: number): string {
    const { cells, dialect } = this.table;
    const start = cells[cell + START];
    const end = cells[cell + END];
    const flags = cells[cell + FLAGS];
    const isSliceable = (flags & NOT_ASCII) === 0 && this.#sliceable !== 0;
    const text = isSliceable ? this.#ascii.slice(start, end) : this.#decode(start, end);
    if ((flags & DOUBLED) === 0) return flags & QUOTED || !dialect.trim ? text : text.trim();
    if (end - start > LONG_BYTES) return decodeUtf8(undouble(this.bytes.subarray(start, end), dialect.quote));
    const quote = String.fromCharCode(dialect.quote);
    return text.replaceAll(quote + quote, quote);
  }

  #decode(start: number, end: number): string {
    const { bytes } = this;
    try {
      return decodeUtf8(bytes, start, end);
    } catch {
      // This fails too, and says where.
      return decodeAt(this.#after(countLineBreaks(bytes, 0, start, false), start), bytes, start, end);
    }
  }
}
