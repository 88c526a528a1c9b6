/** What holds for every entry point: ordinary inputs, other realms, `console.log`, remedies and a small heap. */
import { execFileSync } from 'node:child_process';
import { Readable } from 'node:stream';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { getEncoding, GrowBuffer } from '@x/buffer';
import { expect, test } from 'vitest';
import { CsvWriter, readCsv } from '../src/csv.js';
import {
  Arena,
  blob,
  Codec,
  lines,
  list,
  PickleRegistry,
  Reader,
  string,
  struct,
  TextReader,
  Token,
  tokenizers,
  tokens,
  u8,
  Writer,
} from '../src/index.js';
import { collect, stream, thrown, unhex, utf8 } from './chunks.js';

const TEXT = 'a\nthé\n';
const foreign = (bytes) => runInNewContext('Uint8Array.from(bytes)', { bytes });

test.each([
  ['an ArrayBuffer', () => utf8(TEXT).buffer],
  ['a DataView', () => new DataView(utf8(`..${TEXT}`).buffer, 2)],
  ['bytes of another realm', () => foreign(utf8(TEXT))],
  ['an ArrayBuffer of another realm', () => foreign(utf8(TEXT)).buffer],
  ['a Blob', () => new Blob([TEXT])],
  ['a Response', () => new Response(TEXT)],
  ['a stream of strings', () => Readable.from(['a\nt', 'hé\n'])],
])('%s is a source', async (_name, open) => {
  expect(await collect(lines(open()))).toEqual(['a', 'thé']);
  expect(await collect(readCsv(open()), (row) => row.a)).toEqual(['thé']);
  expect(await new Reader(open()).decode(blob())).toEqual(utf8(TEXT));
});

test('a promise and a RangeError of another realm are known for what they are', async () => {
  await expect(new Reader(unhex('00')).decode(runInNewContext('async () => {}'))).rejects.toThrow(
    'synchronous',
  );
  const failing = new Codec({ read: runInNewContext('() => { throw new RangeError("no"); }'), write() {} });
  expect(thrown(() => struct({ failing }).decode(unhex('00'))).field).toBe('failing');
});

test('a synchronous read of a stream is an error, and not an endless loop', () => {
  const open = () => stream(utf8(TEXT));
  expect(() => [...lines(open())]).toThrow('for await');
  expect(() => [...readCsv(open())]).toThrow('for await');
  expect(() => new TextReader(open()).row()).toThrow('atEndAsync');
  expect(() => new Reader(open()).rest()).toThrow('inside decode()');
});

test('what stands in the place of options is refused', async () => {
  for (const mistake of ['latin1', getEncoding('latin1'), AbortSignal.abort()]) {
    for (const use of [lines, readCsv, (bytes, options) => string.decode(bytes, options)]) {
      expect(() => use(unhex('00'), mistake)).toThrow('options must be an object');
    }
  }
  await expect(new Reader(unhex('00')).need(1, AbortSignal.abort())).rejects.toThrow('{ signal }');
});

test('console.log shows the content, and little of it', () => {
  const large = new Uint8Array(1e6).fill(0x61);
  const shown = [
    [new Reader(large), /^Reader \{.*offset: 0.*61 61.*999968 more/s],
    [new Writer(new GrowBuffer()).bytes(large, 1e6), /^Writer \{.*offset: 1000000/s],
    [new CsvWriter(new GrowBuffer()), /^CsvWriter/],
    [new TextReader(large), /^TextReader.*aaaa/s],
    [tokens(large, tokenizers.line), /^Sequence.*aaaa/s],
    [readCsv(large), /^CsvRows.*aaaa/s],
    [new Token(large), /^Token.*aaaa/s],
    [new Arena(1e6), /^Arena.*capacity: 1000000/],
    [struct({ id: u8 }), /^Codec.*size: 1.*'id'/s],
    [new PickleRegistry().register('map', Map), /^PickleRegistry.*'map'/],
  ];
  for (const [object, pattern] of shown) {
    expect(inspect(object)).toMatch(pattern);
    expect(inspect(object).length).toBeLessThan(400);
  }
});

test.each([
  ['maxArrayBytes', () => struct({ s: string }).decode(unhex('02000000 6161'), { maxArrayBytes: 1 })],
  ['maxHeapBytes', () => list(u8).decode(unhex('02000000 6161'), { maxHeapBytes: 1 })],
  ['maxDepth', () => u8.decode(unhex('00'), { maxDepth: 0 })],
  ['maxFields', () => new TextReader('a,b,c', { maxFields: 2 }).row()],
  ['maxTokenLength', () => [...lines('abc', { maxTokenLength: 2 })]],
  ['encoding', () => struct({ s: string }).decode(unhex('01000000 e9'))],
])('an error names the option %s as data', (option, action) => {
  const { remedy, problem, message } = thrown(action);
  expect([remedy.option, message]).toEqual([option, `${problem}; ${remedy.text}`]);
});

test('a token can be given other content', () => {
  const [, token] = tokens('a\nb', tokenizers.line);
  expect([token.reset('12', 3).toInt(), token.type, token.line, token.reset().length]).toEqual([12, 3, 1, 0]);
});

test('with a small heap, a large value is an error and not the end of the process', () => {
  const program = `
    import * as io from '@x/io-reader-writer';
    import { compile } from '@x/io-reader-writer/compile';
    import { readCsv } from '@x/io-reader-writer/csv';
    const { list, repeat, struct, u8 } = io;
    const filled = (byte) => Buffer.alloc(3e7, byte);
    const counted = (count) => Buffer.concat([io.u32.encode(count), filled(97)]);
    const actions = [
      () => list(u8).decode(counted(3e7)),
      () => compile(list(struct({ u8 }))).decode(counted(3e7)),
      () => repeat(io.blob(1)).decode(filled(1)),
      () => repeat(io.text(1000)).decode(filled(97)),
      () => io.string.decode(counted(3e7)),
      () => new io.TextReader(filled(44)).row(),
      () => new io.TextReader(filled(44)).atEndAsync(),
      () => [...io.lines(filled(97))],
      () => [...readCsv(filled(44))],
      () => [...readCsv(filled(97))],
    ];
    for (const action of actions) console.log(await (async () => action())().then(() => 'read', (error) => error.code));`;
  const args = ['--max-old-space-size=32', '--input-type=module', '-e', program];
  const output = execFileSync(process.execPath, args, { cwd: import.meta.dirname, encoding: 'utf8' });
  expect(output).toBe('overflow\n'.repeat(10));
});
