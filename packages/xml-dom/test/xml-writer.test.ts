import { PassThrough, Writable } from 'node:stream';
import { inspect } from 'node:util';
import { ByteBuffer, GrowBuffer, MemoryConduit } from '@x/buffer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, print, streamElements, XmlWriter } from '../src/index.js';
import { xmlDocuments } from './support/documents.js';
import { treeEvents } from './support/events.js';

const seed = Number(process.env.SEED ?? 1);

function written(write, options) {
  const buffer = new GrowBuffer();
  const writer = new XmlWriter(buffer, options);
  write(writer);
  writer.close();
  return buffer.toString();
}

test('it writes every kind of node', () => {
  const xml = written((writer) =>
    writer
      .doctype('r SYSTEM "r.dtd"')
      .pi('p')
      .start('r', { k: '"<\n', n: 1, none: undefined, nil: null })
      .text('<]]>\r')
      .cdata(']]>')
      .comment('c')
      .pi('p', 'd')
      .start('e')
      .end()
      .start('t')
      .text('')
      .end()
      .end()
      .comment(1),
  );
  expect(xml).toBe(
    '<!DOCTYPE r SYSTEM "r.dtd"><?p?><r k="&quot;&lt;&#10;" n="1">&lt;]]&gt;&#13;<![CDATA[]]]]><![CDATA[>]]><!--c--><?p d?><e/><t></t></r><!--1-->',
  );
});

test('indentation stops where there is text or preserved space', () => {
  const xml = written(
    (writer) => {
      writer.start('r').comment('c').start('l').node(parse('<a><b/></a>')).end();
      writer.start('p').text('x').start('b').start('i').end().end().node(parse('<a><b/></a>').root).end();
      writer.start('s', { 'xml:space': 'preserve' }).start('a').end().end().end();
    },
    { indent: 1, declaration: true },
  );
  expect(xml.split('\n')).toEqual([
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<r>',
    ' <!--c-->',
    ' <l>',
    '  <a>',
    '   <b/>',
    '  </a>',
    ' </l>',
    ' <p>x<b><i/></b><a><b/></a></p>',
    ' <s xml:space="preserve"><a/></s>',
    '</r>',
    '',
  ]);
});

test.each([
  ['a bad name', (w) => w.start('a b'), RangeError],
  ['an empty name', (w) => w.start(''), RangeError],
  ['a name that starts with a digit', (w) => w.start('1a'), RangeError],
  ['a name that ends in a line feed', (w) => w.start('a\n'), RangeError],
  ['a name that is no string', (w) => w.start(undefined), TypeError],
  ['a bad attribute name', (w) => w.start('a', { 'k="1" l': '' }), RangeError],
  ['an undeclared prefix', (w) => w.start('q:a'), RangeError],
  ['an undeclared prefix on an attribute', (w) => w.start('a', { 'q:k': '' }), RangeError],
  [
    'one attribute by two prefixes',
    (w) => w.start('a', { 'p:k': '', 'q:k': '', 'xmlns:q': 'u' }),
    RangeError,
  ],
  ['an empty namespace', (w) => w.start('a', { 'xmlns:q': '' }), RangeError],
  ['attributes in a Map', (w) => w.start('a', new Map()), TypeError],
  ['text in place of attributes', (w) => w.start('a', 'text'), TypeError],
  ['a control character', (w) => w.text('\x01'), RangeError],
  ['half a surrogate pair', (w) => w.start('a', { k: '\ud800' }), RangeError],
  ['U+FFFF', (w) => w.text('\uffff'), RangeError],
  ['undefined as text', (w) => w.text(undefined), TypeError],
  ['-- in a comment', (w) => w.comment('--'), RangeError],
  ['the target xml', (w) => w.pi('xml'), RangeError],
  ['a late DOCTYPE', (w) => w.doctype('r'), TypeError],
  ['an attribute as a node', (w) => w.node(parse('<a k=""/>').select('//@k')[0]), TypeError],
  [
    'a node with an undeclared prefix',
    (w) => w.node(parse('<!--c--><a><q:b/></a>', { namespaces: false })),
    RangeError,
  ],
  ['closing too early', (w) => w.close(), TypeError],
])('%s is refused, and writes nothing', (_, call, error) => {
  const xml = written((writer) => {
    writer.start('r', { 'xmlns:p': 'u' });
    expect(() => call(writer)).toThrow(error);
    writer.end();
  });
  expect(xml).toBe('<r xmlns:p="u"/>');
});

test('there is one root, with no text around it, and nothing is written after closing', () => {
  const writer = new XmlWriter(new GrowBuffer());
  expect(() => writer.close()).toThrow('no root');
  expect(() => writer.text('x')).toThrow('outside the root');
  writer.start('r').start('p:a', { 'xmlns:p': 'u' }).end();
  expect(inspect(writer)).toBe("XmlWriter { stage: 'in-root', open: [ 'r' ] }");
  expect(() => writer.start('p:a')).toThrow('not declared');
  writer.end();
  expect(() => writer.end()).toThrow('no open element');
  expect(() => writer.start('r')).toThrow('already has a root');
  expect(() => writer.node(parse('<r/>').root)).toThrow('already has a root');
  writer.close();
  writer.close();
  expect(() => writer.comment('')).toThrow('closed');
});

