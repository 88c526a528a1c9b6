import { getEncoding } from '@x/buffer/encodings';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse, print } from '../../src/index.js';
import { conformanceCases, corpusFiles, hasData } from '../support/data.js';
import { utf16, xmlDocuments } from '../support/documents.js';
import { treeEvents } from '../support/events.js';

const latin1 = (text) => Buffer.from(text, 'latin1');

/** Edits every element and undoes it, so that each tag is put together again rather than copied whole. */
function disturbed(document) {
  for (const element of document.query().descendant()) element.attribute('x.y', '').removeAttribute('x.y');
  return document;
}

describe.skipIf(!hasData)('outside documents', () => {
  const cases = conformanceCases().filter((it) => it.expect === 'accept');
  const files = corpusFiles('large', 'small', 'encodings').map((file) => ({ ...file, id: file.name }));

  test.each([...cases, ...files])('$id comes back byte for byte', ({ bytes, namespaces }) => {
    expect(Buffer.compare(parse(bytes, { namespaces }).toBytes(), bytes)).toBe(0);
  });

  test.each(files)('$id does so tag by tag too', ({ bytes }) => {
    const document = disturbed(parse(bytes));
    const written = document.toBytes({ encoding: getEncoding(document.encoding) });
    expect(Buffer.compare(written, bytes)).toBe(0);
  });

  test.each(cases)(
    '$id keeps its content when disturbed, or printed without its DTD',
    ({ bytes, namespaces }) => {
      const document = parse(bytes, { namespaces });
      const events = treeEvents(document.root);
      expect(treeEvents(parse(print(document.root), { namespaces }).root)).toEqual(events);
      expect(treeEvents(parse(disturbed(document).toString(), { namespaces }).root)).toEqual(events);
    },
  );
});

