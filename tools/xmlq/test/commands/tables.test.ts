import { describe, expect, test } from 'vitest';
import { BOOKS, folder, ok, piped } from '../support/program.js';

describe('select --csv', () => {
  test('quotes what needs it, and lets no formula through', () => {
    const xml = '<r><i a="=1+1" b="-2.5">x,"y"\nz</i><i a="@a"/></r>';
    expect(
      piped(xml, 'select', '//i', '--csv', '-c', 'a=@a', '-c', 'b=@b ?? n/a', '-c', 'self::*[@a="=1+1"]').out,
    ).toMatch(/^a,b,"self::\*\[@a=""=1\+1""\]"\n"?'=1\+1"?,-2\.5,"x,""y""\nz"\n"?'@a"?,n\/a,\n$/);
    expect(piped(xml, 'select', '//@a', '--csv', '--no-header', '--no-escape-formulas')).toEqual(
      ok('=1+1\n@a\n'),
    );
  });

  test('has one header for all the files, on any number of threads', () => {
    const { xmlq } = folder({ f: BOOKS, g: BOOKS });
    const args = [
      'select',
      '-e',
      'book',
      'self::*[price > 10]',
      '--csv',
      '-H',
      '--bom',
      '--delimiter=\\t',
      '-c',
      'title',
      'f',
      'g',
    ];
    for (const jobs of ['-j1', '-j2'])
      expect(xmlq([...args, jobs])).toEqual(ok('\ufefffile\ttitle\nf\tÉté\ng\tÉté\n'));
  });

  test.each([['-c', 'a', '-c', 'a'], ['--delimiter='], ['-c', 'a=[']])('%s is a mistake', (...args) => {
    expect(piped(BOOKS, 'select', '//book', '--csv', ...args)).toMatchObject({ status: 2, out: '' });
  });
});

test('a default stands in for a field that is missing, or a number that is blank, but not for junk', () => {
  const run = (xml, format) => piped(xml, 'select', '//i', '--printf', format);
  expect(run('<r><i/><i n=" "/><i n="2"/></r>', `%(@n ?? -1)d %(@n??"(a b)")s %('??')s,`)).toEqual(
    ok('-1 (a b) ??,-1   ??,2 2 ??,'),
  );
  expect(run('<i n="x"/>', '%(@n ?? 0)d').status).toBe(1);
  expect(run('<i/>', '%(@n ?? x)d').status).toBe(2);
  expect(run('<i/>', '%(@n)d').err).toContain('?? 0');
});

describe('from-json', () => {
  const minified = BOOKS.replace(/^<\?.*\n|\n */g, '').replaceAll("'", '"');

  test.each([
    [[], []],
    [['--compact'], []],
    [['--each=book'], ['--lines', '--root=shelf']],
  ])('reads what json %j prints', (jsonArgs, args) => {
    expect(piped(piped(BOOKS, 'json', ...jsonArgs).out, 'from-json', '--indent=0', ...args)).toEqual(
      ok(`${minified}\n`),
    );
  });

  test('keeps numbers as they are written, and reads UTF-16', () => {
    const json = Buffer.from('\ufeff{"a": [1.10, 9007199254740993, "\\"1", true], "b": null}', 'utf16le');
    expect(piped(json, 'from-json', '--root=r', '--indent=0')).toEqual(
      ok('<r><a>1.10</a><a>9007199254740993</a><a>"1</a><a>true</a><b/></r>\n'),
    );
  });

  test.each([
    ['{"a": 01}', [], 'not JSON'],
    ['{"a": 1, "b": 2}', [], '--root'],
    ['{"a b": 1}', [], 'not an XML name'],
    ['{"p:a": 1}', [], 'not declared'],
    ['{"a": 1}\n\n[]', ['--lines', '--root=r'], 'standard input:3:1: '],
  ])('refuses %j', (json, args, message) => {
    expect(piped(json, 'from-json', ...args)).toMatchObject({
      status: 1,
      err: expect.stringContaining(message),
    });
  });
});
