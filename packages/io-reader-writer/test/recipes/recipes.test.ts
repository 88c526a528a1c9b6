/** The expected values are what the files were made from, or what readelf, unzip and javap print for them. */
import { readFileSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { FileConduit } from '@x/buffer/node';
import { Elf } from 'recipe:elf';
import { JavaClass } from 'recipe:java-class';
import { Png } from 'recipe:png';
import { Tar } from 'recipe:tar';
import { Wav } from 'recipe:wav';
import { readZip } from 'recipe:zip';
import { expect, test } from 'vitest';
import { compile } from '../../src/compile.js';
import { Reader } from '../../src/index.js';
import { stream, trickle, unhex, utf8 } from '../chunks.js';

const urlOf = (name) => new URL(`files/${name}`, import.meta.url);
const load = (name) => new Uint8Array(readFileSync(urlOf(name)));
const NUMBERS = Array.from({ length: 200 }, (_, index) => `${index + 1}\n`).join('');

const WRITABLE = [
  ['dot.png', Png],
  ['tone.wav', Wav],
  ['files.tar', Tar],
  ['Sample.class', JavaClass],
];

test.each(WRITABLE)('%s is written back byte for byte', (name, codec) => {
  for (const each of [codec, compile(codec)])
    expect(each.encode(each.decode(load(name)))).toEqual(load(name));
});

test.each([...WRITABLE, ['answer.elf', Elf]])(
  '%s is the same from a file, and a byte at a time',
  async (name, plain) => {
    const bytes = load(name);
    const expected = plain.decode(bytes);
    for (const codec of [plain, compile(plain)]) {
      const reader = new Reader(FileConduit.open(urlOf(name)));
      expect(codec.read(reader)).toEqual(expected);
      reader.close();
      expect(codec.read(new Reader(trickle(bytes)))).toEqual(expected);
      expect(await new Reader(stream(bytes)).decode(codec)).toEqual(expected);
    }
  },
);

test('PNG gives its header, and fills in the lengths of chunks', () => {
  const { chunks } = Png.decode(load('dot.png'));
  expect(chunks.map(({ type }) => type)).toEqual(['IHDR', 'IDAT', 'IEND']);
  expect(chunks[0].data).toMatchObject({ width: 5, height: 3, depth: 8, colour: 'rgba' });
  expect(Png.encode({ chunks: chunks.map(({ type, data, crc }) => ({ type, data, crc })) })).toEqual(
    load('dot.png'),
  );
});

test('WAV gives its format and samples', () => {
  const [format, samples] = Wav.decode(load('tone.wav')).body.chunks;
  expect(format.data).toMatchObject({ channels: 2, sampleRate: 8000, sampleBits: 16 });
  expect([...new Int16Array(samples.data.buffer)]).toEqual([0, 9000, 0, -9000]);
});

test('TAR gives its files', () => {
  expect(Tar.decode(load('files.tar'))).toMatchObject([
    { name: 'hello.txt', file: { data: utf8('hello\n'), modified: 1_700_000_000 } },
    { name: 'numbers.txt', file: { data: utf8(NUMBERS) } },
    { name: '' },
    { name: '' },
  ]);
});

test('ZIP gives its directory, and the files that it points to', () => {
  const { comment, entries } = readZip(load('files.zip'));
  expect(comment).toBe('two files');
  expect(entries).toMatchObject([
    { name: 'hello.txt', crc: 0x363a3020, file: { data: utf8('hello\n') } },
    { name: 'numbers.txt', crc: 0x3428ef98, size: 692, packedSize: 331 },
  ]);
  expect(inflateRawSync(entries[1].file.data).toString()).toBe(NUMBERS);
});

test('ELF gives its sections', () => {
  const { bits, header } = Elf.decode(load('answer.elf'));
  expect([bits, header.type, header.namesSection]).toEqual(['64', 'object', 7]);
  expect(header.sections.map(({ offset }) => offset)).toEqual([0, 0x40, 0x46, 0x46, 0x46, 0x48, 0x90, 0xa1]);
});

test('a class gives its 75 constants, which take 77 slots', () => {
  const { major, pool } = JavaClass.decode(load('Sample.class'));
  expect([major, pool.length]).toEqual([61, 75]);
  expect(pool).toContainEqual({ type: 'long', value: 2n ** 40n });
  expect(pool).toContainEqual({ type: 'double', value: 0.5 });
  expect(pool.at(-1)).toEqual({ type: 'utf8', value: unhex('4c6f6f6b7570') });
});
