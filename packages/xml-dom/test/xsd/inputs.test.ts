import { PassThrough, Readable } from 'node:stream';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { MemoryConduit } from '@x/buffer';
import { describe, expect, it } from 'vitest';
import { parse, streamElements, XmlDocument, XmlError } from '../../src/index.js';
import { elements, root, schemaOf } from './support/schemas.js';

const schema = schemaOf(`
  <element name="i"><complexType>
    <sequence><element name="n" type="xs:int"/>${elements('a? b?')}<element ref="i" minOccurs="0"/></sequence>
    <attribute name="id" type="xs:ID"/><attribute name="to" type="xs:IDREF"/><attribute name="q" type="xs:QName"/>
  </complexType></element>
  ${root('<sequence><element ref="i" maxOccurs="unbounded"/></sequence>')}`);

const filler = `<!--${'é'.repeat(1500)}-->`;
const XML = `<!DOCTYPE r [<!ENTITY n "<n>y</n>">]>
<r>
<i id="first" to="nowhere"><n>1<![CDATA[2]]>&#51;</n></i>${filler}
<i><n>x${filler}</n>
<b/>${filler}<a/></i>
<i id="first"><x><n/></x>&n;</i>${filler}
<i>${filler}</i>
</r>`;
const EXPECTED = [
  ['reference', 3, 15],
  ['value', 4, 4],
  ['order', 5, 1],
  ['duplicate', 6, 4],
  ['unexpected-element', 6, 15],
  ['value', 6, 26],
  ['missing-element', 7, 1],
];
const bytes = new TextEncoder().encode(XML);
const places = (violations) => violations.map(({ code, line, column }) => [code, line, column]);

describe('validate', () => {
  it.each([
    ['a string', () => XML],
    ['CRLF and a byte order mark', () => Buffer.from(`\ufeff${XML.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', () => Buffer.from(`\ufeff${XML}`, 'utf16le')],
    ['an ArrayBuffer', () => bytes.buffer],
    ['a conduit', () => new MemoryConduit(bytes)],
    ['a document', () => parse(XML)],
    ['one byte at a time', () => Array.from(bytes, (byte) => Uint8Array.of(byte))],
  ])('gives the same violations for %s, and so does validateAsync', async (_, make) => {
    const violations = schema.validate(make());
    expect(places(violations)).toEqual(EXPECTED);
    expect(violations).toEqual(schema.validate(XML));
    expect(await schema.validateAsync(make())).toEqual(violations);
  });

  it('takes an element, with the prefixes around it', () => {
    const envelope = '<envelope xmlns:p="urn:p">\n<i q="p:a"><n>x</n></i></envelope>';
    const expected = [{ code: 'value', line: 2, path: '/i/n' }];
    expect(schema.validate(parse(envelope).select('//i')[0])).toMatchObject(expected);
    expect(Array.from(streamElements(envelope, 'i'), (record) => schema.validate(record))).toMatchObject([
      expected,
    ]);
  });

  it('sees edits, which have a path but no line', () => {
    const document = parse('<i><n>1</n></i>');
    document.root.element('x');
    expect(schema.validate(document)).toMatchObject([{ line: 0, column: 0, path: '/i/x' }]);
  });

  it('does not recurse on depth', () => {
    const deep = `${'<i><n>1</n>'.repeat(15_000)}<x/>${'</i>'.repeat(15_000)}`;
    const options = { limits: { maxDepth: Infinity } };
    for (const input of [deep, [deep]])
      expect(schema.validate(input, options).map(({ path }) => path)).toEqual([`${'/i'.repeat(15_000)}/x`]);
  });

  it('stops at maxViolations', () => {
    const xml = `<r>${'<i><n/></i>'.repeat(9)}</r>`;
    expect([1, 4, 99].map((maxViolations) => schema.validate(xml, { maxViolations }).length)).toEqual([
      1, 4, 9,
    ]);
  });

  it('throws for input that is not well-formed', async () => {
    expect(() => schema.validate('<r><i></r>')).toThrow(XmlError);
    await expect(schema.validateAsync(['<i><n>1</n></i>junk'])).rejects.toThrow(XmlError);
  });

  it.each([
    [[null], /must be a string, bytes/],
    [[Readable.from([])], /use validateAsync/],
    [[new XmlDocument()], /no root/],
    [[parse('<r/>', { namespaces: false })], /needs namespaces/],
    [[parse('<r>a</r>').root.firstChild], /an element or a document/],
    [['<r/>', { maxViolations: 0 }], /maxViolations must be/],
    [['<r/>', 'utf8'], /options must be/],
  ])('refuses misuse (%#)', (args, message) => {
    expect(() => schema.validate(...args)).toThrow(message);
  });
});

describe('validateAsync', () => {
  it('reads Node streams, web streams and blobs, several at once', async () => {
    const chunks = XML.match(/[^]{1,50}/g);
    const inputs = [
      Readable.from(chunks),
      Readable.toWeb(Readable.from(chunks)),
      new Blob([bytes]),
      new Response(bytes),
    ];
    const all = await Promise.all(inputs.map((input) => schema.validateAsync(input)));
    expect(all.map(places)).toEqual(inputs.map(() => EXPECTED));
  });

  it('releases a stream that has not ended, at maxViolations or an abort', async () => {
    const [full, silent] = [new PassThrough(), new PassThrough()];
    full.write('<r><i><n>x</n></i>');
    expect(await schema.validateAsync(full, { maxViolations: 1 })).toHaveLength(1);
    const controller = new AbortController();
    const waiting = schema.validateAsync(silent, { signal: controller.signal });
    controller.abort(new Error('enough'));
    await expect(waiting).rejects.toThrow('enough');
    expect([full.destroyed, silent.destroyed]).toEqual([true, true]);
  });

  it('keeps nothing of a stream but its IDs', async () => {
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc');
    const used = [];
    function* chunks() {
      yield '<r>';
      for (let index = 0; index < 700; index++) {
        yield `<i id="a-rather-long-name-${index}"><n>1</n></i>${'<i><n>12345</n><a>some text</a></i>'.repeat(200)}`;
        if (index !== 100 && index !== 699) continue;
        collect();
        used.push(process.memoryUsage().heapUsed);
      }
      yield '</r>';
    }
    expect(await schema.validateAsync(chunks())).toEqual([]);
    // 4 MB pass between the two readings.
    expect(used[1] - used[0]).toBeLessThan(1.5e6);
  });
});
