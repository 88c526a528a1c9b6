/** Seeded documents and options. */
import fc from 'fast-check';
import { processors } from 'xml2js';

const oneOf = (...values) => fc.constantFrom(...values);
const joined = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(''));

const name = oneOf(
  'a',
  'a',
  'b',
  'b',
  'Item',
  'p:a',
  'é',
  'value',
  'cdata',
  'script',
  'constructor',
  '__proto__',
);
const characters = oneOf(
  ...'x|two  words|12|1.50|true|é😀|>|\\n| |  |\n|\r\n|\r|\t|\u00a0'.split('|'),
  ...'&amp; &lt; &quot; &#10; &#13; &#x1F600; &nbsp; &eacute; &lang;'.split(' '),
);
const attributes = fc
  .uniqueArray(
    fc.tuple(
      oneOf('id', 'b', 'Lang', 'value', 'p:x', 'xml:lang', 'xmlns', 'xmlns:p', 'cdata', '__proto__'),
      joined(characters, 2),
    ),
    { selector: ([key]) => key, maxLength: 3 },
  )
  .map((pairs) => pairs.map(([key, value]) => ` ${key}="${value}"`).join(''));
const other = oneOf(
  '<!-- c -->',
  '<!---->',
  '<?p i?>',
  '<![CDATA[]]>',
  '<![CDATA[ ]]>',
  '<![CDATA[<b>\r\n&amp;]]]>',
);

function element(depth) {
  const parts = depth === 0 ? [characters] : [characters, other, element(depth - 1), element(depth - 1)];
  return fc
    .tuple(name, attributes, joined(fc.oneof(...parts), 4), fc.boolean())
    .map(([tag, rest, content, isShort]) =>
      content === '' && isShort ? `<${tag}${rest}/>` : `<${tag}${rest}>${content}</${tag}>`,
    );
}

const DOCTYPE = `<!DOCTYPE a SYSTEM "a>.dtd" [<!ATTLIST a d CDATA "]"><!-- it's --><?p '?><!ENTITY nbsp "x">]>`;
const prolog = oneOf(
  '',
  '\uFEFF',
  '\n  <?xml version="1.0" encoding="UTF-16"?>\r\n',
  '<!-- c --><?xml version="1.1"?><!doctype a>',
  DOCTYPE,
);
const root = fc.oneof(
  element(3),
  element(3).map((each) => `<r xmlns:p="urn:p">${each}</r>`),
);

/** Well-formed but for what stands around the root, and for HTML's entities. */
export const documents = fc
  .tuple(prolog, root, oneOf('', '\n', 'junk', '<b/>', '</a>'))
  .map((parts) => parts.join(''));

const damage = oneOf(
  ...'< > / & ; " \' = ! ? - -- ] ]]> $ x X 1 : <a> </a> </b> <b/> </ <! <? <!-- &x; &AMP; &#X41; &#1; \x01 \uD800'.split(
    ' ',
  ),
  '',
  ' ',
  '\n',
  ' id="2"',
  ' n',
  ' n=1',
  '<![cdata[',
  '<!DOCTYPE a>',
  '<!x "y>">',
  '<script>',
  '</script>',
);

/**
 * With up to three pieces put in, taken out or replaced, and sometimes cut off. None has an internal subset, because
 * a damaged one is among the documented differences.
 */
export const damagedDocuments = fc
  .tuple(
    documents.filter((xml) => !xml.startsWith(DOCTYPE)),
    fc.array(fc.tuple(fc.nat(), fc.nat(2), damage), { minLength: 1, maxLength: 3 }),
    fc.nat(9),
    fc.nat(),
  )
  .map(([xml, edits, die, cut]) => {
    let text = xml;
    for (const [place, length, piece] of edits) {
      const at = place % (text.length + 1);
      text = text.slice(0, at) + piece + text.slice(at + length);
    }
    return die === 9 ? text.slice(0, cut % (text.length + 1)) : text;
  })
  .filter((xml) => !/<!doctype[^>]*\[/i.test(xml));

const flags =
  `explicitCharkey trim normalizeTags normalize explicitRoot explicitArray ignoreAttrs mergeAttrs xmlns
  explicitChildren preserveChildrenOrder charsAsChildren includeWhiteChars strict`.split(/\s+/);
const { stripPrefix, firstCharLowerCase, parseNumbers, parseBooleans } = processors;
const nameProcessors = fc.subarray([stripPrefix, firstCharLowerCase, (key) => key.replace('b', 'a')]);
const valueProcessors = fc.subarray([
  parseBooleans,
  parseNumbers,
  (value, key) => (key === 'b' ? { [key]: value } : value),
]);

export const parserOptions = fc.record(
  {
    ...Object.fromEntries(flags.map((flag) => [flag, fc.boolean()])),
    attrkey: oneOf('@', 'attributes', 'b'),
    charkey: oneOf('#', 'text', 'value'),
    childkey: oneOf('children', '@@'),
    emptyTag: oneOf('', 'none', undefined, 0, () => ({})),
    tagNameProcessors: nameProcessors,
    attrNameProcessors: nameProcessors,
    valueProcessors,
    attrValueProcessors: valueProcessors,
    validator: oneOf(
      null,
      (_path, _earlier, value) => value,
      (path, earlier, value) => (typeof value === 'string' ? `${path} ${typeof earlier}` : value),
    ),
  },
  { requiredKeys: [] },
);