test.each([
  [{ xmlns: 'u', 'xmlns:p': 'v' }, '<i><p:b/></i>'],
  [{ 'xmlns:p': 'other' }, /^<i xmlns(:p)?="[uv]" xmlns(:p)?="[uv]"><p:b\/><\/i>$/],
])('a node declares only what the writer has not: %j', (attributes, expected) => {
  const source = '<r xmlns="u" xmlns:p="v"><i><p:b/></i></r>';
  for (const [node] of [streamElements(source, 'i'), parse(source).root.children]) {
    const inner = written((writer) => writer.start('r', attributes).node(node).end()).replace(
      /^<r.*?>|<\/r>$/g,
      '',
    );
    expect(inner).toMatch(expected);
  }
});

test('nodes mean in the output what they meant in their document', () => {
  const meaning = (node) =>
    treeEvents(node).map((event) =>
      event[0] === 'start'
        ? event.with(
            3,
            event[3].filter((it) => !it.startsWith('xmlns')),
          )
        : event,
    );
  const property = fc.property(
    xmlDocuments,
    fc.nat(),
    fc.constantFrom('', 'urn:a', 'urn:w'),
    (source, n, xmlns) => {
      const elements = parse(source).select('//*');
      const element = elements[n % elements.length];
      const xml = written((writer) => writer.start('w', { xmlns, 'xmlns:p': 'urn:w' }).node(element).end());
      expect(meaning(parse(xml).root.firstChild)).toEqual(meaning(element));
      expect(written((writer) => writer.node(element), { indent: 2 })).toBe(
        `${print(element, { indent: 2 })}\n`,
      );
    },
  );
  fc.assert(property, { seed });
});

const LONG = `<r>${'<i>é0123456789</i>'.repeat(30_000)}</r>`;

async function writeLong(sink, afterEach = () => {}) {
  await using writer = new XmlWriter(sink).start('r');
  for (let count = 1; count <= 30_000; count++) {
    writer.start('i').text('é0123456789').end();
    if (writer.needsFlush) await writer.flushAsync();
    afterEach(count);
  }
  writer.end();
}

test.each([
  [
    'a Node stream',
    (take) => new Writable({ write: (chunk, _, done) => setImmediate(() => (take(chunk), done())) }),
  ],
  [
    'a web stream',
    (take) => new WritableStream({ write: (chunk) => new Promise(setImmediate).then(() => take(chunk)) }),
  ],
])('%s gets it all, and the writer is never far ahead of it', async (_, make) => {
  const chunks = [];
  let taken = 0;
  let lead = 0;
  const sink = make((chunk) => void (chunks.push(chunk), (taken += chunk.length)));
  await writeLong(sink, (count) => (lead = Math.max(lead, 19 * count - taken)));
  expect(Buffer.concat(chunks).toString()).toBe(LONG);
  expect(lead).toBeLessThan(100_000);
});

test('a conduit gets it all, also behind a small buffer, and is closed', async () => {
  for (const wrap of [(conduit) => conduit, (conduit) => new ByteBuffer(conduit, { capacity: 7 })]) {
    const chunks = [];
    const conduit = new MemoryConduit();
    conduit.write = (bytes) => (chunks.push(Buffer.from(bytes)), bytes.length);
    await writeLong(wrap(conduit));
    expect(Buffer.concat(chunks).toString()).toBe(LONG);
    expect(conduit.isAlive).toBe(false);
  }
});

test("a stream's failure is thrown, and an unfinished document destroys the stream", async () => {
  await expect(
    writeLong(new Writable({ write: (_, __, done) => done(new Error('disk full')) })),
  ).rejects.toSatisfy((error) => (error.suppressed ?? error).message === 'disk full');
  const stream = new PassThrough();
  await expect(new XmlWriter(stream).start('r')[Symbol.asyncDispose]()).rejects.toThrow('<r> is still open');
  expect([stream.destroyed, stream.writableEnded]).toEqual([true, false]);
});

test('a sink of the wrong kind, or closed in the wrong way, is refused', () => {
  for (const sink of ['out.xml', new Uint8Array(9), [], undefined])
    expect(() => new XmlWriter(sink)).toThrow('the sink must be');
  expect(() => new XmlWriter(new PassThrough()).start('r').end().close()).toThrow('closeAsync');
});

test('any text, short or long, reads back as itself', () => {
  const unit = fc.oneof(
    fc.constantFrom('\t', '\n', '\r', '\x7f', 'é', '😀', 'x'.repeat(70)),
    fc.string({ maxLength: 1 }),
  );
  const property = fc.property(fc.array(fc.string({ unit })), (texts) => {
    const xml = written((writer) =>
      texts.reduce((_, text) => writer.start('größe', { é: text }).text(text).end(), writer.start('r')).end(),
    );
    expect(Array.from(parse(xml).root.children, (node) => [node.attr('é'), node.text])).toEqual(
      texts.map((text) => [text, text]),
    );
  });
  fc.assert(property, { seed });
});
