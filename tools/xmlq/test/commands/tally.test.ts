import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { folder, ok, piped } from '../support/program.js';

const list = (...values) => `<l>${values.map((value) => `<v>${value}</v>`).join('')}</l>`;

test('the count comes first, the most frequent on top, and ties go by value', () => {
  const xml = list('b', 'a', ...Array(10).fill('z'), '__proto__');
  const table = '10  z\n 1  __proto__\n 1  a\n 1  b\n';
  expect(piped(xml, 'tally', '//v')).toEqual(ok(table));
  expect(piped(xml, 'tally', '--each', 'v', '.')).toEqual(ok(table));
});

test('--fold merges case and width under the commonest spelling, and nothing else', () => {
  const xml = list('STRASSE', 'Straße', 'Straße', 'ｓｔｒａｓｓｅ', 'x2', 'x²', 'e', 'é');
  expect(piped(xml, 'tally', '--fold', '//v')).toEqual(ok('4  Straße\n1  e\n1  x2\n1  x²\n1  é\n'));
});

test('each value keeps to one line, and no two look alike', () => {
  const xml = list('a\nb', 'a\\nb', 'a&#13;b', 'a\u2028b', 'a\x85b');
  expect(piped(xml, 'tally', '//v')).toEqual(
    ok('1  a\\nb\n1  a\\rb\n1  a\\\\nb\n1  a\\u0085b\n1  a\\u2028b\n'),
  );
});

test('--json gives the values exactly, the empty one too', () => {
  expect(piped(list('a\nb', '', ''), 'tally', '--json', '//v')).toEqual(
    ok('{"count":2,"value":""}\n{"count":1,"value":"a\\nb"}\n'),
  );
});

test.each(['1', '3'])('with --jobs %s, files add up and a bad one adds nothing', (jobs) => {
  const { xmlq } = folder({ a: list('x', 'y', ''), b: '<l><v>x</v><v>', c: list('X', 'x') });
  const { status, out, err } = xmlq([
    'tally',
    '-j',
    jobs,
    '--fold',
    '--json',
    '--each',
    'v',
    '.',
    'a',
    'b',
    'c',
  ]);
  expect(out).toBe('{"count":3,"value":"x"}\n{"count":1,"value":""}\n{"count":1,"value":"y"}\n');
  expect(err).toMatch(/^b:1:/);
  expect(status).toBe(1);
});

describe.skipIf(!process.env.X_TEST_DATA)('on outside data', () => {
  test("Hamlet's speakers are counted as a regular expression counts them", () => {
    const path = `${process.env.X_TEST_DATA}/xml-corpus/large/hamlet.xml`;
    const expected = {};
    for (const [, name] of readFileSync(path, 'utf8').matchAll(/<SPEAKER>(.*?)<\/SPEAKER>/g))
      expected[name] = (expected[name] ?? 0) + 1;
    const rows = [
      ...folder()
        .xmlq(['tally', '//SPEAKER', path])
        .out.matchAll(/(\d+) {2}(.*)/g),
    ];
    expect(rows[0][2]).toBe('HAMLET');
    expect(Object.fromEntries(rows.map(([, count, name]) => [name, Number(count)]))).toEqual(expected);
  });
});
