import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { FormatError, Formatter, layout, sprintf } from '../src/index.js';
import { thrown } from './thrown.js';

class Recorder {
  pieces = [];

  append(text) {
    this.pieces.push(text);
  }
}

test('calls chain, and each appends once', () => {
  const sink = new Recorder();
  new Formatter(sink).printf('%s=%03d', 'a', 1).layout('{,3}|{:x}', 'b', 255).print('c', 2);
  expect(sink.pieces).toEqual(['a=001', '  b|ff', 'c2']);
});

test('print gives each value its default style and reads none as a format', () => {
  const sink = new Recorder();
  new Formatter(sink).print(
    '%d {} ',
    0.1,
    ' ',
    2n,
    ' ',
    [1, [true]],
    ' ',
    new Map([['k', null]]),
    ' ',
    undefined,
  );
  expect(sink.pieces).toEqual(['%d {} 0.1 2 [1, [true]] {k => null} undefined']);
});

test('a call that fails appends nothing', () => {
  const sink = new Recorder();
  const formatter = new Formatter(sink, { maxDepth: 1 });
  expect(() => formatter.printf('%s %d', 'a', 'b')).toThrow(FormatError);
  expect(() => formatter.layout('{} {}', 'a')).toThrow(FormatError);
  expect(thrown(() => formatter.print('a', [[1]]))).toMatchObject({ code: 'limit', argument: 1 });
  expect(sink.pieces).toEqual([]);
});

test("a formatter's limits are its own, whatever has been cached", () => {
  const strict = new Formatter(new Recorder(), { maxWidth: 2 });
  expect(sprintf('%3d', 1) + layout('{,3}', 1)).toBe('  1  1');
  expect(() => strict.printf('%3d', 1)).toThrow('maxWidth');
  expect(() => strict.layout('{,3}', 1)).toThrow('maxWidth');
});

test.each([[undefined], [null], [{}]])('%o is refused as a sink', (sink) => {
  expect(() => new Formatter(sink)).toThrow(/sink must be an object with an append/);
});

test('console.log shows the sink', () => {
  expect(inspect(new Formatter(new Recorder()))).toBe('Formatter { sink: Recorder { pieces: [] } }');
});
