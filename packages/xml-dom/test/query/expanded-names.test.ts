import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { parse, streamElements, XPath, XPathError } from '../../src/index.js';

const XML =
  '<c xmlns:a="http://a/b"><link>1</link><a:link a:k="" k="">2</a:link><link xmlns="http://a/b">3<i>4</i></link></c>';
const textsOf = (nodes) => Array.from(nodes, (node) => node.value);

describe.each([
  ['{}link', ['1']],
  ['{http://a/b}link', ['2', '3']],
  ['{http://a/b}*', ['2', '3']],
  ['{urn:other}link', []],
])('%s', (name, expected) => {
  test('in a query', () => {
    expect(textsOf(parse(XML).root.query().child(name))).toEqual(expected);
  });

  test('in XPath, whatever the default namespace', () => {
    expect(textsOf(parse(XML).select(`c/${name}`, { defaultNamespace: true }))).toEqual(expected);
  });

  test('in a stream', () => {
    expect(textsOf(streamElements(XML, `/{}c/${name}`))).toEqual(expected);
  });
});

test('an attribute has a namespace only by its prefix', () => {
  const links = parse(XML).root.query().child();
  expect(links.attribute('{http://a/b}k').first().name).toBe('a:k');
  expect(links.attribute('{}k').first().name).toBe('k');
});

test("a stream knows an ancestor's namespace", () => {
  expect(textsOf(streamElements(XML, '{http://a/b}link/i'))).toEqual(['4']);
  expect(textsOf(streamElements(XML, '{}link/i'))).toEqual([]);
});

test('a stream takes several paths, and keeps document order', () => {
  expect(textsOf(streamElements(XML, ['link/i', '{}link']))).toEqual(['1', '4']);
  expect(() => streamElements(XML, [])).toThrow(RangeError);
});

test('a name that only starts like one is refused', () => {
  expect(() => parse(XML).query().child('{urn:a')).toThrow(RangeError);
  expect(() => streamElements(XML, '{urn:a}')).toThrow(RangeError);
  expect(() => new XPath('{urn:a')).toThrow(XPathError);
});

test('console.log shows the start of a set, and the text of an expression', () => {
  const shown = inspect(
    parse(`<r>${'<item/>'.repeat(1000)}</r>`)
      .root.query()
      .child(),
  );
  expect(shown).toMatch(/count: 1000.*item.*980 more/s);
  expect(inspect(new XPath('//a'))).toBe("XPath { text: '//a' }");
});

test.each(['urn:a', ['urn:a'], { namespaces: new Map() }])(
  '%o is refused as the options of XPath',
  (options) => {
    expect(() => parse(XML).select('c', options)).toThrow(TypeError);
  },
);
