import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectSameBuild, ours, runs } from './oracle.js';

const oneOf = (...values) => fc.constantFrom(...values);
const partial = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });

const text = fc
  .array(oneOf('x', ' ', '<', '>', '&amp;', '"', "'", '\t', '\r\n', 'é😀', ']'), { maxLength: 3 })
  .map((parts) => parts.join(''));
const scalar = fc.oneof(text, text, oneOf(0, -1.5, true, false, 7n));
const attributes = fc.dictionary(
  oneOf('id', 'p:x', 'é'),
  fc.oneof(
    scalar,
    oneOf(null, undefined, [1, 2], new Date(0), () => '<'),
  ),
);

function value(depth) {
  if (depth === 0) return fc.oneof(scalar, fc.constant(null));
  const inner = value(depth - 1);
  const child = fc.oneof(
    inner,
    fc.array(inner, { maxLength: 3 }),
    oneOf(undefined, new Date(0), [[{ a: 1 }, { b: '' }]]),
  );
  const entry = fc.oneof(
    fc.tuple(oneOf('a', 'b', 'p:c', '\u{10000}'), child),
    fc.tuple(oneOf('_', 'text'), scalar),
    fc.tuple(oneOf('$', '$', 'at'), attributes),
  );
  return fc.oneof(value(0), {
    arbitrary: fc.array(entry, { maxLength: 4 }).map(Object.fromEntries),
    weight: 4,
  });
}

const options = partial({
  attrkey: oneOf('$', '$', 'at'),
  charkey: oneOf('_', 'text'),
  rootName: oneOf('root', 'feed'),
  headless: fc.boolean(),
  cdata: fc.boolean(),
  allowSurrogateChars: fc.boolean(),
  xmldec: partial({
    version: oneOf('1.0', '1.1'),
    encoding: oneOf('latin1', null),
    standalone: oneOf(true, false, null),
  }),
  doctype: partial({ pubID: oneOf('p', '', null), sysID: oneOf('s', '', null), ext: oneOf('a.dtd') }),
  renderOpts: partial({
    pretty: oneOf(true, true, false),
    indent: oneOf('', '\t'),
    newline: oneOf('', '\r\n'),
    offset: oneOf(-1, 2),
    allowEmpty: fc.boolean(),
    spaceBeforeSlash: oneOf(true, '', '  '),
    dontPrettyTextNodes: fc.boolean(),
  }),
});

test('seeded objects give the same text under seeded options', () => {
  const roots = fc.oneof(
    value(3),
    value(3).map((each) => ({ top: each })),
  );
  fc.assert(fc.property(roots, options, expectSameBuild), runs(2000));
});

test.each(
  [
    null,
    undefined,
    5,
    '',
    [],
    [{ a: 1 }, { b: 2 }],
    { a: undefined },
    { a: ['xy'] },
    { a: { b: [undefined] } },
    { a: { _: null } },
    { a: { $: 's' } },
    { a: { 'b c': 1 } },
    { a: { 'b c': [] } },
    { a: { $: { 1: 1 } } },
    { '': 1 },
    { a: '\x01' },
    { a: '\0' },
    { a: '\uD800' },
    { a: { $: { x: '\uFFFF' } } },
    { a: { '#comment': 'c' } },
    { a: { '@x': 1 } },
    { a: ']]>' },
    { a: { b: Symbol('<'), c: () => 1 } },
    JSON.parse('{"a":{"__proto__":"x"}}'),
  ].map((each) => [each]),
)('%o is written or refused alike', (object) => {
  for (const each of [{}, { cdata: true }, { xmldec: { version: '1.1' } }]) expectSameBuild(object, each);
});

test.each([
  { xmldec: { version: '2' } },
  { xmldec: { encoding: 'a b' } },
  { xmldec: null, renderOpts: null },
  { rootName: undefined },
  { renderOpts: { pretty: true, spacebeforeslash: ' ', dontprettytextnodes: true } },
])('the options %j are honoured or refused alike', (each) => expectSameBuild({ a: { _: 't', b: '' } }, each));

test('text stays text in a CDATA section, however often it has "]]>"', async () => {
  const a = ']]><b/>]]><c/>';
  expect(await ours.parseStringPromise(new ours.Builder({ cdata: true }).buildObject({ a }))).toEqual({ a });
});

test.each([
  [{ a: { 'b c': 1 } }, {}, 'Invalid character in name: "b c", in <a>'],
  [{ a: 'x\x01' }, {}, 'Invalid character in string: "x\\u0001" at index 1, in <a>'],
  [{ a: { _: { b: 1 } } }, {}, 'the text of <a> must be a string, a number or a boolean'],
  [
    { a: 1 },
    { xmldec: { noDoubleEncoding: true } },
    'does not support xmlbuilder\'s setting "noDoubleEncoding"',
  ],
])('the error for %j with %j names the cause', (object, each, message) => {
  expect(() => new ours.Builder(each).buildObject(object)).toThrow(message);
});
