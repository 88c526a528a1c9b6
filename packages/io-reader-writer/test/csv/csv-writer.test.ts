import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { CsvWriter } from '../../src/csv.js';
import { hex, written } from '../chunks.js';

const bytesOf = (rows, options) =>
  written((writer) => rows.forEach((row) => writer.row(row)), options, CsvWriter);
const csv = (rows, options) => Buffer.from(bytesOf(rows, options)).toString();

test.each([
  [
    'objects get a header, and follow its order',
    [{ a: 1, b: 'x' }, { b: 'y', a: 2 }, { b: 'z' }],
    {},
    'a,b\n1,x\n2,y\n,z\n',
  ],
  ['columns pick and order', [{ a: 1, b: 2, c: 3 }, [4, 5]], { columns: ['c', 'a'] }, 'c,a\n3,1\n4,5\n'],
  ['a table without rows has its header', [], { columns: ['a'] }, 'a\n'],
  ['the header can be left out', [{ a: 1 }], { header: false }, '1\n'],
  [
    'values of each type',
    [[null, undefined, 2n ** 64n, true, new Date(0)]],
    {},
    ',,18446744073709551616,true,1970-01-01T00:00:00.000Z\n',
  ],
  ['a Date of another realm', [[runInNewContext('new Date(0)')]], {}, '1970-01-01T00:00:00.000Z\n'],
  ['quotes and line breaks', [['a"b', 'c\nd', 'e,f']], { newline: '\r\n' }, '"a""b","c\nd","e,f"\r\n'],
  [
    'formulas are text and numbers are not',
    [['=1', '+1', '@a', '-1+2', -1.5, '-1.5']],
    {},
    "'=1,'+1,'@a,'-1+2,-1.5,-1.5\n",
  ],
  ['a header is escaped too', [{ '=a': 1 }], {}, "'=a\n1\n"],
  ['escaping can be turned off', [['=1']], { escapeFormulas: false }, '=1\n'],
  ['a decimal comma', [{ a: -1.5, b: 2 }], { delimiter: ';', decimal: ',' }, 'a;b\n-1,5;2\n'],
  ['an empty row is not blank', [[null, '']], {}, '"",\n'],
  [
    'the first row shows one delimiter',
    [
      ['a|b', 'c'],
      ['a|b', 'c'],
    ],
    {},
    '"a|b",c\na|b,c\n',
  ],
  [
    'what objects inherit is no value',
    [{ a: 1 }],
    { columns: ['a', 'constructor', '__proto__'] },
    'a,constructor,__proto__\n1,,\n',
  ],
])('%s', (_name, rows, options, expected) => {
  expect(csv(rows, options)).toBe(expected);
});

test('it writes other encodings, with a mark', () => {
  expect(hex(bytesOf([['é']], { encoding: 'utf-16le', bom: true }))).toBe('fffee9000a00');
});

test.each([
  [{ a: 1, b: 2 }, 'the first row had no column "b"'],
  [[1, 2], 'a row must have 1 values, got 2'],
  [{ a: {} }, 'column "a" must be a string, number'],
  [{ a: new Date(NaN) }, 'a valid Date'],
  [new Map([['a', 1]]), 'an object or an array, got a Map'],
])('the row %o is refused, and writes nothing', (row, message) => {
  const write = (writer) => expect(() => writer.row({ a: 0 }).row(row)).toThrow(message);
  expect(Buffer.from(written(write, {}, CsvWriter)).toString()).toBe('a\n0\n');
});
