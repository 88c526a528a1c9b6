import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CsvWriter, readCsv } from '../../src/csv.js';
import { TextReader } from '../../src/index.js';
import { chunkings, collect, stream, thrown, trickle, utf8, written } from '../chunks.js';

const read = (source, options) => [...readCsv(source, options)];
const same = (row) => row;

describe('a table saved in any way', () => {
  const TABLE = [
    ['Item', 'Price'],
    ['Thé, vert', '2.5'],
    ['5" disk;\nused', '-10'],
  ];
  const CLEAN = [
    { item: 'Thé, vert', price: 2.5 },
    { item: '5" disk;\nused', price: -10 },
  ];
  const columns = { item: 'string', price: 'number' };
  const ENCODINGS = {
    'utf-8': (text) => Buffer.from(text),
    'utf-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
    'utf-16le': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'utf-16be': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  };
  const ways = fc.record({
    encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    newline: fc.constantFrom('\n', '\r\n', '\r'),
    above: fc.constantFrom(
      [],
      ['Prices'],
      ['Prices, March, 2024; all; net', ''],
      ['sep=@'],
      ['Prices@', '@'],
    ),
    between: fc.constantFrom([], [''], ['@'], ['  ']),
    name: fc.constantFrom(
      same,
      (name) => name.toUpperCase(),
      (name) => `${name} `,
    ),
    quotesAll: fc.boolean(),
    endsLine: fc.boolean(),
  });

  function save({ encoding, delimiter, newline, above, between, name, quotesAll, endsLine }) {
    const field = (text) =>
      quotesAll || /["\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
    const [header, first, second] = [TABLE[0].map(name), TABLE[1], TABLE[2]].map((row) =>
      row.map(field).join('@'),
    );
    const text = [...above, header, first, ...between, second].join(newline) + (endsLine ? newline : '');
    return ENCODINGS[encoding](text.replaceAll('@', delimiter));
  }

  test('gives the clean rows and names its delimiter, however it arrives', async () => {
    await fc.assert(
      fc.asyncProperty(ways, chunkings, async (way, sizes) => {
        const bytes = save(way);
        const rows = readCsv(bytes, { columns });
        expect([[...rows], rows.delimiter]).toEqual([CLEAN, way.delimiter]);
        expect(read(trickle(bytes, sizes), { columns })).toEqual(CLEAN);
        expect((await collect(readCsv(stream(bytes, sizes), { columns }).batches(), same)).flat()).toEqual(
          CLEAN,
        );
      }),
      { numRuns: 300 },
    );
  });

  test('gives the clean values without columns too, or says that a title is in the way', () => {
    fc.assert(
      fc.property(ways, (way) => {
        const values = () => read(save(way)).map(Object.values);
        if (way.above[0]?.startsWith('Prices')) expect(values).toThrow(/title|delimiter|quote/);
        else expect(values()).toEqual(TABLE.slice(1));
      }),
      { numRuns: 500 },
    );
  });
});

describe('seeded tables', () => {
  const cells = fc.oneof(
    fc.stringMatching(/^[a-z0-9 ]{0,40}$/),
    fc.string({ unit: fc.constantFrom(...Array.from('ab ,;"\n\r\té😀=#')) }),
  );
  const tables = fc.integer({ min: 1, max: 6 }).chain((width) =>
    fc.array(fc.array(cells, { minLength: width, maxLength: width }), {
      minLength: 1,
      maxLength: 30,
      size: 'max',
    }),
  );
  const dialects = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t', '::'),
    newline: fc.constantFrom('\n', '\r\n', '\r'),
  });

  test('come back from CsvWriter as csv-parse and TextReader read them', () => {
    fc.assert(
      fc.property(tables, dialects, chunkings, (table, { delimiter, newline }, sizes) => {
        const bytes = written(
          (writer) => table.forEach((row) => writer.row(row)),
          { delimiter, newline, escapeFormulas: false },
          CsvWriter,
        );
        expect(parse(Buffer.from(bytes), { delimiter })).toEqual(table);
        const reader = new TextReader(bytes, { delimiter });
        expect(table.map(() => reader.row())).toEqual(table);
        for (const source of [bytes, trickle(bytes, sizes)])
          expect(read(source, { header: false, delimiter })).toEqual(table);
      }),
      { numRuns: 200 },
    );
  });

  test('of any text give the same rows and errors whole as a byte at a time', () => {
    const texts = fc.string({
      unit: fc.constantFrom(...Array.from('aaaabbbb ,,,,\n\n\r"é#\t'), '""', '",', ',"', 'a,b,c\n'),
      maxLength: 300,
      size: 'max',
    });
    const settings = fc.record(
      {
        comment: fc.constant('#'),
        maxFields: fc.constant(5),
        maxRowBytes: fc.constant(45),
        quote: fc.constant(false),
      },
      { requiredKeys: [] },
    );
    function outcome(source, options) {
      const seen = [];
      const note = ({ code, line, offset }, fields) => seen.push({ code, line, offset, fields });
      try {
        for (const row of readCsv(source, { ...options, header: false, delimiter: ',', onBadRow: note }))
          seen.push(row);
      } catch (error) {
        note(error);
      }
      return seen;
    }
    fc.assert(
      fc.property(texts, settings, (text, options) => {
        expect(outcome(text, options)).toEqual(outcome(trickle(utf8(text)), options));
      }),
      { numRuns: 500 },
    );
  });

  test('of many blocks keep their rows and line numbers', () => {
    const rows = Array.from({ length: 20_000 }, (_, id) => ({
      id: String(id),
      note: id % 7 === 0 ? 'a\r\n"é"' : '',
    }));
    const text = Buffer.from(
      written((writer) => rows.forEach((row) => writer.row(row)), { newline: '\r\n' }, CsvWriter),
    ).toString();
    expect(read(text)).toEqual(rows);
    expect(thrown(() => read(`${text}1,2,3`)).line).toBe(text.split('\n').length);
  });
});

