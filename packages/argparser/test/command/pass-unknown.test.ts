import { expect, test } from 'vitest';
import { command } from '../../src/index.js';
import { usageError, words } from '../usage.js';

const options = { verbose: { type: 'boolean', short: 'v' }, out: { type: 'string', short: 'o' } };
const wrapper = command({ name: 'wrap', passUnknown: true, options, operands: { file: { optional: true } } });

test.each([
  ['', [], {}, undefined],
  ['--a=1 -v a.c -Wall --b', ['--a=1', '-Wall', '--b'], { verbose: true }, 'a.c'],
  ['--a -- -v x -- y', ['--a', '-v', 'x', '--', 'y'], { verbose: false }, undefined],
  ['-vxo -o out', ['-xo'], { verbose: true, out: 'out' }, undefined],
  ['a.c --level 3 --b', ['--level', '3', '--b'], {}, 'a.c'],
  ['--no-verbose --no-other', ['--no-other'], { verbose: false }, undefined],
])('%j leaves %j', (line, rest, values, file) => {
  expect(wrapper.parse(words(line))).toMatchObject({ rest, options: values, operands: { file } });
});

test.each([
  ['--help', 'help'],
  ['-o', 'missing-value'],
  ['--verbose=1', 'unexpected-value'],
  ['-v=1', 'unexpected-value'],
])('%s is still handled', (line, code) => {
  expect(usageError(() => wrapper.parse(words(line))).code).toBe(code);
});

test('nested commands inherit it, or turn it off', () => {
  const commands = [command({ name: 'loose' }), command({ name: 'strict', passUnknown: false })];
  const cli = command({ name: 'tool', passUnknown: true, commands });
  expect(cli.parse(words('-a loose -b')).rest).toEqual(['-a', '-b']);
  expect(cli.parse(words('-a strict')).rest).toEqual(['-a']);
  expect(usageError(() => cli.parse(words('strict -b'))).code).toBe('unknown');
});

test('with stopAtOperand, the words after the operand are passed on untouched', () => {
  const cli = command({
    name: 'run',
    passUnknown: true,
    stopAtOperand: true,
    options,
    operands: { script: {} },
  });
  expect(cli.parse(words('-x a.js -v -- b')).rest).toEqual(['-x', '-v', '--', 'b']);
});
