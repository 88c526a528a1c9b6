import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { nested, thrownBy } from '../support/documents.js';

const repeated = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

function laughs(seed, percent = '') {
  const reference = (level) => (percent ? `&#37;e${level};` : `&e${level};`);
  return `<!ENTITY ${percent} e0 "${seed}">${repeated(12, (level) => `<!ENTITY ${percent} e${level + 1} "${reference(level).repeat(10)}">`)}`;
}

test.each([
  ['nesting', nested(10_001), {}, 'maxDepth'],
  ['an empty element one too deep', nested(2, '<b/>'), { maxDepth: 2 }, 'maxDepth'],
  ['a billion laughs', `<!DOCTYPE a [${laughs('lol')}]><a>&e12;</a>`, {}, 'maxEntityExpansion'],
  ['laughs in an attribute', `<!DOCTYPE a [${laughs('lol')}]><a b="&e12;"/>`, {}, 'maxEntityExpansion'],
  ['laughs of elements', `<!DOCTYPE a [${laughs('<b/>')}]><a>&e12;</a>`, {}, 'maxEntityExpansion'],
  ['laughs of parameter entities', `<!DOCTYPE a [${laughs('', '%')}%e12;]><a/>`, {}, 'maxEntityExpansion'],
  [
    'one long entity used often',
    `<!DOCTYPE a [<!ENTITY e "${'x'.repeat(50_000)}">]><a>${'&e;'.repeat(50_000)}</a>`,
    {},
    'maxEntityExpansion',
  ],
  [
    'many defaults on many elements',
    `<!DOCTYPE a [<!ATTLIST b ${repeated(2000, (n) => `a${n} CDATA "" `)}>]><a>${'<b/>'.repeat(9000)}</a>`,
    {},
    'maxEntityExpansion',
  ],
  [
    'a long default on many elements',
    `<!DOCTYPE a [<!ATTLIST b k CDATA "${'x'.repeat(50_000)}">]><a>${'<b/>'.repeat(9000)}</a>`,
    {},
    'maxEntityExpansion',
  ],
  [
    'a lowered expansion limit',
    '<!DOCTYPE a [<!ENTITY e "abc">]><a>&e;&e;</a>',
    { maxEntityExpansion: 5 },
    'maxEntityExpansion',
  ],
  ['a large string', '<a>éé</a>', { maxDocumentBytes: 10 }, 'maxDocumentBytes'],
  ['many bytes', Buffer.from('<a>1234</a>'), { maxDocumentBytes: 10 }, 'maxDocumentBytes'],
])('%s passes a limit, which the error names', (_, input, limits, option) => {
  const error = thrownBy(() => parse(input, { limits }));
  expect(error.code).toBe('limit');
  expect(error.reason).toContain(`limits.${option}`);
});

test('a document exactly at each limit is read', () => {
  expect(parse(nested(10_000, 'x')).root.text).toBe('x');
  expect(parse('<a>éé</a>', { limits: { maxDocumentBytes: 11 } }).root.text).toBe('éé');
  expect(
    parse('<!DOCTYPE a [<!ENTITY e "abc">]><a>&e;&e;</a>', { limits: { maxEntityExpansion: 6 } }).root.text,
  ).toBe('abcabc');
});

test('nothing recurses on depth', () => {
  expect(parse(nested(300_000, 'x'), { limits: { maxDepth: Infinity } }).root.text).toBe('x');
  expect(parse(`<!DOCTYPE a [<!ELEMENT a ${'('.repeat(50_000)}b${')'.repeat(50_000)}>]><a/>`).root.name).toBe(
    'a',
  );
  for (const last of ['x', '<b>x</b>']) {
    const chain = repeated(30_000, (level) => `<!ENTITY e${level} "&e${level + 1};">`);
    expect(parse(`<!DOCTYPE a [${chain}<!ENTITY e30000 "${last}">]><a>&e0;</a>`).root.text).toBe('x');
  }
});

test('predefined entities and character references count for nothing', () => {
  const { root } = parse(`<a>${'&amp;&#65;'.repeat(1_000_000)}</a>`, { limits: { maxEntityExpansion: 0 } });
  expect(root.text).toBe('&A'.repeat(1_000_000));
});

test('laughs of nothing are worked out, not carried out', () => {
  expect(parse(`<!DOCTYPE a [${laughs('')}]><a>&e12;</a>`).root.text).toBe('');
});

// These would take minutes if any step were quadratic.
test.each([
  ['attributes', (n) => ` a${n}="${n}"`, 100_000],
  [
    'declarations, each with an attribute of one local name',
    (n) => ` xmlns:p${n}="urn:${n}" p${n}:a="${n}"`,
    200_000,
  ],
])('an element may have 100,000 %s', (_, make, count) => {
  const { root } = parse(`<a${repeated(100_000, make)}><b/></a>`);
  expect(root.query().attribute().count).toBe(count);
  expect(root.query().attribute().last().value).toBe('99999');
});

test.each([
  [{ maxDepth: -1 }],
  [{ maxDepth: 1.5 }],
  [{ maxEntityExpansion: NaN }],
  [{ maxDocumentBytes: 2 ** 32 }],
])('%o is refused', (limits) => {
  expect(() => parse('<a/>', { limits })).toThrow(RangeError);
});
