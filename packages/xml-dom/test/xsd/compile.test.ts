import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { MemoryConduit } from '@x/buffer';
import { describe, expect, it, vi } from 'vitest';
import { parse } from '../../src/index.js';
import { compileSchema, SchemaError } from '../../src/xsd.js';
import { elements, errorOf, root, schemaOf, XSI, xsd } from './support/schemas.js';

const simple = (name, base, facets = '') =>
  `<simpleType name="${name}"><restriction base="${base}">${facets}</restriction></simpleType>`;
const complex = (name, content) => `<complexType name="${name}">${content}</complexType>`;
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

describe('an invalid schema', () => {
  it.each([
    ['syntax', '<element>', 'does not match'],
    ['structure', '<element name="a" minOccurs="0"/>', '<element> cannot have minOccurs here'],
    ['structure', root('<attribute name="a"/><sequence/>'), '<sequence> cannot come after <attribute>'],
    ['reference', '<element name="a" type="string"/>', 'no type string is defined in no namespace'],
    ['duplicate', elements('a a'), 'the element a is already defined, at main.xsd:2:1'],
    ['circular', simple('a', 'b') + simple('b', 'a'), 'in terms of itself'],
    [
      'facet',
      simple('a', 'xs:byte', '<maxInclusive value="200"/>'),
      "allows more than the base type's maxInclusive 127",
    ],
    [
      'facet',
      simple('a', 'xs:string', '<length value="2"/><maxLength value="3"/>'),
      'maxLength cannot be set on a type that has a length',
    ],
    ['pattern', simple('a', 'xs:string', '<pattern value="a(b"/>'), "a '(' is not closed"],
    ['value', '<element name="a" type="xs:int" default="x"/>', "the default value 'x' is not an integer"],
    ['ambiguous', root(`<sequence>${elements('a? a')}</sequence>`), '<a> could match two declarations'],
    [
      'derivation',
      complex('a', `<sequence>${elements('x y')}</sequence>`) +
        complex(
          'b',
          `<complexContent><restriction base="a"><sequence>${elements('y')}</sequence></restriction></complexContent>`,
        ),
      'it leaves out <x>, which the base requires',
    ],
    ['version', root('<assert test="true()"/>'), '<assert> needs XML Schema 1.1'],
    ['version', '<element name="a" type="xs:dateTimeStamp"/>', 'needs XML Schema 1.1'],
    ['version', root('<anyAttribute notNamespace="a"/>'), 'needs XML Schema 1.1'],
    ['version', root(`<all>${elements('a*')}</all>`), 'needs XML Schema 1.1'],
    ['version', root('<all><any/></all>'), 'needs XML Schema 1.1'],
  ])('is a SchemaError of the code %s: %s', (code, body, reason) => {
    const error = errorOf(() => compileSchema(xsd(`\n${body}`), { location: 'main.xsd' }));
    expect(error).toBeInstanceOf(SchemaError);
    expect(error).toMatchObject({
      code,
      location: 'main.xsd',
      line: 2,
      reason: expect.stringContaining(reason),
    });
    expect(error.message).toBe(`main.xsd:2:${error.column}: ${error.reason}`);
  });

  const group = (n) =>
    `<group name="g${n + 1}"><sequence><group ref="g${n}"/><group ref="g${n}"/></sequence></group>`;
  const union = (n) =>
    `<simpleType name="u${n + 1}"><union memberTypes="u${n} v${n}"/></simpleType>${simple(`v${n}`, `u${n}`)}`;
  it.each([
    ['maxNesting', root('<sequence>'.repeat(5000) + '</sequence>'.repeat(5000))],
    ['maxNesting', simple('a', 'xs:string', `<pattern value="${'('.repeat(5000)}"/>`)],
    ['maxNesting', many(5000, (n) => simple(`t${n}`, `t${n + 1}`))],
    ['maxParticles', `<group name="g0"><sequence>${elements('a')}</sequence></group>${many(60, group)}`],
    ['maxParticles', simple('u0', 'xs:int') + many(60, union)],
  ])('stops at %s, and names it as the remedy (%#)', (limit, body) => {
    expect(errorOf(() => schemaOf(body))).toMatchObject({
      code: 'limit',
      remedy: { action: 'raise', option: `limits.${limit}` },
    });
  });

  it('compiles once its limit is raised', () => {
    const deep = xsd(root('<sequence>'.repeat(250) + '</sequence>'.repeat(250)));
    expect(compileSchema(deep, { limits: { maxNesting: 300 } }).validate('<r/>')).toEqual([]);
  });
});

