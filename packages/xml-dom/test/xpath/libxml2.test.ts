import fc from 'fast-check';
import { ParseOption, XmlDocument as PeerDocument } from 'libxml2-wasm';
import { describe, expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { corpusFiles, hasData } from '../support/data.js';
import { document, expression, NAMESPACES } from './arbitraries.js';

const EVERY_NODE = '/ | //node() | //@*';
const numRuns = Number(process.env.XPATH_RUNS ?? 150);

/** Checks each expression from several context nodes. A node is known by its place among all nodes. */
function expectAgreement(doc, xml, expressions, contextCount) {
  const peer = PeerDocument.fromString(xml, {
    option: ParseOption.XML_PARSE_NOCDATA | ParseOption.XML_PARSE_NOENT,
  });
  try {
    const ours = doc.select(EVERY_NODE);
    const theirs = peer.find(EVERY_NODE);
    expect(ours.map((node) => node.evaluate('string()'))).toEqual(
      theirs.map((node) => node.eval('string()')),
    );
    const ourPlaces = new Map(ours.map((node, index) => [node, index]));
    const theirPlaces = new Map(theirs.map((node, index) => [node._nodePtr, index]));

    expressions.forEach((text, index) => {
      for (let turn = 0; turn < contextCount; turn++) {
        const place = (turn * (index + 7)) % ours.length;
        const actual = ours[place].evaluate(text, { namespaces: NAMESPACES });
        const expected = theirs[place].eval(text, NAMESPACES);
        const message = `${text} from node ${place} of ${xml}`;
        if (Array.isArray(expected)) {
          const places = expected.map((node) => theirPlaces.get(node._nodePtr)).sort((a, b) => a - b);
          expect(
            actual.map((node) => ourPlaces.get(node)),
            message,
          ).toEqual(places);
        } else {
          expect(actual, message).toBe(expected);
        }
      }
    });
  } finally {
    peer.dispose();
  }
}

const expressions = fc.array(expression, { minLength: 30, maxLength: 30 });

test('random expressions over random documents agree with libxml2', () => {
  fc.assert(
    fc.property(document, expressions, (xml, texts) => expectAgreement(parse(xml), xml, texts, 3)),
    { seed: 6, numRuns, endOnFailure: true },
  );
});

const EDITS = [
  (element) => element.element('b', '2'),
  (element) => element.attribute('v', '3'),
  (element) => element.removeAttribute('k'),
  (element) => element.data('x').cdata('1').data('').comment('x'),
  (element, other) => element.copy(other),
  (_, other) => other.detach(),
  (_, other) => (other.value = other.type === 'text' ? '' : '1'),
  (element, other) => other.select('descendant-or-self::*').includes(element) || element.move(other),
  (element, other) => other.before(element.element('c')),
];

test('they agree after random edits, with libxml2 reading the printed result', () => {
  const edits = fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat(), fc.nat()), {
    minLength: 1,
    maxLength: 8,
  });
  fc.assert(
    fc.property(document, edits, expressions, (xml, steps, texts) => {
      const doc = parse(xml);
      for (const [edit, first, second] of steps) {
        const elements = doc.select('//*');
        const others = doc.select('/*//node()');
        if (others.length > 0) edit(elements[first % elements.length], others[second % others.length]);
      }
      expectAgreement(doc, doc.toString(), texts, 3);
    }),
    { seed: 7, numRuns, endOnFailure: true },
  );
});

test('namespace nodes agree in all but their order, which XPath leaves open', () => {
  const texts = [
    'count(//namespace::*)',
    'count(//namespace::q[. = "urn:p"])',
    'count(//*/namespace::* | //namespace::p | //@*)',
    '//namespace::*[name() = ""]/..',
    '//namespace::node()[. = "urn:q"]/ancestor::b',
    '//*[count(namespace::*) = 4]',
    'string(namespace::xml)',
    'local-name(namespace::q)',
  ];
  fc.assert(
    fc.property(document, (xml) => expectAgreement(parse(xml), xml, texts, 3)),
    { seed: 8, numRuns: 50 },
  );
});

describe.skipIf(!hasData)('on the corpus', () => {
  const texts = [
    'count(//*)',
    'count(//@*)',
    'count(//text())',
    'count(//comment() | //processing-instruction())',
    'string-length(/)',
    'count(//*[not(*)][last()]/preceding-sibling::*[1])',
    'name((//*[@*])[last()])',
    'namespace-uri(/*/*[last()])',
  ];
  test.each(corpusFiles('large').filter(({ bytes }) => bytes.length < 1_000_000))(
    '$name gives what libxml2 gives',
    ({ bytes }) => {
      const option =
        ParseOption.XML_PARSE_NOCDATA |
        ParseOption.XML_PARSE_NOENT |
        ParseOption.XML_PARSE_DTDATTR |
        ParseOption.XML_PARSE_NO_XXE;
      const peer = PeerDocument.fromBuffer(bytes, { option });
      const expected = texts.map((text) => peer.eval(text));
      peer.dispose();
      const doc = parse(bytes);
      expect(texts.map((text) => doc.evaluate(text))).toEqual(expected);
    },
  );
});
