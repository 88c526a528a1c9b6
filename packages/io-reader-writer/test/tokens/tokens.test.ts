import { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { ByteBuffer, GrowBuffer } from '@x/buffer';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lines, Reader, TextReader, tokenizers, tokens } from '../../src/index.js';
import { capacities, chunkings, collect, stream, thrown, Trickle, trickle, unhex, utf8 } from '../chunks.js';

const { line, skipLine, space, punct, comma, delimiter, field, regex } = tokenizers;
const pieces = [
  'a',
  'b',
  'é',
  '😀',
  ' ',
  '\t',
  '\v',
  '\n',
  '\r',
  '\r\n',
  ',',
  '-',
  '\u2028',
  'a long run of letters',
];
const texts = fc.array(fc.constantFrom(...pieces), { size: 'medium' }).map((parts) => parts.join(''));
const terminated = (parts) => (parts.at(-1) === '' ? parts.slice(0, -1) : parts);
const splitLines = (text) => terminated(text.split(/\r\n|\r|\n/));
const all = (...args) => Array.from(tokens(...args), String);

test.each([
  ['line', line, splitLines],
  ['skipLine', skipLine, (text) => splitLines(text).fill('')],
  ['space', space, (text) => text.match(/[^ \t-\r]+/g) ?? []],
  ['punct', punct, (text) => text.match(/[^!-/:-@[-`{-~]+/g) ?? []],
  ['comma', comma, (text) => terminated(text.split(','))],
  ['a long delimiter', delimiter('aa'), (text) => terminated(text.split('aa'))],
  ['a wide delimiter', delimiter('é'), (text) => terminated(text.split('é'))],
  ['regex', regex(/^a|[bé😀]*/u), (text) => splitLines(text).flatMap((it) => it.match(/^a|[bé😀]+/gu) ?? [])],
])('%s agrees with the string methods at every chunking', async (_name, tokenizer, oracle) => {
  await fc.assert(
    fc.asyncProperty(texts, chunkings, capacities, async (text, sizes, capacity) => {
      expect(all(text, tokenizer)).toEqual(oracle(text));
      expect(all(trickle(utf8(text), sizes, capacity), tokenizer)).toEqual(oracle(text));
      expect(await collect(tokens(stream(utf8(text), sizes), tokenizer))).toEqual(oracle(text));
    }),
  );
});

test('large blocks, with and without a CR, give the same lines', async () => {
  const blocks = fc.array(fc.tuple(texts, fc.boolean()), { maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(blocks, async (parts) => {
      const text = parts.map(([part, cr]) => (cr ? part : part.replaceAll('\r', '')).repeat(99)).join('');
      const bytes = utf8(`.${text}`).subarray(1);
      const expected = splitLines(text).join('\n');
      expect(all(bytes, line).join('\n')).toBe(expected);
      expect(all(new Trickle(bytes, [5000, 9000]), line).join('\n')).toBe(expected);
      expect((await collect(tokens(stream(bytes, [5000]), line))).join('\n')).toBe(expected);
      expect([...lines(bytes)].join('\n')).toBe(expected);
      const places = (source) => Array.from(tokens(source, line), (it) => `${it.line}:${it.offset}`).join();
      expect(places(bytes)).toBe(places(ByteBuffer.wrap(bytes)));
    }),
    { numRuns: 30 },
  );
});

test.each(['\n', '\r\n', '\r'])('lines that end in %j are split across the edges of blocks', (ending) => {
  for (const length of [1, 2, 3]) {
    const all = [...lines(`a${('x'.repeat(length) + ending).repeat(20_000)}`)];
    expect([all.length, new Set(all).size]).toEqual([20_000, 2]);
    expect(Array.from(tokens(`a${('x'.repeat(length) + ending).repeat(20_000)}`, line), String)).toEqual(all);
  }
});

test('a token knows its line', () => {
  fc.assert(
    fc.property(texts, chunkings, (text, sizes) => {
      const numbers = (tokenizer) =>
        Array.from(tokens(trickle(utf8(text), sizes), tokenizer), (token) => token.line);
      expect(numbers(line)).toEqual(splitLines(text).map((_, index) => index + 1));
      expect(Array.from(tokens(new Trickle(utf8(text), sizes), line), (token) => token.line)).toEqual(
        numbers(line),
      );
      expect(numbers(space)).toEqual(
        splitLines(text).flatMap((it, i) => it.match(/[^ \t\v]+/g)?.fill(i + 1) ?? []),
      );
    }),
  );
});

describe('files as people save them', () => {
  const utf16 = (text) => new Uint8Array(Buffer.from(text, 'utf16le'));
  const forms = [
    utf8,
    (text) => utf8(`\ufeff${text}`),
    (text) => utf16(`\ufeff${text}`),
    (text) => new Uint8Array(Buffer.from(`\ufeff${text}`, 'utf16le').swap16()),
    (text) => new Uint8Array(Uint32Array.from(`\ufeff${text}`, (it) => it.codePointAt(0)).buffer),
  ];

  test('give the same lines', async () => {
    await fc.assert(
      fc.asyncProperty(texts, fc.constantFrom(...forms), chunkings, async (text, save, sizes) => {
        expect([...lines(save(text))]).toEqual(splitLines(text));
        expect([...lines(new Trickle(save(text), sizes))]).toEqual(splitLines(text));
        expect(await collect(lines(stream(save(text), sizes)))).toEqual(splitLines(text));
      }),
      { numRuns: 200 },
    );
  });

  test('only the first U+FEFF is a mark, and the encoding option reads a code page', () => {
    expect([...lines(utf8('\ufeff\ufeffa\n\ufeffb'))]).toEqual(['\ufeffa', '\ufeffb']);
    expect([...lines(unhex('80 0a e9'), { encoding: 'windows-1252' })]).toEqual(['€', 'é']);
  });

  test.each([
    ['utf-8', '610a 620d0a 63e9 0a 64'],
    ['utf-8', 'fffe 61000a00 62000a00 00d8 6100'],
    ['utf-8', 'fffe 61000a00 62000a00 61'],
    ['shift_jis', '610a 620a 81 0a'],
  ])('an undecodable byte in %s %s comes after the good lines, and names its own', (encoding, input) => {
    for (const sizes of [[1], [3], [99]]) {
      const good = [];
      const error = thrown(() => {
        for (const text of lines(new Trickle(unhex(input), sizes), { encoding })) good.push(text);
      });
      expect([good, error.code, error.line]).toEqual([['a', 'b'], 'encoding', 3]);
      expect(error.message).toMatch(/line 3: .*encoding option/);
    }
  });
});

describe('an undecodable byte', () => {
  test('is on the same line however mixed line ends are chunked', async () => {
    const parts = fc.array(fc.constantFrom('a', '\r', '\n'), { size: 'medium' });
    await fc.assert(
      fc.asyncProperty(parts, chunkings, async (text, sizes) => {
        const source = new Trickle(Uint8Array.of(...utf8(text.join('')), 0xff, 0x0a), sizes);
        expect(thrown(() => [...lines(source)]).line).toBe(text.join('').split(/\r\n|\r|\n/).length);
      }),
      { numRuns: 300, examples: [[['a\rb\n\n'], [2, 1, 1, 3]]] },
    );
  });

  test.each([
    ['utf-8', 'fffe 61002000 62002000 00dc'],
    ['shift_jis', '6120 6220 81 0a'],
  ])('in %s %s comes after the good tokens of its own line', (encoding, input) => {
    for (const sizes of [[1], [3], [99]]) {
      const good = [];
      const error = thrown(() => {
        for (const word of tokens(new Trickle(unhex(input), sizes), space, { encoding }))
          good.push(String(word));
      });
      expect([good, error.code]).toEqual([['a', 'b'], 'encoding']);
    }
  });

  test('in a quoted field has its offset in the input', () => {
    const bytes = Uint8Array.of(...utf8('x,"a""bc'), 0xff, 0x22);
    expect(thrown(() => all(bytes, field())).offset).toBe(8);
  });
});

describe('maxTokenLength', () => {
  test.each([11, 5000])('gives the same error for %d bytes, however they are chunked', (length) => {
    const bytes = utf8(`0123456789\r\n${'x'.repeat(length)}\nz`);
    for (const sizes of [[1], [7], [9999]]) {
      const source = () => new Trickle(bytes, sizes);
      const options = { maxTokenLength: 10 };
      const items = [
        lines(source(), options),
        ...[line, space, field()].map((it) => tokens(source(), it, options)),
      ];
      for (const sequence of items) {
        const error = thrown(() => [...sequence]);
        expect(error).toMatchObject({ code: 'overflow', line: 2, offset: 12 });
        expect(error.problem).toBe('Trickle: line 2: a token is longer than maxTokenLength (10 bytes)');
      }
    }
  });

  test('lets through a token longer than the buffer, and does not count what is skipped', () => {
    const long = 'x'.repeat(200_000);
    expect(all(trickle(utf8(`${long}\r\na`), [3]), line, { maxTokenLength: 200_000 })).toEqual([long, 'a']);
    expect(all(`${' '.repeat(9000)}a`, space, { maxTokenLength: 1 })).toEqual(['a']);
    expect(all(`${long}\nb`, skipLine, { maxTokenLength: 1 })).toEqual(['', '']);
  });
});

describe('streams', () => {
  test('waiting before the loop loses no line', async () => {
    const items = lines(Readable.from([utf8('a\nb'), utf8('\nc')]));
    await setTimeout(20);
    expect(await collect(items)).toEqual(['a', 'b', 'c']);
  });

  test('a short first line comes at once, and leaving early releases the stream', async () => {
    const source = new Readable({ read() {} });
    source.push('a\n');
    for await (const text of lines(source)) {
      expect(text).toBe('a');
      break;
    }
    expect(source.destroyed).toBe(true);
  });

  test('a loop can be entered again after a timeout', async () => {
    const source = new Readable({ read() {} });
    const items = lines(source, { timeout: 5 });
    source.push('a');
    await expect(collect(items)).rejects.toMatchObject({ code: 'timeout' });
    source.push('b');
    source.push(null);
    await setTimeout(1);
    expect(await collect(items)).toEqual(['ab']);
  });

  test('errors are passed on, and a plain loop is refused', async () => {
    const source = new Readable({ read: () => source.destroy(new Error('gone')) });
    await expect(collect(lines(source))).rejects.toThrow('gone');
    expect(() => [...lines(stream(utf8('a')))]).toThrow('for await');
  });
});

describe('combining', () => {
  test('a Reader mixes tokens with binary values', async () => {
    const bytes = utf8('P5 # note\r\n2\n\x07\x08');
    const read = (r) => [
      String(r.token(space)),
      r.token(skipLine).length,
      r.token(line).toInt(),
      r.u16(),
      r.token(line),
    ];
    expect(read(new Reader(trickle(bytes)))).toEqual(['P5', 0, 2, 0x0807, null]);
    expect(await new Reader(stream(bytes)).decode(read)).toEqual(['P5', 0, 2, 0x0807, null]);
  });

  test('patterns that take turns on a long line decode it once', () => {
    const reader = new Reader(utf8('é😀 12 '.repeat(200_000)));
    const [word, number] = [regex(/é😀/), regex(/\d+/)];
    let sum = 0;
    // Decoding the rest of the line for each token would take hours.
    while (reader.token(word)) sum += reader.token(number).toInt();
    expect(sum).toBe(2_400_000);
  });

  test('a pattern loses nothing of a buffer that is added to', () => {
    const queue = new GrowBuffer();
    const reader = new Reader(queue);
    const word = regex(/\w+/);
    const take = (text) => [queue.append(text), String(reader.token(word))][1];
    expect([take('ab'), take('cd'), take(' '), take('ef\n')]).toEqual(['ab', 'cd', 'null', 'ef']);
  });

  test('an empty last field is due only just after its delimiter, and again after a failed read', () => {
    const cell = field();
    const mixed = new Reader(utf8('a,b\n'));
    expect([cell, line, cell].map((it) => String(mixed.token(it)))).toEqual(['a', 'b', 'null']);

    const reader = new Reader(utf8('a,'));
    reader.token(cell);
    expect(thrown(() => reader.get({ read: (r) => [r.token(cell), r.u8()] })).code).toBe('eof');
    expect([reader.token(cell).length, reader.token(cell)]).toEqual([0, null]);
  });

  test('lines leave the rest of a shared buffer unread', () => {
    const buffer = ByteBuffer.wrap(utf8('a\nb\nc'));
    const [first] = lines(buffer);
    expect([first, buffer.toString()]).toEqual(['a', 'b\nc']);
  });

  test('a token is a source, and errors within it name the outer line', () => {
    const [, second] = Array.from(tokens('1 2\n3 x', line), (token) => token.clone());
    expect([new Reader(second).char8(), new TextReader(second, { delimiter: ' ' }).i32()]).toEqual(['3', 3]);
    const error = thrown(() => Array.from(tokens(second, space), (token) => token.toInt()));
    expect(error).toMatchObject({ message: 'line 2: expected an integer, got "x"', offset: 6 });
  });

  test('a tokenizer of the user’s own needs no code for the end, and cannot loop for ever', () => {
    const pairs = (scan) =>
      scan.end - scan.start >= 2 && scan.emit(scan.start, scan.start + 2, scan.start + 2, 7);
    expect(Array.from(tokens(trickle(utf8('abc')), pairs), (it) => it.toString() + it.type)).toEqual([
      'ab7',
      'c0',
    ]);
    expect(() => all('a', (scan) => scan.emit(scan.start, scan.start, scan.start))).toThrow(
      'consumes nothing',
    );
    expect(() => all('a', (scan) => scan.emit(0, 2, 2))).toThrow(RangeError);
    expect(() => all('a', () => true)).toThrow('must return scan.emit');
  });

  test('the groups of a pattern are types, and a sticky one allows no gaps', () => {
    const lexer = regex(/(\d+)|(\w+)| /y);
    expect(Array.from(tokens('12 ab', lexer), (token) => token.type)).toEqual([1, 0, 2]);
    expect(() => all('1\n2?', lexer)).toThrow(/line 2: .* does not match at "\?"/);
    expect(all('a😀b', regex(/./))).toEqual(['a', '😀', 'b']);
  });
});
