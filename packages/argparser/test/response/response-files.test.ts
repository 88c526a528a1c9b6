import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { command } from '../../src/index.js';
import { usageError } from '../usage.js';

const tool = (responseFiles) =>
  command({
    name: 'tool',
    responseFiles,
    options: { out: { type: 'string', short: 'o' } },
    operands: { rest: { variadic: true, optional: true } },
  });
const parse = (files, argv, limits = {}) => tool({ read: (path) => files[path], ...limits }).parse(argv);
const wordsIn = (content) => parse({ file: content }, ['@file']).operands.rest;

test.each([
  ['', []],
  [' a\tb\n\nc ', ['a', 'b', 'c']],
  [`"a b" 'c "d"' e" "f '' ""`, ['a b', 'c "d"', 'e f', '', '']],
  [String.raw`a\ b \"c it\'s "d\"e" 'f\'`, ['a b', '"c', "it's", 'd"e', 'f\\']],
  [
    String.raw`C:\new\table \\host\share "C:\a b\\" \d+`,
    ['C:\\new\\table', '\\\\host\\share', 'C:\\a b\\', '\\d+'],
  ],
  ['C:\\dir\\\nnext\\', ['C:\\dir\\', 'next\\']],
  ["# it's a comment\n  # another\na #fff", ['a', '#fff']],
  ['$HOME * ~', ['$HOME', '*', '~']],
])('%j holds %j', (content, expected) => {
  expect(wordsIn(content)).toEqual(expected);
});

test('any quoted words come back as they were', () => {
  const text = fc.string({ unit: fc.constantFrom(...Array.from('a\\"\' \n\t#@-é'), '😀') });
  const property = fc.property(fc.array(text), (texts) => {
    const quoted = texts.map((word) => `'${word.replaceAll("'", `'"'"'`)}'`);
    expect(wordsIn(`-- ${quoted.join(' ')}`)).toEqual(texts);
  });
  fc.assert(property, { seed: 10 });
});

const sample = '# note\nünï "two\nlines"\n日本😀\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(sample)],
  ['UTF-8 with a BOM', Buffer.from(`\ufeff${sample}`)],
  ['a string with a BOM', `\ufeff${sample}`],
  ['CRLF', Buffer.from(sample.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(sample.replaceAll('\n', '\r'))],
  ['UTF-16LE', utf16(`\ufeff${sample}`)],
  ['UTF-16BE', utf16(`\ufeff${sample}`).swap16()],
  ['UTF-16LE without a BOM', utf16(sample)],
  ['UTF-16BE without a BOM', utf16(sample).swap16()],
])('%s gives the same words', (_, content) => {
  expect(wordsIn(content)).toEqual(['ünï', 'two\nlines', '日本😀']);
});

test('files nest, expand in place, and may be named twice', () => {
  const files = { a: '1 @b 3 @b -o', b: '2' };
  expect(parse(files, ['0', '@a', 'x', '4'])).toMatchObject({
    options: { out: 'x' },
    operands: { rest: ['0', '1', '2', '3', '2', '4'] },
  });
});

test('a value, a lone @ and a word after -- are not files', () => {
  const parsed = parse({}, ['-o', '@bob', '@', '--', '@id']);
  expect(parsed).toMatchObject({ options: { out: '@bob' }, operands: { rest: ['@', '@id'] } });
});

test('a file may name a nested command, which inherits the setting', () => {
  const files = { a: 'sub @b', b: 'x' };
  const commands = [command({ name: 'sub', operands: { name: {} } })];
  const cli = command({ name: 'tool', commands, responseFiles: { read: (path) => files[path] } });
  expect(cli.parse(['@a'])).toMatchObject({ command: 'sub', operands: { name: 'x' } });
});

test.each([
  [{ a: '@a' }, {}, 'a:1: response files form a cycle: @a -> @a'],
  [{ a: '@b', b: '\n@c', c: '@b' }, {}, 'c:1: response files form a cycle: @b -> @c -> @b'],
  [{ a: '@b', b: '\n@c', c: '' }, { maxDepth: 2 }, 'b:2: response files nest more than 2 deep (maxDepth)'],
  [{ a: '@b @b', b: '123' }, { maxBytes: 10 }, "a:1: with 'b', response files exceed 10 bytes (maxBytes)"],
  [{ a: '"x\ny"\n"open\n\n' }, {}, 'a:3: the quote " is never closed'],
  [{ a: Buffer.from('x\r\ncafé\nz', 'latin1') }, {}, 'a:2: invalid UTF-8; save the file as UTF-8'],
  [{ a: Buffer.from('xy\nz\0') }, {}, 'a:2: NUL character; expected text in UTF-8 or UTF-16'],
])('%j with %j is refused', (files, limits, message) => {
  expect(usageError(() => parse(files, ['x', '@a'], limits))).toMatchObject({
    code: 'response-file',
    message,
    index: 1,
  });
});

test('limits are inclusive, and must be positive', () => {
  expect(parse({ a: '@b', b: 'x' }, ['@a'], { maxDepth: 2, maxBytes: 3 }).operands.rest).toEqual(['x']);
  expect(() => parse({}, [], { maxDepth: NaN })).toThrow(RangeError);
});

test('a mistake in a file has its place', () => {
  const error = usageError(() => parse({ a: 'x\r\n--zzz' }, ['@a']));
  expect(error).toMatchObject({
    code: 'unknown',
    message: "a:2: unknown option '--zzz'",
    file: 'a',
    line: 2,
  });
});

test.each([
  ['the built-in reader', true],
  ['readFileSync', { read: readFileSync }],
])('%s reads from disk', (_, responseFiles) => {
  const folder = mkdtempSync(join(tmpdir(), 'argparser-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const cli = tool(responseFiles);
  writeFileSync(join(folder, 'big'), 'word\n'.repeat(300_000));
  expect(cli.parse([`@${folder}/big`]).operands.rest).toHaveLength(300_000);

  writeFileSync(join(folder, 'loop'), `'@${folder}/./loop'`);
  expect(usageError(() => cli.parse([`@${folder}/loop`])).message).toContain('form a cycle');
  expect(usageError(() => cli.parse([`@${folder}/none`]))).toMatchObject({ cause: { code: 'ENOENT' } });
});

test.each([5, 16_384, 40_000])('a file of %d bytes fits that limit and no lower one', (size) => {
  const folder = mkdtempSync(join(tmpdir(), 'argparser-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'file'), 'x'.repeat(size));
  const argv = [`@${folder}/file`];
  expect(tool({ maxBytes: size }).parse(argv).operands.rest).toEqual(['x'.repeat(size)]);
  expect(usageError(() => tool({ maxBytes: size - 1 }).parse(argv)).message).toContain('(maxBytes)');
});

test.skipIf(!existsSync('/dev/zero'))('reading stops at the limit in a file without an end', () => {
  expect(usageError(() => tool({ maxBytes: 100_000 }).parse(['@/dev/zero'])).message).toBe(
    "with '/dev/zero', response files exceed 100000 bytes (maxBytes)",
  );
});

test('without a file system, the error names the setting that is needed', () => {
  const spy = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  onTestFinished(() => spy.mockRestore());
  expect(usageError(() => tool(true).parse(['@a'])).message).toContain('set responseFiles.read');
});

test('a nested command may turn response files off', () => {
  const commands = [command({ name: 'sub', responseFiles: false, operands: { name: {} } })];
  const cli = command({ name: 'tool', commands, responseFiles: true });
  expect(cli.parse(['sub', '@bob']).operands).toEqual({ name: '@bob' });
});
