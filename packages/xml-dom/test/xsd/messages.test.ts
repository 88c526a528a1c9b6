import { describe, expect, it } from 'vitest';
import { children, elements, root, schemaOf, XS, XSI } from './support/schemas.js';

const sequence = (names) => `<sequence>${elements(names)}</sequence>`;
const brief = (violations) => violations.map(({ line, code, message }) => `${line} ${code}: ${message}`);
const texts = (violations) => violations.map(({ code, message }) => `${code}: ${message}`);

describe('one mistake among children is one violation', () => {
  it.each([
    [sequence('ID Amount'), 'Amount ID', '2 order: <Amount> must come after <ID>'],
    [sequence('ID? Amount'), 'Amount ID', '2 order: <Amount> must come after <ID>'],
    [sequence('a b? c? d? z?'), 'a z b c d', '3 order: <z> must come after <d>'],
    [sequence('a b c d'), 'b c d a', '5 order: <a> must come before <b>'],
    [sequence('a b c d'), 'a d', '3 missing-element: <b> and <c> are missing before <d>'],
    [sequence('a b? c'), 'a', '1 missing-element: <c> is missing in <r>'],
    [sequence('a b'), 'a a a b', '3 too-many: <a> may occur only once in <r>'],
    [sequence('a b c'), 'a b a c', '4 too-many: <a> may occur only once in <r>'],
    [
      sequence('a Amount c'),
      'a Amuont c',
      '3 unexpected-element: <Amuont> is not allowed in <r>; did you mean <Amount>?',
    ],
    [
      sequence('a Amount c'),
      'a Total c',
      '3 unexpected-element: <Total> is not allowed in <r>; expected <Amount>',
    ],
    [
      sequence('a b?'),
      'a x',
      '3 unexpected-element: <x> is not allowed in <r>; expected <b> or the end of <r>',
    ],
    [sequence('id line+'), `${'line '.repeat(200)}id`, '2 missing-element: <id> is missing before <line>'],
    [
      `<choice>${elements('a b')}</choice>`,
      'a b',
      '3 unexpected-element: <b> cannot be used together with <a>',
    ],
    [`<choice>${elements('a b')}</choice>`, '', '1 missing-element: one of <a> or <b> is missing in <r>'],
    [
      '<sequence><element name="a" maxOccurs="2"/></sequence>',
      'a a a a',
      '4 too-many: <a> may occur at most 2 times in <r>',
    ],
    [
      `<sequence minOccurs="2" maxOccurs="2">${elements('a b')}</sequence>`,
      'a b',
      '1 missing-element: more is needed in <r>; expected <a>',
    ],
    [
      `<sequence maxOccurs="9">${elements('a b')}</sequence>`,
      'a b b a b',
      '4 missing-element: <a> is missing before <b>',
    ],
    [`<all>${elements('a b c?')}</all>`, 'c', '1 missing-element: <a> and <b> are missing in <r>'],
    [`<all>${elements('a b')}</all>`, 'b a b', '4 too-many: <b> may occur only once in <r>'],
    [
      `<all>${elements('one two')}</all>`,
      'tow one',
      '2 unexpected-element: <tow> is not allowed in <r>; did you mean <two>?',
    ],
    [
      '<sequence><any namespace="##other"/></sequence>',
      '',
      '1 missing-element: an element in a namespace is missing in <r>',
    ],
    ['<sequence><any/></sequence>', 'x', '2 undeclared: <x> is not declared in the schema'],
    ['', 'a b', '1 unexpected-text: <r> must be empty, but has white space'],
  ])('%s with %s', (content, names, expected) => {
    expect(brief(schemaOf(root(content)).validate(children(names)))).toEqual([expected]);
  });
});

describe('violations', () => {
  const invoice = schemaOf(
    root(`<sequence><element name="line" maxOccurs="unbounded"><complexType><sequence>
      <element name="amount"><complexType><simpleContent><extension base="xs:decimal">
        <attribute name="currency" use="required"/><attribute name="unit" type="xs:int" fixed="1"/>
      </extension></simpleContent></complexType></element>
    </sequence></complexType></element></sequence>`),
    'targetNamespace="urn:i" elementFormDefault="qualified"',
  );

  it('are all given, in document order, with line, column and path', () => {
    const xml = `<i:r xmlns:i="urn:i">
  <i:line><i:amount currency="€" unit="2">1</i:amount></i:line>
  <i:line><i:amount>12,5</i:amount> oops </i:line>
  <i:line/>
  <i:line><i:amount curency="€">1<b/></i:amount></i:line>
</i:r>`;
    expect(invoice.validate(xml).map((each) => Object.values(each).join(' | '))).toEqual([
      "fixed | '2' is not allowed; the value is fixed as '1' | 2 | 34 | /i:r/i:line/i:amount/@unit",
      'missing-attribute | <i:amount> needs the attribute currency | 3 | 11 | /i:r/i:line[2]/i:amount',
      "value | '12,5' is not a decimal | 3 | 11 | /i:r/i:line[2]/i:amount",
      "unexpected-text | <i:line> may hold only elements, but has the text 'oops' | 3 | 37 | /i:r/i:line[2]",
      'missing-element | <i:amount> is missing in <i:line> | 4 | 3 | /i:r/i:line[3]',
      'unexpected-attribute | the attribute curency is not allowed on <i:amount>; did you mean currency? | 5 | 21 | /i:r/i:line[4]/i:amount/@curency',
      'unexpected-element | <b> is not allowed: <i:amount> may hold only text | 5 | 34 | /i:r/i:line[4]/i:amount/b',
    ]);
  });

  it.each([
    ['<r><line/></r>', "undeclared: <r> is in no namespace, but must be in the namespace 'urn:i'"],
    ['<order xmlns="urn:i"/>', 'undeclared: <order> is not declared in the schema; expected <r>'],
    [
      '<r xmlns="urn:i" xmlns:j="urn:j"><j:line/><j:line/></r>',
      "unexpected-element: <j:line> is in the namespace 'urn:j', but must be in the namespace 'urn:i'",
    ],
  ])('name a wrong root or namespace once: %s', (xml, expected) => {
    expect(texts(invoice.validate(xml))).toEqual([expected]);
  });

  it('number siblings of one name, however they alternate', () => {
    const schema = schemaOf(
      root('<choice maxOccurs="unbounded"><element name="a" type="xs:int"/><element name="b"/></choice>'),
    );
    expect(schema.validate(`<r>${'<a>1</a><b/>'.repeat(99)}<a/></r>`)[0].path).toBe('/r/a[100]');
  });
});

