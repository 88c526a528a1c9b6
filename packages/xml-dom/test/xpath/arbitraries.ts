/** Random documents and expressions over one small vocabulary, so that most expressions find something. */
import fc from 'fast-check';

export const NAMESPACES = { p: 'urn:p', q: 'urn:q' };

const pick = fc.constantFrom;
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));
const often = (weight, arbitrary) => ({ weight, arbitrary });

const VALUES = ['1', '2', '3', ' 2 ', '-1', '0.5', 'x', 'x y', 'é𝄞', '&amp;', '&#120;'];
const value = pick(...VALUES);

const leaf = fc.oneof(
  often(6, value),
  often(1, joined('<![CDATA[', value, ']]>')),
  often(1, joined('<!--', pick('1', 'x', ''), '-->')),
  often(1, pick('<?t 1?>', '<?a x?>', '<?t?>')),
);

const attributes = fc
  .uniqueArray(fc.tuple(pick('k', 'k', 'v', 'a', 'p:k', 'xml:lang', 'xmlns', 'xmlns:q'), value), {
    selector: ([name]) => name,
    maxLength: 3,
  })
  .map((pairs) =>
    pairs
      .map(([name, text]) => {
        if (name.startsWith('xmlns')) return ` ${name}="${text.length > 1 ? 'urn:p' : 'urn:q'}"`;
        return name === 'xml:lang' ? ` ${name}="${text.length > 1 ? 'fr' : 'IT-ch'}"` : ` ${name}="${text}"`;
      })
      .join(''),
  );

function content(depth, minLength = 0) {
  if (depth === 0) return fc.array(leaf, { maxLength: 1 }).map((leaves) => leaves.join(''));
  const element = fc
    .tuple(pick('a', 'a', 'b', 'b', 'c', 'p:a', 'q:b'), attributes, content(depth - 1))
    .map(([name, written, inner]) => `<${name}${written}>${String(inner)}</${name}>`);
  return fc
    .array(fc.oneof(often(3, element), often(2, leaf)), { minLength, maxLength: 5 })
    .map((all) => all.join(''));
}

const root = joined('<a xmlns:p="urn:p" xmlns:q="urn:q">', content(3, 3), '</a>');

// libxml2 leaves the root element off the preceding axis if it is the first node, so then it is the last too.
export const document = fc.oneof(
  joined(pick('', '<?xml version="1.0"?>\n'), root),
  joined('<!--x-->\n<?t 2?>\n', root, '\n<!--1-->\n'),
);

const AXES = [
  '',
  '',
  '',
  'child::',
  'descendant::',
  'descendant-or-self::',
  'parent::',
  'self::',
  'ancestor::',
  'ancestor-or-self::',
  'following-sibling::',
  'preceding-sibling::',
  'preceding::',
  // libxml2 leaves an element's children off its attributes' following axis, so no attribute starts one.
  'self::node()[count(. | ../@*) != count(../@*)]/following::',
];
const TESTS = [
  '*',
  '*',
  '*',
  'node()',
  'node()',
  'node()',
  'a',
  'a',
  'b',
  'c',
  'p:a',
  'p:*',
  'q:b',
  'text()',
  'text()',
  'comment()',
  'processing-instruction()',
  "processing-instruction('t')",
];
const POSITIONS = [
  '1',
  '1',
  '2',
  '3',
  '0',
  '1.5',
  'last()',
  'last()',
  'last() - 1',
  'position() = 1',
  'position() = last()',
  'position() < 3',
  'position() <= 2',
  'position() > 1',
  'position() mod 2 = 0',
];

function grammar(depth) {
  const inner = depth === 0 ? null : grammar(depth - 1);
  const predicate = inner
    ? fc.oneof(pick(...POSITIONS), inner.boolean, inner.any)
    : pick(...POSITIONS, '@k', 'a');
  const predicates = fc.oneof(
    often(6, fc.constant('')),
    often(3, joined('[', predicate, ']')),
    often(1, joined('[', predicate, '][', predicate, ']')),
  );
  const step = fc.oneof(
    often(8, joined(pick(...AXES), pick(...TESTS), predicates)),
    often(2, joined(pick('@*', '@k', '@v', '@p:k', '@p:*', '@xml:lang', 'attribute::node()'), predicates)),
    often(1, pick('.', '..', '..')),
  );
  const steps = fc.oneof(
    step,
    step,
    joined(step, pick('/', '/', '//'), step),
    joined(step, '/', step, '/', step),
  );
  const path = joined(pick('', '', '', '//', '//', '/', './/', '../'), steps);
  const literal = pick("'x'", "'1'", '"2"', "''", "'x y'", "'é𝄞'", "'&'", "'a'");
  const numeral = pick('0', '1', '2', '3', '.5', '2.5', '-1');
  if (inner === null) {
    const boolean = joined(path, pick(' = ', ' != ', ' < ', ' >= '), fc.oneof(literal, numeral));
    const any = fc.oneof(path, path, literal, numeral);
    return { nodes: path, string: fc.oneof(literal, path), number: fc.oneof(numeral, path), boolean, any };
  }

  const call = (name, ...args) =>
    joined(name, '(', ...args.flatMap((arg, index) => (index ? [', ', arg] : [arg])), ')');
  const nodes = fc.oneof(
    often(5, path),
    often(1, joined(path, ' | ', inner.nodes)),
    often(1, joined('(', inner.nodes, ' | ', inner.nodes, ')[', predicate, ']')),
    often(1, joined('(', inner.nodes, ')', predicates, '/', step)),
  );
  // No number is turned into a string: libxml2 writes 15 digits and exponents.
  const text = fc.oneof(inner.string, inner.string, inner.boolean);
  const string = fc.oneof(
    literal,
    call(
      pick('string', 'name', 'local-name', 'namespace-uri', 'normalize-space'),
      fc.oneof(nodes, fc.constant('')),
    ),
    call(pick('concat', 'substring-before', 'substring-after'), text, text),
    call('substring', text, inner.number),
    call('substring', text, inner.number, inner.number),
    call('translate', text, text, text),
  );
  const number = fc.oneof(
    numeral,
    call(pick('count', 'count', 'sum'), nodes),
    call(pick('number', 'string-length'), text),
    call(pick('floor', 'ceiling', 'round', '-', '- -'), inner.number),
    joined(inner.number, pick(' + ', ' - ', ' * ', ' div ', ' mod '), inner.number),
  );
  const comparator = pick(' = ', ' = ', ' != ', ' < ', ' <= ', ' > ', ' >= ');
  const boolean = fc.oneof(
    often(3, joined(inner.any, comparator, inner.any)),
    often(1, joined(inner.any, comparator, inner.any, comparator, inner.any)),
    often(2, joined(inner.any, pick(' and ', ' or '), inner.any)),
    often(2, call(pick('not', 'boolean'), inner.any)),
    often(1, call(pick('contains', 'starts-with'), text, text)),
    often(1, pick('true()', 'false()', "lang('it')", "lang('FR')")),
  );
  const any = fc.oneof(often(3, nodes), string, number, joined('(', boolean, ')'));
  return { nodes, string, number, boolean, any };
}

const simple = grammar(1);

export const expression = fc.oneof(
  grammar(2).any,
  simple.any,
  joined('//node()[', fc.oneof(simple.boolean, simple.any), ']'),
  joined(
    pick('//node()/', '//*/', '//@*/', '(//* | //@*)/'),
    grammar(0).nodes.filter((path) => path[0] !== '/'),
  ),
);
