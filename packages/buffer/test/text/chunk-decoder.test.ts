import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  AsyncConduit,
  ChunkDecoder,
  getEncoding,
  MemoryConduit,
  resolveEncoding,
  TranscodeFilter,
} from '../../src/index.js';
import { hex, ioError, joined, readThrough, textOf, utf8 } from '../fixtures.js';

function inSteps(decoder, bytes, step) {
  const reused = new Uint8Array(step);
  let text = '';
  for (let at = 0; at < bytes.length; at += step) {
    const chunk = bytes.subarray(at, at + step);
    reused.set(chunk);
    text += decoder.decode(reused.subarray(0, chunk.length));
  }
  return text + decoder.decode(new Uint8Array(0), true);
}

/** An Encoding as a user would write one, whose decoder cannot go on after a fault. */
const brittle = {
  ...getEncoding('utf-8'),
  decoder() {
    let inner = getEncoding('utf-8').decoder();
    return {
      decode(chunk, final) {
        const current = inner;
        inner = undefined;
        const text = current.decode(chunk, final);
        inner = current;
        return text;
      },
    };
  },
};

test.each([
  ['utf-8', '61 e282ac', 'ff', 'a€'],
  ['utf-16be', '0061 20ac', 'dc00', 'a€'],
  ['shift_jis', '61 93fa', 'ff', 'a日'],
  ['iso-2022-jp', '1b2442 467c 1b2842 61', 'ff', '日a'],
  [brittle, '61 e282ac', 'ff', 'a€'],
])(
  'case %#: all the text before a bad byte is given, however the input is cut',
  (encoding, good, bad, text) => {
    fc.assert(
      fc.property(fc.nat(9), fc.integer({ min: 1, max: 50 }), (count, step) => {
        const decoder = new ChunkDecoder(encoding);
        expect(inSteps(decoder, hex(good.repeat(count) + bad + good), step)).toBe(text.repeat(count));
        expect(decoder.fault).toEqual(ioError('encoding'));
      }),
    );
  },
);

test('a cut character is a fault whose offset counts the mark', () => {
  const decoder = new ChunkDecoder();
  expect(decoder.decode(hex('efbbbf 61 e282'), true)).toBe('a');
  expect(decoder.fault.offset).toBe(4);
});

test('TranscodeFilter gives the good text of a block before its error', () => {
  const conduit = new MemoryConduit(hex('6100 6200 00dc 6300')).attach(new TranscodeFilter('utf-16le'));
  const dst = new Uint8Array(10);
  expect(textOf(dst.subarray(0, conduit.read(dst)))).toBe('ab');
  expect(() => conduit.read(dst)).toThrow(ioError('encoding', { offset: 4 }));
});

test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])(
  'a mark of %s overrules any stated encoding, in every reader',
  async (name) => {
    const bytes = getEncoding(name).encode('\ufeffcrème');
    for (const encoding of ['windows-1252', 'shift_jis', 'utf-8', 'utf-16be']) {
      expect([
        new MemoryConduit(bytes).text({ encoding }),
        await AsyncConduit.from(bytes).text({ encoding }),
        textOf(readThrough(new TranscodeFilter(encoding), bytes, 1)),
        inSteps(new ChunkDecoder(encoding), bytes, 1),
      ]).toEqual(Array(4).fill('crème'));
    }
  },
);

test('without sniffing, a mark is text', () => {
  expect(inSteps(new ChunkDecoder('utf-8', { sniff: false }), joined([hex('efbbbf'), utf8('a')]), 1)).toBe(
    '\ufeffa',
  );
});

test.each([
  ['', undefined],
  ['ef bb', undefined],
  ['ff fe 00', undefined],
  ['ff fe 61', 'utf-16le'],
  ['61', 'iso-8859-1'],
])('while more may come, %j resolves to %s', (head, name) => {
  expect(resolveEncoding(hex(head), 'latin1', false)?.encoding.name).toBe(name);
});
