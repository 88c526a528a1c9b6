import { expect, test } from 'vitest';
import { command } from '../../src/index.js';

const flag = { type: 'boolean' };
const leaf = (options) => command({ name: 'leaf', options });

test.each([
  [{ name: '' }, 'the name of a command must be a word, got ""'],
  [{ options: { a: 'string' } }, 'option a must be an object, got "string"'],
  [{ options: { a: {} } }, 'the type of option a must be given'],
  [{ options: { a: { type: 'toString' } } }, 'a function or a Standard Schema, got "toString"'],
  [{ options: { a: { type: 'choice' } } }, 'the choices of option a must be an array of strings'],
  [{ options: { a: { type: 'choice', choices: [] } } }, 'must be one or more'],
  [{ options: { a: { type: 'string', choices: ['x'] } } }, 'which has choices, must be "choice"'],
  [{ options: { a: { type: 'string', min: 1 } } }, 'which has bounds'],
  [{ options: { a: { type: 'number', default: '1' } } }, 'must be a number, got "1"'],
  [{ options: { a: { type: 'choice', choices: ['x'], default: 'y' } } }, `must be 'x', got "y"`],
  [{ options: { a: { type: 'string', list: true, default: 'x' } } }, 'must be an array'],
  [{ options: { a: { type: 'string', separator: ',' } } }, 'needs list: true'],
  [
    { options: { a: { type: 'string', required: true, default: 'x' } } },
    'both be required and have a default',
  ],
  [{ options: { a: { ...flag, list: true } } }, 'cannot be a list'],
  [{ options: { all: { ...flag, short: '-a' } } }, 'the short name of option all must be one character'],
  [{ options: { '--all': flag } }, 'a name of option --all must be'],
  [{ options: { ['__proto__']: flag } }, 'a name of option __proto__ must be'],
  [{ options: { a: flag, all: { ...flag, short: 'a' } } }, 'options a and all are both named -a'],
  [{ options: { a: { ...flag, conflicts: ['b'] } } }, 'keys of other options of the same command, got "b"'],
  [{ options: { a: { ...flag, implies: { b: 1 } } } }, 'keys of other options of the same command, got "b"'],
  [{ operands: { a: { variadic: true }, b: { optional: true } } }, 'operand b follows the variadic a'],
  [{ operands: [{}] }, 'the key of an operand must be a name, got "0"'],
  [{ commands: { leaf: leaf({}) } }, 'commands must be an array of results of command()'],
  [{ commands: [leaf({}), leaf({})] }, 'two commands are named leaf'],
  [{ options: { a: flag, all: { ...flag, short: ['b', 'a'] } } }, 'options a and all are both named -a'],
  [{ options: { all: { ...flag, short: ['a', 'bb'] } } }, 'must be one character'],
  [{ options: { all: { ...flag, short: ['a', 'a'] } } }, 'must be all different, got -a, -a, --all'],
  [{ options: { a: { type: 'string', arity: 0 } } }, 'the arity of option a must be a positive integer'],
  [{ options: { a: { ...flag, arity: 2 } } }, 'has an arity, so it cannot be a flag'],
  [{ options: { a: { type: 'number', arity: 2, default: [1] } } }, 'must be an array of 2 values'],
  [{ options: { a: { type: 'number', arity: 2, default: [1, 'x'] } } }, 'must be a number, got "x"'],
  [{ options: { a: { type: 'pairs', list: true } } }, 'collects pairs, so it cannot be a list'],
  [{ options: { a: { type: 'pairs', default: 'a=b' } } }, 'must be an object'],
  [{ operands: { a: { type: 'pairs' } } }, 'cannot be pairs'],
  [{ defaultCommand: 'other', commands: [leaf({})] }, 'must be one of its commands, got "other"'],
  [{ defaultCommand: 'leaf', commands: [leaf({})], run() {} }, 'leaves no use for its handler'],
  [{ options: { a: { type: 'number', min: 5, max: 1 } } }, 'must be numbers in that order, got [5, 1]'],
  [{ options: { a: { type: 'number', min: NaN } } }, 'the min and max of option a must be numbers'],
  [{ options: { a: { type: 'number', max: '9' } } }, 'the min and max of option a must be numbers'],
  [
    { options: { a: { ...flag, implies: { n: 'x' } }, n: { type: 'integer' } } },
    'what option a implies for n must be a number, got "x"',
  ],
  [
    { options: { a: { ...flag, implies: { n: 'x' } }, n: { type: 'string', list: true } } },
    'what option a implies for n must be an array',
  ],
  [{ options: { all: { ...flag, aliases: ['all'] } } }, 'the names of option all must be all different'],
  [{ operands: { a: flag } }, 'the type of operand a must be one that takes a value, got "boolean"'],
  [{ responseFiles: 'yes' }, 'responseFiles must be a boolean or an object'],
  [{ responseFiles: { read: 'utf8' } }, 'responseFiles.read must be a function'],
])('mistake %# is a TypeError at once', (definition, message) => {
  const define = () => command({ name: 'tool', ...definition });
  expect(define).toThrow(TypeError);
  expect(define).toThrow(message);
});

test.each([31, 32, 33, 34, 100])('among %d options, each is found and none may be named twice', (count) => {
  const define = (index) => ({ ...flag, short: String.fromCharCode(0x4e00 + index), aliases: [`a${index}`] });
  const options = Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`o${index}`, define(index)]),
  );
  const cli = leaf(options);
  for (const [key, { short, aliases }] of Object.entries(options)) {
    for (const word of [`--${key}`, `-${short}`, `--${aliases[0]}`])
      expect(cli.parse([word]).options[key]).toBe(true);
    expect(() => leaf({ ...options, extra: { ...flag, short } })).toThrow(`${key} and extra are both named`);
    expect(() => leaf({ ...options, extra: { ...flag, aliases } })).toThrow(
      `${key} and extra are both named`,
    );
  }
});

test('a huge definition is checked and parsed, which quadratic work would not survive', () => {
  const keys = Array.from({ length: 60_000 }, (_, index) => `o${index}`);
  const define = (index) => ({ type: 'string', required: true, requires: [keys.at(index - 1)] });
  const options = Object.fromEntries(keys.map((key, index) => [key, define(index)]));
  const commands = keys.map((name) => command({ name }));
  const cli = command({ name: 'tool', options, commands: [...commands, leaf(options)] });
  expect(cli.parse(['leaf', ...keys.map((key) => `--${key}=${key}`)]).options.o59999).toBe('o59999');
});
