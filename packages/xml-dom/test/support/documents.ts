import fc from 'fast-check';

const pick = (...choices) => fc.constantFrom(...choices);
const joined = (piece, maxLength) => fc.array(piece, { maxLength }).map((pieces) => pieces.join(''));

const DOCTYPE =
  '<!DOCTYPE r [\n<!ENTITY t "t&#233;&#38;amp;\tx"><!ENTITY m "1<b k=\'&t;\'>2</b><!--e-->3">\r\n' +
  '<!ENTITY % p "<!ATTLIST b d CDATA \'dflt\' n NMTOKENS #IMPLIED>">%p;<!ELEMENT r (a|(b,c)+)*><?in dtd?>]>';

/** Well-formed documents that use most of the grammar, spelled in every way it allows. */
export const xmlDocuments = fc.boolean().chain((hasDoctype) => {
  const entities = (...references) => (hasDoctype ? references : []);
  const space = pick(' ', '  ', '\n', '\r\n\t');
  const gap = pick('', '', '', ' ', '\r\n');
  const common = [
    'x',
    'é',
    '日本',
    '😀',
    ' ',
    '\n',
    '\r\n',
    '\r',
    '\t',
    '&amp;',
    '&lt;',
    '&#13;',
    '&#x1F600;',
  ];
  const text = joined(pick(...common, ']]x', 'y>', '"', ...entities('&t;', '&m;')), 4);
  const value = joined(pick(...common, '>', '&quot;', '/', ...entities('&t;')), 3);
  const attribute = (name, content) =>
    fc
      .tuple(space, gap, gap, pick('"', "'"), content)
      .map(([s, a, b, quote, v]) => `${s}${name}${a}=${b}${quote}${String(v)}${quote}`);
  const attributes = fc
    .subarray(['k', 'n', 'p:k', 'xmlns', 'xmlns:q'], { maxLength: 3 })
    .chain((names) =>
      fc.tuple(
        ...names.map((name) => attribute(name, name.startsWith('xmlns') ? pick('urn:a', 'urn:b') : value)),
      ),
    )
    .map((list) => list.join(''));
  const misc = pick('<!-- c -->', '<!---->', '<?pi?>', '<?pi  a\r\nb ?>');

  const element = fc.memo((depth) => {
    const child = fc.oneof(
      text,
      misc,
      pick('<![CDATA[<&]]]>', '<![CDATA[]]>'),
      ...(depth > 1 ? [element(), element()] : []),
    );
    return fc
      .tuple(
        pick('a', 'b', 'p:c', 'größe', 'a-rather-long.name'),
        attributes,
        gap,
        fc.option(joined(child, 4)),
        gap,
      )
      .map(([name, list, a, content, b]) =>
        content === null ? `<${name}${list}${a}/>` : `<${name}${list}${a}>${content}</${name}${b}>`,
      );
  });
  const around = joined(fc.oneof(misc, space), 2);
  const declaration = pick('', '<?xml version="1.0"?>', "<?xml version = '1.0' encoding='utf-8' ?>");
  return fc
    .tuple(declaration, around, joined(fc.oneof(element(3), text), 4), around)
    .map(
      ([head, before, content, after]) =>
        `${head}${before}${hasDoctype ? DOCTYPE : ''}<r xmlns:p="urn:p">${content}</r>${after}`,
    );
});

export function nested(depth, inner = '') {
  return '<a>'.repeat(depth) + inner + '</a>'.repeat(depth);
}

export function utf16(text, order) {
  const bytes = Buffer.from(text, 'utf16le');
  return order === 'be' ? bytes.swap16() : bytes;
}

export function utf32(text, order) {
  const bytes = Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
  return order === 'be' ? bytes.swap32() : bytes;
}

export function* inChunks(input, length) {
  for (let start = 0; start < input.length; start += length) yield input.slice(start, start + length);
}

/** What a call throws, or `undefined`. */
export function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  return undefined;
}
