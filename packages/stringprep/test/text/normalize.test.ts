import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { normalize } from '../../src/text/normalize.js';

const characters = Array.from({ length: 0x20000 }, (_, codePoint) => String.fromCodePoint(codePoint));
const marks = characters.filter((character) => /\p{M}/u.test(character));

afterEach(() => {
  vi.restoreAllMocks();
});

test.each(['NFC', 'NFD', 'NFKC'])("%s of long runs of marks is the engine's", (form) => {
  const unit = fc.oneof(
    { weight: 20, arbitrary: fc.nat(marks.length - 1).map((index) => marks[index]) },
    {
      weight: 60,
      arbitrary: fc.constantFrom(
        ...Array.from('\u0301\u0308\u0323\u0334\u0344\u0345\u05b0\u0f73\uff9e\u{1d165}'),
      ),
    },
    { weight: 1, arbitrary: fc.constantFrom(...Array.from('a\u1ec7\u03b1\u30ab\u00a8\u{1d15e}\ud800')) },
  );
  const text = fc.string({ unit, minLength: 260, maxLength: 500 });
  fc.assert(
    fc.property(text, (input) => normalize(input, form) === input.normalize(form)),
    { seed: 5, numRuns: 200 },
  );
});

test.each(['NFC', 'NFD', 'NFKC'])("%s is the engine's wherever a long text is cut", (form) => {
  const unit = fc.constantFrom(
    ...Array.from(
      'e\u0323\u0302\u1100\u1161\u11a8\u3131\u314f\u0dd9\u0dcf\u0dca\uff76\uff9e\u{11099}\u{110ba}\u{16d63}\u{16d67}',
    ),
  );
  const property = fc.property(
    fc.integer({ min: 240, max: 256 }),
    fc.string({ unit, minLength: 20 }),
    (padding, tail) => {
      const text = 'a'.repeat(padding) + tail;
      return normalize(text, form) === text.normalize(form);
    },
  );
  fc.assert(property, { seed: 8, numRuns: 3000 });
});

test('the engine is handed a run of self-composing characters in pieces', () => {
  const engine = vi.spyOn(String.prototype, 'normalize');
  normalize('\u{16d67}'.repeat(10_000), 'NFC');
  const lengths = engine.mock.contexts.map((text) => String(text).length);
  engine.mockRestore();
  expect(Math.max(...lengths)).toBeLessThan(1000);
});

test('the engine is never handed a long run to sort, whichever characters make it up', () => {
  // U+0345 has the highest class, so whatever starts with a mark of another class moves ahead of it.
  const movers = characters.filter((it) => !`\u0345${it}`.normalize('NFKD').startsWith('\u0345'));
  const run = movers.join('');
  const sorted = run.normalize('NFKD');
  expect(movers.length).toBeGreaterThan(800);

  const engine = vi.spyOn(String.prototype, 'normalize');
  normalize(run, 'NFKC');
  const handed = engine.mock.contexts.map(String).filter((text) => text.length > 8);
  engine.mockRestore();
  expect(handed).toEqual([sorted]);
});
