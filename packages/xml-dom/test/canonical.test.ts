import fc from 'fast-check';
import { ParseOption, XmlDocument as LibxmlDocument } from 'libxml2-wasm';
import { describe, expect, test } from 'vitest';
import { canonicalize } from '../src/canonical.js';
import { parse, streamElements } from '../src/index.js';
import { conformanceCases, corpusFiles, hasData } from './support/data.js';
import { nested, thrownBy, xmlDocuments } from './support/documents.js';

const seed = Number(process.env.SEED ?? 1);
const FORMS = [{}, { comments: true }, { exclusive: true }, { exclusive: true, comments: true }];
const text = (node, options) => Buffer.from(canonicalize(node, options)).toString();

function libxml(input, use) {
  const option = ParseOption.XML_PARSE_NOENT | ParseOption.XML_PARSE_DTDATTR | ParseOption.XML_PARSE_NO_XXE;
  const document = LibxmlDocument.fromBuffer(Buffer.from(input), { option });
  try {
    return use(document);
  } finally {
    document.dispose();
  }
}

function theirs(node, { exclusive, comments, inclusivePrefixes }) {
  const pieces = [];
  const handler = { write: (bytes) => (pieces.push(Buffer.from(bytes)), bytes.length), close: () => true };
  node.canonicalize(handler, {
    mode: exclusive ? 1 : 0,
    withComments: comments,
    inclusiveNamespacePrefixes: inclusivePrefixes,
  });
  return Buffer.concat(pieces).toString();
}

function expectAgreement(input, forms = FORMS) {
  const document = parse(input);
  libxml(input, (other) => {
    for (const form of forms) expect(text(document, form)).toBe(theirs(other, form));
  });
}

const pick = (...choices) => fc.constantFrom(...choices);
const ATTRIBUTES = [
  'xmlns',
  'xmlns:a',
  'xmlns:b',
  'xmlns:c',
  'k',
  'j',
  'a:k',
  'b:j',
  'c:i',
  'xml:lang',
  'xml:base',
];
const attribute = (name) =>
  (name.startsWith('xmlns')
    ? pick('urn:1', 'urn:2', 'http://z/', ...(name === 'xmlns' ? [''] : []))
    : pick('x', 'y')
  ).map((value) => ` ${name}="${value}"`);
const element = fc.memo((depth) =>
  fc
    .tuple(
      pick('e', 'a:e', 'b:e', 'c:e'),
      fc.shuffledSubarray(ATTRIBUTES, { maxLength: 5 }).chain((names) => fc.tuple(...names.map(attribute))),
      depth > 1 ? fc.array(element(), { maxLength: 3 }) : fc.constant([]),
    )
    .map(
      ([name, attributes, children]) =>
        `<${name}${attributes.join('')}>${children.join('<!--c-->')}</${name}>`,
    ),
);
const richInNamespaces = element(4).map(
  (inner) => `<r xmlns:c="urn:2" xmlns:b="urn:b" xmlns:a="urn:1">${inner}</r>`,
);

test('documents rich in namespaces, and their subtrees, agree with libxml2', () => {
  const property = fc.property(
    richInNamespaces,
    fc.nat(),
    fc.subarray(['#default', 'a', 'c', 'none']),
    (source, n, inclusivePrefixes) => {
      const forms = [...FORMS, { exclusive: true, inclusivePrefixes }];
      expectAgreement(source, forms);
      const elements = parse(source).select('//*');
      const index = n % elements.length;
      libxml(source, (other) => {
        for (const form of forms)
          expect(text(elements[index], form)).toBe(theirs(other.find('//*')[index], form));
      });
    },
  );
  fc.assert(property, { seed, numRuns: 150 });
});

test('documents in every spelling agree with libxml2', () => {
  // libxml2 reads the markup in an entity once, outside the namespaces of the places where it is used.
  const documents = xmlDocuments.filter(
    (source) => !(source.includes('&m;') && source.includes('xmlns=')) && !/xmlns\s+=/.test(source),
  );
  fc.assert(
    fc.property(documents, (source) => expectAgreement(source)),
    { seed, numRuns: 150 },
  );
});

test('an edited tree and a streamed record give what their print gives', () => {
  const source = '<r xmlns:p="urn:p"><i  z="1">a&gt;<b/></i></r>';
  const document = parse(source);
  const [item] = document.select('//i');
  const [record] = streamElements(source, 'i');
  expect(text(record)).toBe(text(item));
  item.attribute('p:a', '\t"').data('\r').name = 'p:item';
  expect(text(document)).toBe(
    '<r xmlns:p="urn:p"><p:item z="1" p:a="&#x9;&quot;">a&gt;<b></b>&#xD;</p:item></r>',
  );
});

test('attributes are sorted by code point, however many there are', () => {
  expect(text(parse('<r \u{10000}="1" \uff21="2"/>'))).toBe('<r \uff21="2" \u{10000}="1"></r>');
  const attributes = Array.from({ length: 40 }, (_, index) => ` a${100 + index}=""`);
  expect(text(parse(`<r${attributes.toReversed().join('')}/>`))).toBe(`<r${attributes.join('')}></r>`);
});

test('it works at the depth limit, and when the form is much longer than the source', () => {
  expect(text(parse(nested(10_000)))).toBe(nested(10_000));
  expect(text(parse(`<r>${'>'.repeat(5000)}</r>`))).toBe(`<r>${'&gt;'.repeat(5000)}</r>`);
});

test.each([
  [() => canonicalize(parse('<r xmlns="relative"/>')), 'relative URI'],
  [() => canonicalize(parse('<!DOCTYPE r SYSTEM "r.dtd"><r>&nbsp;</r>')), '&nbsp; is unknown'],
  [() => canonicalize(parse('<p:r/>', { namespaces: false })), 'namespaces: false'],
  [() => canonicalize(parse('<r/>').root.element('p:c')), 'not declared'],
  [() => canonicalize(parse('<r k="1"/>').select('//@k')[0]), 'an attribute'],
  [() => canonicalize(parse('<r/>'), { inclusivePrefixes: ['a'] }), 'needs exclusive'],
  [() => canonicalize(parse('<r/>'), { exclusive: true, inclusivePrefixes: 'a b' }), 'an array'],
  [() => canonicalize(parse('<r/>'), true), 'options must be an object'],
])('%s is refused', (call, message) => expect(call).toThrow(message));

describe.skipIf(!hasData)('libxml2 agrees on', () => {
  // Its WebAssembly build lacks the Japanese encodings, so each file is given to it as UTF-8.
  test.each(corpusFiles('large', 'small', 'encodings'))(
    '$name',
    ({ bytes }) => {
      const document = parse(bytes);
      libxml(document.toBytes({ encoding: 'utf-8' }), (other) => {
        for (const form of [FORMS[0], FORMS[3]])
          expect(text(document, form) === theirs(other, form)).toBe(true);
      });
    },
    60_000,
  );

  test('the conformance cases that are accepted', () => {
    // libxml2 refuses to read two of them: one repeats an ID, and one uses an entity that it never declares.
    const unread = ['ibm-invalid-P56-ibm56i02.xml', 'rmt-e3e-13'];
    const cases = conformanceCases().filter(
      (it) => it.expect === 'accept' && it.namespaces && !unread.includes(it.id),
    );
    const differing = cases.filter(({ bytes }) => thrownBy(() => expectAgreement(bytes)));
    expect(cases.length).toBeGreaterThan(400);
    expect(differing.map(({ id }) => id)).toEqual([]);
  }, 60_000);
});
