import { Readable } from 'node:stream';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { check, checkAsync, parse, PullParser, streamElements } from '../../src/index.js';
import { thrownBy, utf16 } from '../support/documents.js';

const XML = '<a>sent!</a>';
const bytes = () => new TextEncoder().encode(XML);

const READERS = {
  parse: (input, options) => parse(input, options).root.text,
  PullParser: (input, options) => Array.from(new PullParser(input, options), ({ value }) => value).join(''),
  write: (input, options) =>
    Array.from(new PullParser(options).write(input).end(), ({ value }) => value).join(''),
  streamElements: (input, options) =>
    Array.from(streamElements(input, 'a', options), ({ text }) => text).join(''),
};

describe.each(Object.entries(READERS))('%s', (_, read) => {
  test.each([
    ['an ArrayBuffer', bytes().buffer],
    ['a DataView of part of one', new DataView(new TextEncoder().encode(`  ${XML}<`).buffer, 2, XML.length)],
    ['a Uint32Array', new Uint32Array(bytes().buffer)],
    ['bytes of another realm', runInNewContext('Uint8Array').from(bytes())],
  ])('reads %s', (_kind, input) => {
    expect(read(input, {})).toBe('sent!');
  });

  test('lets a byte order mark overrule the encoding option', () => {
    expect(read(Buffer.from('\ufeff<a>é</a>'), { encoding: 'windows-1252' })).toBe('é');
    expect(read(utf16('\ufeff<a>é</a>', 'be'), { encoding: 'utf-8' })).toBe('é');
  });

  test('names gzip and ZIP for what they are', () => {
    expect(() => read(gzipSync(XML), {})).toThrow('1:1: the input is not XML, but compressed with gzip');
    expect(() => read(Buffer.from('PK\x03\x04\x14\0'), {})).toThrow('a ZIP archive');
  });

  test('refuses a Blob', () => {
    expect(() => read(new Blob([XML]), {})).toThrow(/checkAsync/);
  });
});

test.each([[undefined], [null], [7], [{}]])('%o is no input', (input) => {
  expect(() => parse(input)).toThrow(/^XML must be a string or bytes, got /);
});

test.each([['latin1'], [AbortSignal.abort()], [{ limits: 5 }]])('%o is refused as options', (options) => {
  expect(() => parse(bytes(), options)).toThrow(TypeError);
  expect(() => check(bytes(), options)).toThrow(TypeError);
  expect(() => new PullParser(bytes(), options)).toThrow(TypeError);
  expect(() => streamElements(bytes(), 'a', options)).toThrow(TypeError);
});

test('parse can be given to map', () => {
  expect(['<a/>', '<b/>'].map(parse).map(({ root }) => root.name)).toEqual(['a', 'b']);
});

test.each([
  ['a Blob', () => new Blob([XML])],
  ['a Response', () => new Response(XML)],
  ['a stream of ArrayBuffers', () => Readable.from([bytes().buffer])],
])('%s is read asynchronously', async (_, open) => {
  const texts = [];
  for await (const { text } of streamElements(open(), 'a')) texts.push(text);
  expect(texts).toEqual(['sent!']);
  await expect(checkAsync(open())).resolves.toBeUndefined();
});

test('a signal stops a check that waits, and releases its stream', async () => {
  const stream = new Readable({ read() {} });
  const controller = new AbortController();
  const checking = checkAsync(stream, { signal: controller.signal });
  controller.abort(new Error('enough'));
  await expect(checking).rejects.toThrow('enough');
  expect(stream.destroyed).toBe(true);
});

test.each([
  ['<a><b/></a>', { limits: { maxDepth: 1 } }, { action: 'raise', option: 'limits.maxDepth' }],
  ['<a/>', { limits: { maxDocumentBytes: 1 } }, { action: 'raise', option: 'limits.maxDocumentBytes' }],
  [
    '<!DOCTYPE a [<!ENTITY e "long">]><a>&e;</a>',
    { limits: { maxEntityExpansion: 1 } },
    { option: 'limits.maxEntityExpansion' },
  ],
  [
    '<!DOCTYPE a [<!ENTITY e "<b><c/></b>">]><a>&e;</a>',
    { limits: { maxDepth: 2 } },
    { option: 'limits.maxDepth' },
  ],
  [Buffer.from('<?xml version="1.0" encoding="x-none"?><a/>'), {}, { action: 'set', option: 'encoding' }],
  [
    Buffer.from('<?xml version="1.0" encoding="Shift_JIS"?><a>\x81</a>', 'latin1'),
    {},
    { option: 'encoding' },
  ],
])('the error for %s has its remedy as data', (input, options, remedy) => {
  const error = thrownBy(() => parse(input, options));
  expect(error.remedy).toMatchObject(remedy);
  expect(error.reason).toBe(`${error.problem}; ${error.remedy.text}`);
});

test('console.log shows where a PullParser stands', () => {
  const parser = new PullParser(XML);
  expect(inspect(parser)).toBe('PullParser { done: false }');
  parser.next();
  expect(inspect(parser)).toBe("PullParser { type: 'start', name: 'a', value: '', depth: 0 }");
});
