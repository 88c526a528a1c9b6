import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layout, sprintf } from '../../src/index.js';
import { thrown } from '../thrown.js';

test.each([
  ['%s', undefined, 'undefined'],
  ['%s', null, 'null'],
  ['%s', 1.5, '1.5'],
  ['%s', Symbol('a'), 'Symbol(a)'],
  ['%s', [1, 2], '1,2'],
  ['%05s', 'ab', '   ab'],
  ['%.0s', 'ab', ''],
  ['%4s', '😀😀', '  😀😀'],
  ['%-3.1s|', '😀😀', '😀  |'],
  ['%c', 65, 'A'],
  ['%c', 0x1f600n, '😀'],
  ['%2c', '😀', ' 😀'],
  ['%c', '5', '5'],
  ['%j', { a: [1, 'x'] }, '{"a":[1,"x"]}'],
  ['%#j', { a: 1 }, '{\n  "a": 1\n}'],
  ['%5j', 'a', '  "a"'],
  ['%j', 12n, '12'],
  ['%j', undefined, 'undefined'],
  ['%json', 1, '1son'],
])('%s of %o is %j', (format, value, expected) => {
  expect(sprintf(format, value)).toBe(expected);
});

test('widths and precisions count code points, lone surrogates included', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', 'é', '😀', '\ud83d', '\ude00') });
  const property = fc.property(texts, fc.nat(12), (text, size) => {
    const points = Array.from(text);
    const cut = points.length > size;
    expect(sprintf('%*s', size, text)).toBe(' '.repeat(Math.max(size - points.length, 0)) + text);
    expect(sprintf('%.*s', size, text)).toBe(points.slice(0, size).join(''));
    expect(layout(`{.-${size}}`, text)).toBe(
      cut ? `...${points.slice(points.length - size).join('')}` : text,
    );
  });
  fc.assert(property, { seed: 6, numRuns: 1000 });
});

test.each([[''], ['ab'], [-1], [1.5], [0x110000], [null]])('%o is refused as a character', (value) => {
  expect(thrown(() => sprintf('%c', value))).toMatchObject({ code: 'bad-argument' });
});

test.each([
  ['%s', Object.create(null)],
  ['%j', { a: 1n }],
])('%s reports a value that cannot be converted, with the cause', (format, value) => {
  expect(thrown(() => sprintf(format, value))).toMatchObject({
    code: 'bad-argument',
    cause: expect.any(TypeError),
  });
});
