/** Pieces of content, right and wrong, that the kernel must either read as the TypeScript scanner does, or leave. */
import fc from 'fast-check';

const words = (text) => text.trim().split(/\s*§\s*/);
const bytes = (hex) => Buffer.from(hex, 'hex');

const GOOD = [
  ...words(`
    text § a > b ]] > c § é日本😀 § &lt;&gt;&amp;&quot;&apos; § &#65;&#x1F600;&#x10FFFF;&#9;&#0000000000065; § \ufffd\ud7ff\ue000
    § <a/> § <a></a> § <b ></b\n> § <größe ß="ü"/> § <sixteen-bytes-ab/> § <seventeen-bytes-a></seventeen-bytes-a>
    § <a-name-that-is-longer-than-two-blocks>x</a-name-that-is-longer-than-two-blocks>
    § <a k="v" l='w'/> § <b k = "'>" \r\n l\t=\n'"'/> § <a k="&amp;&#10;" l="\t\n"/> § <a k=""/> § <b n=" x  y " m="x"/>
    § <p:c p:k="1" k="2"/> § <a xmlns="urn:a"><b/><b xmlns=""><a/></b></a> § <n:a n:k="1" xmlns:n="urn:n"/>
    § <a xml:lang="en"/> § <a xmlns:xml="http://www.w3.org/XML/1998/namespace"/> § <a xmlns="urn:&#97;"/>
    § <a xmlns:q="urn:q" p:k="1" q:k="2"/> § <xmlns/>
    § <!----> § <!-- - é < & --> § <![CDATA[]]> § <![CDATA[<&]>]]]]> § <?pi?> § <?pi  a?b> ??> § <?xml-x y?>
  `),
  'a\r\nb\rc',
];

const BAD = [
  ...words(`
    ]]> § & § &; § &amp § &u; § &#; § &#x; § &#X41; § &#0; § &#xD800; § &#xFFFE; § &#x110000; § &#4294967361; § &#6a; § &#xg;
    § a\ufffe § \uffff § < § <> § <1/> § <a/ > § <a"/> § <a<b/> § <×/> § </a> § <a></b> § <a></ab> § <ab></a> § <a></a b> § <a></a/>
    § <a k/> § <a k=v/> § <a k="<"/> § <a k="&"/> § <a k="1"l="2"/> § <a k="1" k="2"/> § <a k='1"/> § <a ="1"/> § <a k=="1"/>
    § <u:a/> § <a u:k="1"/> § <a p:k="1" q:k="2"/> § <a:b:c/> § <:a/> § <p:/> § <p:1/> § <xmlns:a/> § <a xmlns:p=""/>
    § <a xmlns:xml="urn:x"/> § <a xmlns:xmlns="urn:x"/> § <a xmlns="http://www.w3.org/2000/xmlns/"/>
    § <a xmlns:n="http://www.w3.org/XML/1998/namespace"/> § <a xmlns:n="urn:n"/><n:a/> § <a xmlns:n="u" xmlns:n="u"/>
    § <!-- -- --> § <!-----> § <!--> § <!- --> § <![cdata[]]> § <!DOCTYPE r> § <?xml version="1.0"?> § <?XmL?> § <?p:i?> § <??> § <?pi?x?> § <?pi>
  `),
  '\0',
  '\x01',
  '\x0b',
  '\x1f',
  '<a\x0ck="1"/>',
  '<a k="\x02"/>',
  '<!--\x03-->',
  '<![CDATA[\x04]]>',
  '<?p \x05?>',
  ...[
    '80',
    'c3',
    'c080',
    'c1bf',
    'e09fbf',
    'eda080',
    'e697',
    'f08fbfbf',
    'f4908080',
    'f5808080',
    'f09f98',
    'c3a9a9',
    'ff',
  ].map(bytes),
];

export const CONSTRUCTS = [...GOOD, ...BAD].map((piece) => Buffer.from(piece));

const PROLOGS = [
  '',
  '<?xml version="1.0" encoding="UTF-8"?>\n',
  '\ufeff<!DOCTYPE r SYSTEM "r.dtd">',
  '<!DOCTYPE r [<!ATTLIST b n NMTOKENS #IMPLIED m ID #IMPLIED><!ENTITY u "1<b/>2">]>',
  '<!DOCTYPE r [<!ATTLIST a xmlns:u CDATA "urn:u" k CDATA "d"><!ATTLIST b xmlns NMTOKEN #IMPLIED><!ENTITY u "t">]>',
];
const WRAPPERS = [
  ['<a>', '</a>'],
  ['<b k="1">', '</b>'],
  ['<c xmlns:p="urn:other">', '</c>'],
  ['<a xmlns="urn:a" xmlns:u="urn:p">', '</a >'],
  ['<p:c xmlns:q="urn:q">', '</p:c>'],
];

