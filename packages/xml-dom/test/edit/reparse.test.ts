/** Whatever is edited, what is printed parses back to the same tree. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, print, streamElements, XmlDocument, XmlError } from '../../src/index.js';
import { inChunks, xmlDocuments } from '../support/documents.js';
import { treeEvents } from '../support/events.js';

const seed = Number(process.env.SEED ?? 1);
const ENTITY = '<!DOCTYPE r [<!ENTITY m "1<i/>">]>';

test('appended text leaves the spelling of the text before it', () => {
  const { root, tree } = parse('<!DOCTYPE p SYSTEM "p.dtd"><p>a&nbsp;&#65;\r\n</p>');
  root.data('<').data('!');
  expect(String(tree)).toBe('<!DOCTYPE p SYSTEM "p.dtd"><p>a&nbsp;&#65;\r\n&lt;!</p>');
  expect(parse(String(parse('<p>\r</p>').root.data('\n'))).root.text).toBe('\n\n');
});

test.each([
  [']]', '>', ']]&gt;'],
  [']', ']>', ']]&gt;'],
  ['\r', '\n', '\r\n\n'],
  ['a', '>', 'a>'],
])('%j and %j before an entity stay text when they come together', (first, second, joined) => {
  const document = parse(`${ENTITY}<r>${first}<x/>${second}&m;</r>`);
  document.select('//x')[0].detach();
  expect(String(document)).toBe(`${ENTITY}<r>${joined}&m;</r>`);
});

test("a carriage return in an entity's CDATA section is printed as one", () => {
  const { root } = parse('<!DOCTYPE r [<!ENTITY m "<![CDATA[a&#13;]]>">]><r>&m;</r>');
  expect(parse(String(root)).root.text).toBe('a\r');
});

test('a document cannot be standalone and have a DOCTYPE that is not', () => {
  const document = parse('<!DOCTYPE r [%unread;]><r/>');
  expect(() => document.header({ standalone: true })).toThrow(XmlError);
  expect(String(document)).toBe('<!DOCTYPE r [%unread;]><r/>');
  expect(() => new XmlDocument().header({ standalone: true }).tree.doctype('r [%unread;]')).toThrow(XmlError);
});

test("a declaration that was carried along is not shed in favour of the DTD's default", () => {
  const document = parse('<r xmlns="u"><a/></r>');
  const element = document.root.firstChild.detach();
  document.tree.doctype('r [<!ATTLIST a xmlns CDATA "v">]');
  document.root.move(element);
  expect(parse(String(document)).root.firstChild.namespaceURI).toBe('u');
});

test('printing refuses a default that is a forbidden declaration', () => {
  const document = parse('<!DOCTYPE r [<!ATTLIST a xmlns:p CDATA "">]><r/>');
  document.root.element('a');
  expect(() => String(document)).toThrow('xmlns:p cannot be empty');
});

const DOCTYPES = [
  'r',
  'r SYSTEM "r.dtd"',
  'r [<!ENTITY t "other"><!ATTLIST a k ID #IMPLIED d CDATA "2">]',
  'r [<!ATTLIST a xmlns CDATA "urn:a" xmlns:p CDATA "urn:p"><!ATTLIST b p:k CDATA "3">]',
];

/** Each takes an element, any node, a name, a text and a number. Many will be refused. */
const EDITS = {
  element: (target, _, name, text) => target.element(name, text),
  attribute: (target, _, name, text) => target.attribute(name, text),
  declare: (target, _, __, ___, n) =>
    target.attribute(['xmlns', 'xmlns:p', 'xmlns:q'][n % 3], ['urn:a', 'urn:p'][n % 2]),
  data: (target, _, __, text) => target.data(text),
  cdata: (target, _, __, text) => target.cdata(text),
  name: (_, other, name) => (other.name = name),
  value: (_, other, __, text) => (other.value = text),
  text: (target, _, __, text) => (target.text = text),
  detach: (_, other) => other.parent?.type !== 'document' && other.detach(),
  insert: (target, _, name, text, n) =>
    target.insert(
      `<b n=' a  b '>\n<${name.replace('q:', 'p:')} xmlns:p='urn:q'/></b>${text.replace(/[<&]/g, '')}`,
      n % 2 ? 'first' : 'last',
    ),
  remove: (_, other) => other.parent?.type !== 'document' && other.remove(),
  copy: (target, other) => target.copy(other),
  move: (target, other) => other.parent?.type !== 'document' && target.move(other),
  before: (target, other) => other.parent?.type !== 'document' && target.before(other),
  replaceWith: (target, other) =>
    [target, other].every(({ parent }) => parent?.type !== 'document') && target.replaceWith(other),
  doctype: (target, _, __, ___, n) => target.select('/')[0].doctype(DOCTYPES[n % DOCTYPES.length]),
  dropDoctype: (target) =>
    [...target.select('/')[0].children].find(({ type }) => type === 'doctype')?.detach(),
};