describe('a schema of several files', () => {
  const files = {
    'set/main/a.xsd': xsd(
      `<include schemaLocation="chameleon.xsd"/><import namespace="urn:b" schemaLocation="../common/b.xsd"/>
       <element name="a" type="b:B"/>`,
      'targetNamespace="urn:a" xmlns:b="urn:b"',
    ),
    'set/main/chameleon.xsd': xsd(`${simple('Code', 'xs:int')}<element name="code" type="Code"/>`),
    'set/common/b.xsd': xsd(
      `<import namespace="urn:a" schemaLocation="../main/a.xsd"/>${complex('B', '<sequence><element ref="a:code"/></sequence>')}`,
      'targetNamespace="urn:b" xmlns:a="urn:a"',
    ),
  };
  const location = 'set/main/a.xsd';

  it('asks `load` once for each, by resolved location, even in a circle', () => {
    const load = vi.fn((path) => files[path]);
    const schema = compileSchema(files[location], { location, load });
    expect(load.mock.calls).toEqual([
      ['set/main/chameleon.xsd', 'urn:a'],
      ['set/common/b.xsd', 'urn:b'],
    ]);
    expect(schema.validate('<a xmlns="urn:a"><code>x</code></a>')).toMatchObject([{ code: 'value' }]);
  });

  it('can be given as a list, with no `load`', () => {
    const schema = compileSchema(Object.entries(files).map(([path, input]) => ({ input, location: path })));
    expect(schema.validate('<a xmlns="urn:a"><code>1</code></a>')).toEqual([]);
  });

  it('resolves against a URL', () => {
    const load = vi.fn((url) => files[url.replace('https://example.org/', '')]);
    compileSchema(files[location], { location: new URL(`https://example.org/${location}`), load });
    expect(load).toHaveBeenLastCalledWith('https://example.org/set/common/b.xsd', 'urn:b');
  });

  it('names the file that was not loaded, or that has the fault', () => {
    expect(errorOf(() => compileSchema(files[location], { location }))).toMatchObject({
      reason: expect.stringContaining("'set/common/b.xsd' was not loaded"),
      remedy: { option: 'load' },
    });
    expect(errorOf(() => compileSchema(files[location], { location, load: () => '\n<a' }))).toMatchObject({
      location: 'set/main/chameleon.xsd',
      line: 2,
    });
  });

  it('keeps what `load` throws as the cause, and refuses a promise', () => {
    const cause = new Error('no');
    const load = () => {
      throw cause;
    };
    expect(errorOf(() => compileSchema(files[location], { load }))).toMatchObject({ code: 'load', cause });
    expect(() => compileSchema(files[location], { load: async () => '' })).toThrow(
      /result of load must be .* got a Promise/,
    );
  });

  it('lets the schema for schemas describe the built-in types', () => {
    const body = `${simple('int', 'xs:anySimpleType')}<element name="n" type="xs:int"/>`;
    const schema = schemaOf(body, 'targetNamespace="http://www.w3.org/2001/XMLSchema"');
    expect(schema.validate('<n xmlns="http://www.w3.org/2001/XMLSchema">x</n>')).toMatchObject([
      { code: 'value' },
    ]);
  });

  it('redefines a type for the file that defined it too', () => {
    const body = `<redefine schemaLocation="c">${simple('Code', 'Code', '<maxInclusive value="9"/>')}</redefine>`;
    const schema = compileSchema(xsd(body), { load: () => files['set/main/chameleon.xsd'] });
    expect(schema.validate('<code>10</code>')[0].message).toBe("'10' must be at most 9");
  });

  it("has the xml: attributes built in, and follows no document's hint", () => {
    const load = vi.fn();
    const imported =
      '<import namespace="http://www.w3.org/XML/1998/namespace" schemaLocation="http://www.w3.org/2001/xml.xsd"/>';
    const schema = compileSchema(xsd(imported + root('<attribute ref="xml:lang"/>')), { load });
    expect(schema.validate(`<r xml:lang="en" ${XSI} xsi:noNamespaceSchemaLocation="other.xsd"/>`)).toEqual(
      [],
    );
    expect(schema.validate('<r xml:lang="en GB"/>')).toMatchObject([{ code: 'value' }]);
    expect(load).not.toHaveBeenCalled();
  });
});

describe('the arguments of compileSchema', () => {
  const text = xsd('<element name="é" type="xs:int"/>');
  const bytes = new TextEncoder().encode(text);

  it.each([
    ['an ArrayBuffer', () => bytes.buffer],
    ['a DataView', () => new DataView(bytes.buffer)],
    ["another realm's bytes", () => runInNewContext('Uint8Array').from(bytes)],
    ['UTF-16', () => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['a conduit', () => new MemoryConduit(bytes)],
    ['a document', () => parse(text)],
  ])('take %s', (_, make) => {
    expect([make()].map(compileSchema)[0].validate('<é>1</é>')).toEqual([]);
  });

  it.each([
    [[undefined], /a schema must be/],
    [[[]], /at least one file/],
    [[[text]], /each file must be/],
    [[text, 'a.xsd'], /options must be/],
    [[text, { load: {} }], /load must be a function/],
    [[text, { location: 1 }], /location must be a string/],
    [[text, { limits: { maxNesting: -1 } }], /limits.maxNesting must be/],
  ])('refuse misuse (%#)', (args, message) => {
    expect(() => compileSchema(...args)).toThrow(message);
  });

  it('give a schema that is short to log', () => {
    expect(inspect(compileSchema(text))).toBe('Schema { globalElements: 1 }');
  });
});