const good = fc.constantFrom(...GOOD, '&u;').map((piece) => [piece]);
const bad = fc.constantFrom(...BAD).map((piece) => [piece]);
const content = fc.memo((depth) => {
  const pieces = [
    { weight: 40, arbitrary: good },
    { weight: 1, arbitrary: bad },
  ];
  if (depth > 1) {
    const wrapped = fc.tuple(fc.constantFrom(...WRAPPERS), content());
    pieces.push({ weight: 15, arbitrary: wrapped.map(([[start, end], inner]) => [start, ...inner, end]) });
  }
  return fc.array(fc.oneof(...pieces), { maxLength: 5 }).map((lists) => lists.flat());
});

/** A place and a byte to put there, or `null`. */
const changes = fc.option(fc.tuple(fc.noBias(fc.nat()), fc.nat(255)), { freq: 2 });

function changed(document, change) {
  if (change !== null) document[change[0] % document.length] = change[1];
  return document;
}

/** Documents of those pieces, some with one byte changed. */
export const soups = fc
  .tuple(fc.constantFrom(...PROLOGS), content(4), changes)
  .map(([prolog, pieces, change]) => {
    const all = [prolog, '<r xmlns:p="urn:p" xmlns:q="urn:p">', ...pieces, '</r>'];
    return changed(Buffer.concat(all.map((piece) => Buffer.from(piece))), change);
  });

/** Mostly the first of the choices, so that many results are well-formed or nearly so. */
const mostly = (usual, ...others) => fc.oneof({ weight: 6, arbitrary: usual }, fc.constantFrom(...others));
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));
const optional = (part) => fc.oneof(part, fc.constant(''));
const anyOf = fc.constantFrom;

const space = mostly(anyOf(' ', '\r\n\t'), '', '\u00a0');
const quoted = (text) =>
  fc
    .tuple(mostly(anyOf('""', "''"), '"\'', '  '), text)
    .map(([[open, close], value]) => open + value + close);
const setting = (name, value) => joined(space, name, anyOf('=', ' = '), quoted(value));
const declaration = joined(
  mostly(anyOf('<?xml'), '<?XML', ' <?xml', '<?xmlx'),
  setting('version', mostly(anyOf('1.0'), '1.1', '1.00', '1.', '2.0')),
  optional(
    setting('encoding', mostly(anyOf('UTF-8', 'utf8', 'latin1', 'us-ascii'), '', '8', 'a b', 'UTF-16')),
  ),
  optional(setting('standalone', mostly(anyOf('yes', 'no'), 'YES', 'not', ''))),
  mostly(anyOf('?>', ' ?>'), '>', ' encoding="UTF-8"?>'),
);
const systemId = quoted(anyOf('', 'a.dtd', 'é>[', "'", '"'));
const publicId = quoted(mostly(anyOf('', "-'()+,./:=?;!*#@$_% \r\naZ09"), '\t', '~', 'é', '<', '&'));
const doctype = joined(
  mostly(anyOf('<!DOCTYPE'), '<!doctype', '<!DOCTYPES'),
  space,
  mostly(anyOf('r', 'p:größe'), '', 'a:b:c', '1', 'r=', 'xmlns:xml'),
  optional(
    fc.oneof(
      joined(space, 'SYSTEM', space, systemId),
      joined(space, 'PUBLIC', space, publicId, space, systemId),
    ),
  ),
  mostly(anyOf('>', ' >'), '[]>', ' [<!ENTITY e "x">]>', '/>', ''),
);
const misc = mostly(
  anyOf('', '\n', '<!--c-->', '<?p i?>'),
  'x',
  '<![CDATA[]]>',
  '<?xml version="1.0"?>',
  '<!DOCTYPE r>',
  '</r>',
);

/** Small documents that differ in what stands around the root. */
export const prologs = fc
  .tuple(
    joined(
      optional(anyOf('\ufeff')),
      optional(declaration),
      misc,
      optional(doctype),
      misc,
      mostly(anyOf('<r/>', '<r>é</r>', '<r>&e;</r>'), '', '<r', '<r/><r/>'),
      misc,
    ),
    changes,
  )
  .map(([text, change]) => changed(Buffer.from(text), change));