const below = (node) => [node, ...node.attributes, ...[...node.children].flatMap(below)];

/** A CDATA section may be printed as several, so it counts as text. */
function content(node) {
  const events = [];
  for (const event of treeEvents(node)) {
    const isText = event[0] === 'text' || event[0] === 'cdata';
    if (isText && typeof events.at(-1) === 'string') events.push(events.pop() + event[2]);
    else if (isText ? event[2] !== '' : event[0] !== 'declaration') events.push(isText ? event[2] : event);
  }
  return events;
}

/** A subtree gains declarations when it is printed alone. */
const undeclared = (events) =>
  events.map((event) =>
    event[0] === 'start'
      ? event.with(
          3,
          event[3].filter((attribute) => !attribute.startsWith('xmlns')),
        )
      : event,
  );

/** `undefined` if an edit has left prefixes that cannot be printed. */
function reparsed(write) {
  try {
    return parse(write());
  } catch (error) {
    if (error.message.startsWith('cannot print')) return undefined;
    throw error;
  }
}

function expectSoundTree(element) {
  const alone = reparsed(() => print(element));
  if (!alone) return;
  expect(undeclared(content(alone.root))).toEqual(undeclared(content(element)));
  const elements = below(element).filter(({ type }) => type === 'element');
  const found = element.select('.//*/.. | .//* | .');
  expect(found.map((node) => elements.indexOf(node))).toEqual([...elements.keys()]);
}

function apply(tops, [kind, targetIndex, otherIndex, name, text]) {
  const nodes = tops.flatMap(below).filter(({ type }) => type !== 'document');
  const elements = nodes.filter(({ type }) => type === 'element');
  const before = tops.map((top) => treeEvents(top));
  try {
    EDITS[kind](
      elements[targetIndex % elements.length],
      nodes[otherIndex % nodes.length],
      name,
      text,
      otherIndex,
    );
  } catch (error) {
    if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
    expect(tops.map((top) => treeEvents(top))).toEqual(before);
  }
  // This builds the index that later edits must keep true.
  for (const top of tops) {
    const first = below(top).find(
      (node) => node.name === 'xml:id' && node.type === 'attribute' && node.value === 'é',
    );
    if (!String(top.select('//@k').map(({ value }) => value)).includes('é'))
      expect(top.select('id("é")').at(0) === first?.parent).toBe(true);
  }
}

const edits = fc.array(
  fc.tuple(
    fc.constantFrom(...Object.keys(EDITS)),
    fc.nat(),
    fc.nat(),
    fc.constantFrom('a', 'b', 'k', 'n', 'd', 'p:c', 'q:k', 'xml:id'),
    fc.constantFrom('', 'é', 'é', ']]', '>', ']>', '\r', '\n', ' a  b ', '日<&', 'p:x'),
  ),
  { maxLength: 12, size: 'max' },
);

test('random edits of a document and a streamed record, DOCTYPEs and declarations included', () => {
  const encodings = fc.constantFrom('utf-8', 'utf-16le', 'utf-32be');
  const property = fc.property(
    xmlDocuments,
    xmlDocuments,
    edits,
    encodings,
    (first, second, list, encoding) => {
      const document = parse(Buffer.from(first));
      const [record] = streamElements(inChunks(second, 7), 'r');
      const tops = [document.tree, record.parent];
      for (const edit of list) apply(tops, edit);

      const whole = reparsed(() => document.toBytes({ encoding }));
      if (whole) expect(content(whole.tree)).toEqual(content(document.tree));
      for (const top of [document.root, ...tops[1].select('*')]) {
        for (const element of [top, ...top.query().child()]) expectSoundTree(element);
      }
    },
  );
  fc.assert(property, { seed, numRuns: Number(process.env.RUNS ?? 200) });
});