test('random documents come back as written', () => {
  const property = fc.property(xmlDocuments, (xml) => {
    expect(parse(xml).toString()).toBe(xml);
    if (!xml.includes('&m;')) expect(disturbed(parse(xml)).toString()).toBe(xml);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

describe('an edit changes nothing else', () => {
  const pom = (version, scope) =>
    `\ufeff<?xml version='1.0'?>\r\n<!-- &c -->\r\n<project\r\n   xmlns = "urn:pom" >\r\n\t<name>&#65;&amp;B</name ><e />\r\n` +
    `\t<version  scope = '${scope}'\r\n>${version}</version\t>\r\n</project>\r\n\r\n`;

  test.each([
    ['UTF-8', (text) => Buffer.from(text)],
    ['UTF-16BE', (text) => utf16(text, 'be')],
  ])('in %s', (_, encode) => {
    const document = parse(encode(pom('1.0', 'test')));
    const version = document.query().descendant('version').first();
    version.value = '2<3';
    version.attribute('scope', `"it's"`);
    expect(Buffer.from(document.toBytes())).toEqual(encode(pom('2&lt;3', '"it&apos;s"')));
  });

  test('a reference to markup stays while its nodes are untouched', () => {
    const prolog = '<!DOCTYPE r [<!ENTITY e "x<b/>y"><!ATTLIST c d CDATA "1">]>';
    const document = parse(`${prolog}<r>&#49;&e;&e;2<c>old</c>&e;</r>`);
    document.query().descendant('c').first().value = 'new';
    document.root.element('z');
    expect(document.toString()).toBe(`${prolog}<r>&#49;&e;&e;2<c>new</c>&e;<z/></r>`);
    document.query().descendant('b').first().attribute('k', 'v');
    expect(document.toString()).toBe(`${prolog}<r>1x<b k="v"/>yx<b/>y2<c>new</c>x<b/>y<z/></r>`);
  });

  test('a reference that cannot be resolved stays one', () => {
    const document = parse('<!DOCTYPE r SYSTEM "r.dtd"><r a="&x;">&nbsp;<b/></r>');
    document.root.attribute('c', '').lastChild.detach();
    expect(document.toString()).toBe('<!DOCTYPE r SYSTEM "r.dtd"><r a="&x;" c="">&nbsp;</r>');
  });

  test.each([
    ['<r>]]<b/>></r>', ']]>'],
    ['<r>]<b/>]<b/>></r>', ']]>'],
    ['<r>\r<b/>\n</r>', '\n\n'],
  ])('text that an edit brings together in %j keeps its meaning', (xml, text) => {
    const document = parse(xml);
    for (const element of document.root.query().child()) element.detach();
    expect(parse(document.toString()).root.text).toBe(text);
  });
});

describe('encodings', () => {
  const declared = (label, body) => `<?xml version="1.0" encoding='${label}'?>${body}`;

  test('a character that the encoding lacks becomes a reference', () => {
    const document = parse(latin1(declared('ISO-8859-1', '<a>\xe9</a>')));
    document.root.attribute('b', '€é').data('😀');
    expect(Buffer.from(document.toBytes())).toEqual(
      latin1(declared('ISO-8859-1', '<a b="&#8364;\xe9">\xe9&#128512;</a>')),
    );
  });

  test('where no reference can stand, the output is UTF-8 unless an encoding was asked for', () => {
    const document = parse(latin1(declared('ISO-8859-1', '<a/>')));
    document.root.comment('€');
    expect(Buffer.from(document.toBytes()).toString()).toBe(declared('UTF-8', '<a><!--€--></a>'));
    expect(() => document.toBytes({ encoding: 'latin1' })).toThrow(/lacks a character/);
  });

  test('without an encoder the output is UTF-8 and says so; with one it is kept', () => {
    const document = parse(latin1(declared('Shift_JIS', '<a>\x93\xfa</a>')));
    document.root.attribute('b', '本😀');
    expect(Buffer.from(document.toBytes()).toString()).toBe(declared('UTF-8', '<a b="本😀">日</a>'));
    const kept = document.toBytes({ encoding: getEncoding(document.encoding) });
    expect(Buffer.from(kept)).toEqual(latin1(declared('Shift_JIS', '<a b="\x96\x7b&#128512;">\x93\xfa</a>')));
  });

  test('a character that has two spellings keeps the one it had at each place', () => {
    const file = (value) =>
      latin1(declared('Shift_JIS', `<a>\xee\xef<b>${value}</b>\xfa\x40<!--\xee\xef--></a>`));
    const document = parse(file('old'));
    document.root.query().child().first().value = '日';
    expect(Buffer.from(document.toBytes({ encoding: getEncoding('shift_jis') }))).toEqual(file('\x93\xfa'));
  });

  test('a declaration is added only if one was taken away', () => {
    const bare = parse(latin1('<a>\xe9</a>'), { encoding: 'latin1' });
    bare.root.data('!');
    expect(Buffer.from(bare.toBytes())).toEqual(latin1('<a>\xe9!</a>'));
    const beheaded = parse(latin1(declared('latin1', '<a>\xe9</a>')));
    beheaded.tree.firstChild.detach();
    expect(parse(beheaded.toBytes()).root.text).toBe('é');
  });

  test('another encoding gets the mark or the declaration it needs', () => {
    expect(Buffer.from(parse('<a>é</a>').toBytes({ encoding: 'utf-16be' }))).toEqual(
      utf16('\ufeff<a>é</a>', 'be'),
    );
    expect(Buffer.from(parse('\ufeff<a>é</a>').toBytes({ encoding: 'latin1' }))).toEqual(
      latin1('<?xml version="1.0" encoding="ISO-8859-1"?>\n<a>\xe9</a>'),
    );
    const document = parse(Buffer.from('<a>é</a>')).header({ encoding: 'windows-1252' });
    expect(Buffer.from(document.toBytes())).toEqual(
      latin1('<?xml version="1.0" encoding="windows-1252"?>\n<a>\xe9</a>'),
    );
  });
});