test.each([
  ['text is never made a number unasked', 'a\n007', {}, [{ a: '007' }]],
  [
    'each type',
    'i,b,t,d,f\n-3,99999999999999999999,TRUE,2024-03-15 09:30+01:00,ab',
    { columns: { i: 'integer', b: 'bigint', t: 'boolean', d: 'date', f: (text) => text.length } },
    [{ i: -3, b: 99999999999999999999n, t: true, d: new Date('2024-03-15T08:30Z'), f: 2 }],
  ],
  [
    'optional columns',
    'a,b\n1,',
    {
      columns: { a: 'number', b: { type: 'number', optional: true }, c: { type: 'string', optional: true } },
    },
    [{ a: 1 }],
  ],
  [
    'a decimal comma',
    'a;b\n1.234,5;1 000',
    { columns: { a: 'number', b: 'integer' }, decimal: ',' },
    [{ a: 1234.5, b: 1000 }],
  ],
  [
    'columns by position',
    '1,x,y',
    { header: false, columns: { n: 'number', s: 'string' } },
    [{ n: 1, s: 'x' }],
  ],
  [
    'comments, trimming and another quote',
    "# a;b\na , b\n ' x ' , y",
    { comment: '#', trim: true, quote: "'" },
    [{ a: ' x ', b: 'y' }],
  ],
  ['empty columns after the last', 'a,b,,\n1,2,,', {}, [{ a: '1', b: '2' }]],
  ['kept blank rows', 'a,b\n,\n\n', { skipBlankRows: false }, [{ a: '', b: '' }]],
  ['escaped formulas', "a\n'=1", { escapeFormulas: true }, [{ a: '=1' }]],
  ['a legacy encoding', Buffer.from('a\né', 'latin1'), { encoding: 'windows-1252' }, [{ a: 'é' }]],
  ['an empty file', '', {}, []],
])('%s', (_name, source, options, rows) => {
  expect(read(source, options)).toEqual(rows);
});

test('__proto__ is an ordinary column', () => {
  const rows = read(`__proto__,constructor\n${'a,b\n'.repeat(600)}`);
  for (const row of [rows[0], rows.at(-1)]) {
    expect([Object.entries(row).flat(), Object.getPrototypeOf(row)]).toEqual([
      ['__proto__', 'a', 'constructor', 'b'],
      Object.prototype,
    ]);
  }
});

test.each([
  ['a,b;c\n1,2;3', {}, 1, 'could be "," or ";"', 'delimiter'],
  ['a,a\n1,2', {}, 1, '"a" more than once'],
  ['\na,b\n1,2', { columns: { a: 'string', c: 'string' } }, 2, 'lacks the column "c"'],
  ['a,b\n"1\n",2\n3', {}, 4, 'the row has 1 field'],
  ['Report\na,b\n1,2', {}, 2, 'a title', 'columns'],
  ['a;b\n1.234,5;1', { columns: { a: 'number' } }, 2, "decimal: ','", 'decimal'],
  ['a\n1.000', { columns: { a: 'integer' } }, 2, 'decimal', 'decimal'],
  ['a\n2023-02-30', { columns: { a: 'date' } }, 2, 'a date like'],
  ['a,b\n"1,2', {}, 2, 'never closed'],
  ['a,b\n"1"x,2', {}, 2, 'follows a closing quote'],
  ['a,b\n1,2\n1,2,3', { maxFields: 2 }, 3, 'maxFields', 'maxFields'],
  ['a\n123456', { maxRowBytes: 5 }, 2, 'maxRowBytes', 'maxRowBytes'],
  [Buffer.from('a\né', 'latin1'), {}, 2, 'not valid utf-8', 'encoding'],
  [Buffer.from('a,b\n', 'utf16le'), {}, 1, 'utf-16le', 'encoding'],
  ['PK\x03\x04', {}, 1, '.xlsx'],
])('%j is an error with its line and cause', (source, options, line, message, ...[option]) => {
  const error = thrown(() => read(source, options));
  expect([error.line, error.message, error.remedy?.option]).toEqual([
    line,
    expect.stringContaining(message),
    option,
  ]);
});

test('bad rows go to onBadRow, and the others are read', () => {
  const bad = [];
  const rows = read('a,b\n1\nx,2\n3,4', {
    columns: { a: 'number' },
    onBadRow: ({ line }, fields) => bad.push([line, fields]),
  });
  expect([rows, bad]).toEqual([
    [{ a: 3 }],
    [
      [2, ['1']],
      [3, ['x', '2']],
    ],
  ]);
});

test('a batch has the rows before a bad one, and then comes the error', () => {
  const batches = readCsv('a,b\n1,2\n3\n').batches()[Symbol.iterator]();
  expect(batches.next().value).toEqual([{ a: '1', b: '2' }]);
  expect(() => batches.next()).toThrow('line 3');
});

test('a signal ends the wait for a stream', async () => {
  const controller = new AbortController();
  const rows = collect(readCsv(new ReadableStream(), { signal: controller.signal }));
  controller.abort(new Error('enough'));
  await expect(rows).rejects.toThrow('enough');
});

test('the name of a file is not taken for its content', () => {
  expect(() => readCsv('prices.csv')).toThrow('not its name');
});
