import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SchemaError } from '../../src/xsd.js';
import { positionsOf } from '../../src/xsd/automaton/positions.js';
import { advance, startThreads } from '../../src/xsd/automaton/threads.js';
import { matchByBits } from '../../src/xsd/pattern/bit-matcher.js';
import { parsePattern } from '../../src/xsd/pattern/parser.js';
import { Pattern } from '../../src/xsd/pattern/pattern.js';
import { children, errorOf, root, schemaOf } from './support/schemas.js';

const fail = (_, reason) => {
  throw new Error(reason);
};
const pattern = (source) => new Pattern(source, 200, fail);

const counts = fc.constantFrom(
  [1, 1],
  [1, 1],
  [0, 1],
  [0, Infinity],
  [1, Infinity],
  [2, 2],
  [2, 3],
  [0, 2],
  [2, Infinity],
);
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.record({ counts, letter: fc.constantFrom('a', 'b', 'c', 'd') }),
    fc.record({
      counts,
      kind: fc.constantFrom('sequence', 'choice'),
      items: fc.array(tie('tree'), { minLength: 1, maxLength: 3 }),
    }),
  ),
}));
const words = fc.array(fc.string({ unit: fc.constantFrom('a', 'a', 'b', 'b', 'c', 'd'), maxLength: 6 }), {
  minLength: 30,
  maxLength: 30,
});

function asPattern({ counts: [min, max], letter, kind, items }) {
  const atom = letter ?? `(${items.map(asPattern).join(kind === 'choice' ? '|' : '')})`;
  return `${atom}{${min},${max === Infinity ? '' : max}}`;
}

function asParticle({ counts: [min, max], letter, kind, items }) {
  const occurs = `minOccurs="${min}" maxOccurs="${max === Infinity ? 'unbounded' : max}"`;
  return letter
    ? `<element name="${letter}" ${occurs}/>`
    : `<${kind} ${occurs}>${items.map(asParticle).join('')}</${kind}>`;
}

/** Where a match of `node` can end, from any of `starts`. It is the definition, with no automaton. */
function ends(node, word, starts) {
  const {
    counts: [min, max],
    letter,
    kind,
    items,
  } = node;
  const round = (from) => {
    if (letter) return from.filter((index) => word[index] === letter).map((index) => index + 1);
    if (kind === 'choice') return [...new Set(items.flatMap((item) => ends(item, word, from)))];
    return items.reduce((at, item) => ends(item, word, at), from);
  };
  const found = new Set(min === 0 ? starts : []);
  for (let count = 1, at = starts; count <= Math.min(max, min + word.length) && at.length > 0; count++) {
    at = round(at);
    if (count >= min) for (const index of at) found.add(index);
  }
  return [...found];
}

const matches = (node, word) => ends(node, word, [0]).includes(word.length);

describe('patterns', () => {
  it('match what their definition says', () => {
    const property = fc.property(tree, words, (node, texts) => {
      const compiled = pattern(asPattern(node));
      expect(texts.filter((text) => compiled.matches(text) !== matches(node, text))).toEqual([]);
      const positions = positionsOf(parsePattern(asPattern(node), 200, fail));
      expect(texts.filter((text) => matchByBits(positions, text) !== matches(node, text))).toEqual([]);
    });
    fc.assert(property, { seed: 19, numRuns: 300 });
  });

  it.each([
    ['^a$', '^a$', 'a'],
    ['[a-z-[aeiou]]+', 'xyz', 'xaz'],
    ['[^\\d-[x]]', 'y', 'x'],
    ['\\p{IsGreek}\\P{Lu}', 'Ωa', 'ΩA'],
    ['\\i\\c*', '_a-1', '1a'],
    ['\\d', '٣', 'a'],
    ['\\w', '+', '_'],
    ['.', '😀', '\n'],
  ])("read %s by XML Schema's rules", (source, good, bad) => {
    expect([good, bad].map((text) => pattern(source).matches(text))).toEqual([true, false]);
  });

  it.each(['(a', 'a**', '[z-a]', '\\b', '(?:a)', '\\p{IsKlingon}', 'a{2,1}', '[]'])('refuse %s', (source) => {
    expect(() => pattern(source)).toThrow('in the pattern');
  });

  it.each([
    '(a+)+b',
    '(a|aa)*b',
    '(a?){5000}a{5000}b',
    '(a{1,1000}){1,1000}b',
    '.*a{0,100000}b',
    '((a*)*){3,}b',
  ])('keep few threads for %s, however long the text', (source) => {
    let threads = startThreads(positionsOf(parsePattern(source, 200, fail)));
    let most = 0;
    for (let index = 0; index < 3000; index++) {
      threads = advance(threads, (position) => position.edges().filter(({ target }) => target.leaf(0x61)));
      most = Math.max(most, threads.length);
    }
    expect(most).toBeLessThanOrEqual(8);
  });

  it('stay right when a count stands at thousands of values at once', () => {
    const compiled = pattern('(aa|aaaaa){3000}');
    expect([5999, 6000, 6001, 6003].map((length) => compiled.matches('a'.repeat(length)))).toEqual([
      false,
      true,
      false,
      true,
    ]);
  });

  it('stay right when their cache of states overflows', () => {
    const compiled = pattern('[aé]{5000}');
    expect([4999, 5000, 5001].map((length) => compiled.matches('aé'.repeat(3000).slice(0, length)))).toEqual([
      false,
      true,
      false,
    ]);
  });
});

describe('content models', () => {
  it('accept what their definition says', () => {
    let compiledCount = 0;
    const property = fc.property(tree, words, (node, texts) => {
      let schema;
      try {
        schema = schemaOf(root(`<sequence>${asParticle(node)}</sequence>`));
      } catch (error) {
        if (error instanceof SchemaError && error.code === 'ambiguous') return;
        throw error;
      }
      compiledCount++;
      const isValid = (text) => schema.validate(children(text.replace(/./g, '$& '))).length === 0;
      expect(texts.filter((text) => isValid(text) !== matches(node, text))).toEqual([]);
    });
    fc.assert(property, { seed: 19, numRuns: 400 });
    expect(compiledCount).toBeGreaterThan(150);
  });

  it('count exactly, without unrolling', () => {
    const schema = schemaOf(
      root(
        `<sequence maxOccurs="1000000000"><element name="a" minOccurs="5000" maxOccurs="5001"/><element name="b"/></sequence>`,
      ),
    );
    const messages = (count) =>
      schema.validate(`<r>${'<a/>'.repeat(count)}<b/></r>`).map(({ message }) => message);
    expect(messages(4999)).toEqual(['<a> must occur at least 5000 times before <b>']);
    expect([...messages(5000), ...messages(5001)]).toEqual([]);
    expect(messages(5002)).toHaveLength(1);
  });

  it('are ambiguous only where the counts allow it', () => {
    const model = (max) =>
      root(`<sequence><element name="a" minOccurs="2" maxOccurs="${max}"/><element name="a"/></sequence>`);
    expect(schemaOf(model(2)).validate(children('a a a'))).toEqual([]);
    expect(errorOf(() => schemaOf(model(3))).code).toBe('ambiguous');
  });
});
