/** The kernel is a speed-up: without it, the results are the same. */
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { readCsv } from '../src/csv.js';
import { tokenizers, tokens } from '../src/index.js';
import { Kernel } from '../src/simd/instance.js';

afterEach(() => void vi.restoreAllMocks());

async function withoutWebAssembly() {
  vi.resetModules();
  const plain = { ...(await import('../src/index.js')), ...(await import('../src/csv.js')) };
  vi.stubGlobal('WebAssembly', undefined);
  Array.from(plain.readCsv('a,b\n'.repeat(100)));
  vi.unstubAllGlobals();
  return plain;
}

const textsOf = (...units) =>
  fc.string({ unit: fc.constantFrom(...units), minLength: 30, maxLength: 400, size: 'max' });

test('lines are the same with and without it', async () => {
  const plain = await withoutWebAssembly();
  const noted = (all) => Array.from(all, (token) => [token.toString(), token.line]);
  fc.assert(
    fc.property(textsOf('a', 'bcdefgh', 'é', '\t', '\n', '\r', '\r\n'), (text) => {
      expect(noted(tokens(text, tokenizers.line))).toEqual(noted(plain.tokens(text, plain.tokenizers.line)));
    }),
    { numRuns: 300 },
  );
});

test('rows, their lines and their errors are the same with and without it', async () => {
  const plain = await withoutWebAssembly();
  const texts = textsOf(
    'a',
    'bcd',
    'é',
    ' ',
    '#',
    ',',
    ',',
    ',"x",',
    ',"é\r\n""y"\n',
    '\n',
    '\r',
    '\r\n',
    '"',
    '""',
  );
  const limits = {
    comment: fc.constant('#'),
    maxFields: fc.constant(9),
    maxRowBytes: fc.constant(90),
    quote: fc.constant(false),
  };
  function outcome(read, text, options) {
    const seen = [];
    const note = ({ message, offset }, fields) => seen.push({ message, offset, fields });
    try {
      for (const row of read(text, { ...options, header: false, delimiter: ',', onBadRow: note }))
        seen.push(row);
    } catch (error) {
      note(error);
    }
    return seen;
  }
  fc.assert(
    fc.property(texts, fc.record(limits, { requiredKeys: [] }), (text, options) => {
      expect(outcome(readCsv, text, options)).toEqual(outcome(plain.readCsv, text, options));
    }),
    { numRuns: 400 },
  );
});

test('it finds nearly all ordinary rows, in few calls', () => {
  const table = vi.spyOn(Kernel.prototype, 'table');
  expect([...readCsv('1,"é,""x""\n",b\r\n'.repeat(10_000), { header: false })]).toHaveLength(10_000);
  expect(table.mock.calls.length).toBeGreaterThan(0);
  expect(table.mock.calls.length).toBeLessThan(40);
});

test('the largest blocks fit its memory', () => {
  expect(Array.from(tokens('\n'.repeat(200_000), tokenizers.line))).toHaveLength(200_000);
  expect([...readCsv(`a\n${'\n'.repeat(100_000)}b`)]).toEqual([{ a: 'b' }]);
  expect(
    [...readCsv(`a${','.repeat(30_000)}\n`.repeat(3), { header: false })].map((row) => row.length),
  ).toEqual([30_001, 30_001, 30_001]);
});
