/** Ways to go through the rows of CSV as objects. Each looks at two fields of every row, and keeps none. */
import { createReadStream } from 'node:fs';
import { readCsv } from '@x/io-reader-writer/csv';
import Papa from 'papaparse';
import { type BaseParse, inferSchema, initParser, type Parser } from 'udsv';

type Row = Record<string, unknown>;

export class Tally {
  count = 0;
  sum = 0;
  last: Row | undefined;

  add(row: Row): void {
    const { city, price } = row;
    this.count++;
    this.sum +=
      (typeof city === 'string' ? city.length : NaN) +
      (typeof price === 'string' ? price.length : Number(price));
    this.last = row;
  }
}

const COLUMNS = {
  id: 'integer',
  name: 'string',
  city: 'string',
  date: 'string',
  count: 'integer',
  price: 'number',
  note: 'string',
} as const;
const NUMBERS = { id: true, count: true, price: true };

function udsvFor(head: string): Parser {
  const schema = inferSchema(head);
  for (const column of schema.cols) {
    column.type = column.name in NUMBERS ? 'n' : 's';
    column.repl.empty = undefined;
  }
  return initParser(schema);
}

function toObjects(parser: Parser, isTyped: boolean): BaseParse<Record<string, string>> {
  return isTyped ? parser.typedObjs : parser.stringObjs;
}

export function oursFromBytes(bytes: Buffer, isTyped: boolean): Tally {
  const tally = new Tally();
  for (const row of isTyped ? readCsv(bytes, { columns: COLUMNS }) : readCsv(bytes)) tally.add(row);
  return tally;
}

export function udsvFromBytes(bytes: Buffer, isTyped: boolean): Tally {
  const tally = new Tally();
  const text = bytes.toString();
  toObjects(udsvFor(text), isTyped)(text, (row) => tally.add(row));
  return tally;
}

export function papaFromBytes(bytes: Buffer, isTyped: boolean): Tally {
  const tally = new Tally();
  Papa.parse<Row>(bytes.toString(), {
    header: true,
    skipEmptyLines: true,
    dynamicTyping: isTyped && NUMBERS,
    step: ({ data }) => tally.add(data),
  });
  return tally;
}

export async function oursFromFile(path: string, isTyped: boolean): Promise<Tally> {
  const tally = new Tally();
  const stream = createReadStream(path);
  const rows = isTyped ? readCsv(stream, { columns: COLUMNS }) : readCsv(stream);
  for await (const batch of rows.batches()) for (const row of batch) tally.add(row);
  return tally;
}

export async function udsvFromFile(path: string, isTyped: boolean): Promise<Tally> {
  const tally = new Tally();
  let parser: Parser | undefined;
  const stream: AsyncIterable<string> = createReadStream(path, 'utf8');
  for await (const chunk of stream) {
    parser ??= udsvFor(chunk);
    parser.chunk(chunk, toObjects(parser, isTyped), (row) => tally.add(row));
  }
  parser?.end();
  return tally;
}

export function papaFromFile(path: string, isTyped: boolean): Promise<Tally> {
  const tally = new Tally();
  return new Promise((resolve, reject) => {
    Papa.parse<Row>(createReadStream(path, 'utf8'), {
      header: true,
      skipEmptyLines: true,
      dynamicTyping: isTyped && NUMBERS,
      chunk: ({ data }) => data.forEach((row) => tally.add(row)),
      complete: () => resolve(tally),
      error: reject,
    });
  });
}