describe('types chosen by the document', () => {
  const schema = schemaOf(`
    <complexType name="Shape" abstract="true"/>
    <complexType name="Circle"><complexContent><extension base="Shape"><attribute name="r" type="xs:int"/></extension></complexContent></complexType>
    <element name="shape" type="Shape"/>
    <element name="sealed" type="Shape" block="extension"/>
    <element name="count" type="xs:int" nillable="true" default="1"/>
    <element name="name" type="xs:string"/>
    <element name="note" fixed="hi"/>
    <element name="pay" abstract="true"/><element name="cash" substitutionGroup="pay"/>
    ${root('<sequence><element ref="pay"/></sequence>')}`);

  it.each([
    ['<shape xsi:type="Circle" r="1"/>'],
    ['<shape r="1"/>', 'abstract: <shape> needs an xsi:type, as the type Shape is abstract; expected Circle'],
    ['<shape xsi:type="Square" side="1"/>', "type: 'Square' is not a type in no namespace; expected Circle"],
    ['<shape xsi:type="p:Circle"/>', "value: 'p:Circle' has a prefix that is not declared"],
    ['<sealed xsi:type="Circle"/>', "type: 'Circle' cannot be the type of <sealed>"],
    ['<count xsi:type="xs:byte">200</count>', "value: '200' must be at most 127"],
    ['<count/>'],
    ['<count xsi:nil="true"/>'],
    ['<count xsi:nil="true">1</count>', "nil: <count> is nil, so it must be empty, but has the text '1'"],
    ['<name xsi:nil="true"/>', 'nil: <name> cannot have xsi:nil, as it is not nillable'],
    ['<note>ho</note>', "fixed: 'ho' is not allowed; the value is fixed as 'hi'"],
    ['<r><cash/></r>'],
    ['<r><pay/></r>', 'abstract: <pay> is abstract; expected <cash>'],
    ['<r/>', 'missing-element: <cash> is missing in <r>'],
  ])('%s', (xml, ...expected) => {
    expect(texts(schema.validate(xml.replace(/^<\w+/, `$& ${XS} ${XSI}`)))).toEqual(expected);
  });
});

describe('IDs and keys', () => {
  const item = `<sequence><element name="i" minOccurs="0" maxOccurs="unbounded"><complexType>
    <attribute name="id" type="xs:ID"/><attribute name="refs" type="xs:IDREFS"/><attribute name="picture" type="xs:ENTITY"/>
    <attribute name="n" type="xs:decimal"/><attribute name="to" type="xs:int"/></complexType></element></sequence>`;
  const plain = schemaOf(root(item));
  const keyed = schemaOf(
    root(
      item,
      `<keyref name="To" refer="N"><selector xpath="i"/><field xpath="@to"/></keyref>
      <key name="N"><selector xpath="i"/><field xpath="@n"/></key>`,
    ),
  );

  it.each([
    [plain, '<i refs="a b"/><i id="a"/><i id="b"/>'],
    [plain, '<i id="a"/><i id="a"/>', "duplicate: the ID 'a' is already used, at 2:7"],
    [plain, '<i id="a" refs="a b"/>', "reference: no element has the ID 'b'"],
    [plain, '<i picture="logo"/>'],
    [plain, '<i picture="text"/>', "reference: the DOCTYPE declares no unparsed entity 'text'"],
    [keyed, '<i n="1" to="2"/><i n="2.0" to="01"/>'],
    [
      keyed,
      '<i n="1"/><i n="1.0"/>',
      "duplicate: '1.0' is already used, at 2:4; the key N needs each to be unique",
    ],
    [keyed, '<i n="1" to="3"/>', "reference: '3' matches no value of the key N"],
    [keyed, '<i/>', "key: <i> needs a value for '@n', a field of the key N"],
    [keyed, '<i n="x"/>', "value: 'x' is not a decimal"],
  ])('case %#', (schema, items, ...expected) => {
    const xml = `<!DOCTYPE r [<!ENTITY logo SYSTEM "a.png" NDATA png><!ENTITY text "t">]>\n<r>${items}</r>`;
    expect(texts(schema.validate(xml))).toEqual(expected);
  });

  it('let a keyref see the keys below it, but not one that two scopes have', () => {
    const schema = schemaOf(
      root(
        `<sequence><element name="g" maxOccurs="9"><complexType>${item}</complexType>
          <unique name="N"><selector xpath="i"/><field xpath="@n"/></unique></element></sequence>`,
        '<keyref name="To" refer="N"><selector xpath=".//i"/><field xpath="@to"/></keyref>',
      ),
    );
    const xml = '<r><g><i n="1" to="2"/></g><g><i n="1"/><i n="2" to="1"/></g></r>';
    expect(texts(schema.validate(xml))).toEqual(["reference: '1' matches more than one value of the key N"]);
  });
});
