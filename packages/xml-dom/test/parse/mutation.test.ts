import fc from 'fast-check';
import { ParseOption, XmlDocument as LibxmlDocument } from 'libxml2-wasm';
import { expect, test } from 'vitest';
import { parse, XmlError } from '../../src/index.js';
import { damagedDocuments } from '../support/damage.js';
import { thrownBy, xmlDocuments } from '../support/documents.js';

const { XML_PARSE_NOENT, XML_PARSE_DTDATTR, XML_PARSE_NO_XXE } = ParseOption;
const seed = Number(process.env.SEED ?? 1);

function inLibxml(bytes, read) {
  const document = LibxmlDocument.fromBuffer(bytes, {
    option: XML_PARSE_NOENT | XML_PARSE_DTDATTR | XML_PARSE_NO_XXE,
  });
  try {
    return read(document);
  } finally {
    document.dispose();
  }
}

/** Where libxml2 refuses what the spec lets a non-validating parser accept. */
const ONLY_LIBXML_REFUSES = [
  // Namespaces in XML, section 8: a processor need not check that namespace names are URI references.
  /is not a valid URI/,
  // XML 4.1: after a parameter entity reference, an undeclared entity breaks only a validity constraint.
  /Entity '.*' not defined/,
];

/** Where libxml2 accepts what the spec forbids. */
const ONLY_WE_REFUSE = [
  // Namespaces in XML, section 5: element and attribute names are qualified names in the DTD too.
  /neither a plain name nor prefix:name/,
  // XML 4.3.3: an encoding that the processor does not know is a fatal error. libxml2 ignores punctuation in labels.
  /the declared encoding .* is not known/,
  // XML 2.8: VersionNum has a digit after the point.
  /version must be "1.0", not "1."/,
];

test('well-formed documents have the content that libxml2 finds', () => {
  const property = fc.property(xmlDocuments, (xml) => {
    const document = parse(xml);
    const elements = [...document.query().descendant()];
    const ours = elements.map((element) => [
      element.localName,
      element.namespaceURI ?? '',
      element.text,
      [...element.attributes]
        .filter(({ name }) => !name.startsWith('xmlns'))
        .map((it) => [it.localName, it.value]),
    ]);
    const theirs = inLibxml(Buffer.from(xml), (other) =>
      other
        .find('//*')
        .map((element) => [
          element.name,
          element.namespaceUri,
          element.content,
          element.attrs.map((it) => [it.name, it.value]),
        ]),
    );
    // libxml2 builds an entity's elements once, so they miss the default namespace of a later reference.
    const comparable = (list) => (xml.includes('&m;') ? list.map((fields) => fields.with(1, '')) : list);
    expect(comparable(ours)).toEqual(comparable(theirs));
  });
  fc.assert(property, { seed, numRuns: 500 });
});

test('a damaged document gives a tree or an XmlError, and the verdict is that of libxml2', () => {
  const verdicts = { accepted: 0, refused: 0 };
  const property = fc.property(damagedDocuments, (bytes) => {
    const ours = thrownBy(() => parse(bytes).root.text);
    const theirs = thrownBy(() => inLibxml(bytes, () => {}));
    verdicts[ours ? 'refused' : 'accepted']++;
    if (ours) expect(ours).toBeInstanceOf(XmlError);
    const explained = (error, reasons) => reasons.some((reason) => reason.test(error.message));
    if (ours && !theirs) expect(explained(ours, ONLY_WE_REFUSE), ours.message).toBe(true);
    if (theirs && !ours) expect(explained(theirs, ONLY_LIBXML_REFUSES), theirs.message).toBe(true);
  });
  fc.assert(property, { seed, numRuns: 4000 });
  expect(Math.min(verdicts.accepted, verdicts.refused)).toBeGreaterThan(200);
});
