import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { ArgParser } from '../src/index.js';
import { usageError, words } from './usage.js';

let calls;
beforeEach(() => {
  calls = [];
});
const record =
  (label, result?) =>
  (...args) => {
    calls.push([label, ...args].join('|'));
    return result;
  };

describe('bind', () => {
  test.each(['-', '--', '/', '+', '@', ''])(
    'passes the rest of the word verbatim after the prefix %j',
    (prefix) => {
      new ArgParser().bind(prefix, 'n', record('n')).parse([`${prefix}n=4`, `${prefix}n`, `${prefix}n a`]);
      expect(calls).toEqual(['n|=4', 'n|', 'n| a']);
    },
  );

  test('the longest binding wins, in any order and however it is split', () => {
    const bindings = [
      ['--', 'open'],
      ['--', 'opened'],
      ['-', '-op'],
      ['-', ''],
    ];
    const property = fc.property(fc.shuffledSubarray(bindings, { minLength: 4 }), (order) => {
      calls = [];
      const parser = new ArgParser();
      for (const [prefix, id] of order) parser.bind(prefix, id, record(id));
      parser.parse(words('--opened=1 --opener --opt --x'));
      expect(calls).toEqual(['opened|=1', 'open|er', '-op|t', '|-x']);
    });
    fc.assert(property, { seed: 10 });
  });

  test('takes one argument or several, and a later binding replaces an earlier one', () => {
    const several = ['-', '/'].map((prefix) => ({ prefix, id: 'a' }));
    new ArgParser().bind(several, record('old')).bind(several[0], record('new')).parse(['-a1', '/a2']);
    expect(calls).toEqual(['new|1', 'old|2']);
  });

  test('ignores what the callback returns', () => {
    new ArgParser().bind('-', 'a', record('a', 0)).bind('-', 'b', record('b')).parse(['-a-b']);
    expect(calls).toEqual(['a|-b']);
  });

  test('refuses arguments of the wrong type', () => {
    const parser = new ArgParser();
    expect(() => parser.bind('-', 'a')).toThrow(TypeError);
    expect(() => parser.bind('-a', () => {})).toThrow(TypeError);
    expect(() => parser.bind('-', 1, () => {})).toThrow(new TypeError('id must be a string, got 1'));
    expect(() => parser.bindDefault('-')).toThrow(TypeError);
  });
});

test('bindPosix binds both prefixes, with and without =', () => {
  new ArgParser().bindPosix(['n', 'num'], record('n')).parse(words('-n1 -n=2 --n3 --n=4 --num=5 -n==6'));
  expect(calls).toEqual(['n|1', 'n|2', 'n|3', 'n|4', 'n|5', 'n|=6']);
});

describe('defaults', () => {
  const withDefaults = () =>
    new ArgParser()
      .bindDefault('-', record('dash'))
      .bindDefault('--', record('dashes'))
      .bindDefault(record('any'))
      .bind('-', 'v', record('v'));

  test('the longest prefix gets the rest, the global one the whole word, each with its own ordinals', () => {
    withDefaults().parse(['a', '-b', '--c', '-v', '/d', '-', '']);
    expect(calls).toEqual(['any|a|0', 'dash|b|0', 'dashes|c|0', 'v|', 'any|/d|1', 'dash||1', 'any||2']);
  });

  test('ordinals carry on across parses until they are reset', () => {
    const parser = withDefaults();
    parser.parse(['a', '-b']);
    parser.parse(['a', '-b']);
    parser.parse(['a', '-b'], { resetOrdinals: true });
    expect(calls).toEqual(['any|a|0', 'dash|b|0', 'any|a|1', 'dash|b|1', 'any|a|0', 'dash|b|0']);
  });

  test('a word that nothing takes is an error', () => {
    const error = usageError(() => new ArgParser().bindDefault('-', record('dash')).parse(['-a', 'b']));
    expect(error).toMatchObject({ code: 'unknown', message: "unknown argument 'b'", index: 1 });
  });
});

describe('bindPartial', () => {
  test('parses on after the characters used', () => {
    new ArgParser()
      .bindPartial('-', 'a', record('a', 0))
      .bindPartial('-', 'O', record('O', 1))
      .bind('-', 'b', record('b'))
      .bindDefault(record('any'))
      .parse(['-a-b', '-O2-afile', '-a']);
    expect(calls).toEqual(['a|-b', 'b|', 'O|2-afile', 'a|file', 'any|file|0', 'a|']);
  });

  test('names the whole word when its rest is unknown', () => {
    const error = usageError(() => new ArgParser().bindPartial('-', 'a', () => 0).parse(['-a', '-a-z']));
    expect(error).toMatchObject({ message: "unknown argument '-z' in '-a-z'", index: 1 });
  });

  test.each([
    [-2, RangeError],
    [3, RangeError],
    [0.5, RangeError],
    [NaN, RangeError],
    [undefined, TypeError],
  ])('refuses the count %s', (count, type) => {
    expect(() => new ArgParser().bindPartial('-', 'a', () => count).parse(['-axy'])).toThrow(type);
  });

  test('refuses an empty binding, which could match for ever', () => {
    expect(() => new ArgParser().bindPartial('', '', () => 0)).toThrow(TypeError);
  });

  test('gets through a word of 200,000 parts', () => {
    let count = 0;
    new ArgParser().bindPartial('-', 'a', () => (count++, 0)).parse(['-a'.repeat(200_000)]);
    expect(count).toBe(200_000);
  });
});

test('a partial default says how much it used, and the rest is the next word', () => {
  const calls = [];
  const take = (count) => (value, ordinal) => {
    calls.push(`${ordinal} ${value}`);
    return Math.min(count, value.length);
  };
  new ArgParser()
    .bind('-', 'g', () => calls.push('g'))
    .bindPartialDefault('+', take(0))
    .bindPartialDefault(take(2))
    .parse(['+abc-g', '']);
  expect(calls).toEqual(['0 abc-g', '0 abc-g', '1 c-g', '2 g', '3 ']);
  expect(() => new ArgParser().bindPartialDefault(take(0)).parse(['a'])).toThrow(
    'an integer from 1 to 1, got 0',
  );
});
