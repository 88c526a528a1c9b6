import { expect, test } from 'vitest';
import { parse, XmlError } from '../../src/index.js';
import { thrownBy } from '../support/documents.js';

const entity = (value, body) => `<!DOCTYPE a [<!ENTITY e "${value}">]>\n${body}`;

test.each([
  ['<a b=c"/>', 'syntax', '1:6', "expected a quote to open the value of b, found 'c'"],
  [
    '\n<?xml version="1.0"?><a/>',
    'syntax',
    '2:1',
    'must be the very first thing in the document; remove the blank lines',
  ],
  ['<a>&nbsp;</a>', 'entity', '1:4', /&nbsp; is not declared.*`entities` option/],
  ['<a href="?x=1&y=2"/>', 'entity', '1:14', /bare '&'.*write &amp;/],
  ['<a>this & that</a>', 'entity', '1:9', /bare '&'.*write &amp;/],
  [
    Buffer.from('<?xml version="1.0" encoding="UTF-8"?>\n<a>caf\xe9</a>', 'latin1'),
    'encoding',
    '2:7',
    /0xE9 is not valid UTF-8.*windows-1252.*`encoding` option/,
  ],
  ['', 'truncated', '1:1', 'the document is empty'],
  [Buffer.from('\ufeff'), 'truncated', '1:1', 'the document is empty'],
  [' <!-- -->', 'truncated', '1:10', 'ends before any element'],
  ['{"json": true}', 'syntax', '1:1', 'this may not be XML'],
  [
    '<r>\n  <item>\r\n😀</itme>',
    'mismatched-tag',
    '3:2',
    'end tag </itme> does not match <item>, opened at 2:3',
  ],
  ['<a></ab>', 'mismatched-tag', '1:4', 'does not match <a>'],
  ['<a/></a>', 'mismatched-tag', '1:5', 'has no start tag'],
  ['<a>\r<b>text', 'truncated', '2:8', 'the document ends inside <b>, opened at 2:1'],
  ['<a><!-- x', 'truncated', '1:10', "'-->' to close the comment"],
  ['<a/><b/>', 'syntax', '1:5', 'one root element'],
  ['<a/>x', 'syntax', '1:5', 'after the root element'],
  ['<a>1 < 2</a>', 'syntax', '1:7', 'write &lt;'],
  ['<a b="<"/>', 'syntax', '1:7', "cannot contain '<'"],
  ['<a b="1"c="2"/>', 'syntax', '1:9', 'white space'],
  ['<a b/>', 'syntax', '1:5', "'=' and a value"],
  ['<a b="" b=""/>', 'duplicate-attribute', '1:9', 'given twice'],
  ['<a xmlns:p="u" xmlns:q="u" p:b="" q:b=""/>', 'duplicate-attribute', '1:35', 'are one attribute'],
  ['<a>]]></a>', 'syntax', '1:4', "']]>'"],
  ['<a><!-- -- --></a>', 'syntax', '1:9', "'--'"],
  ['<a>\0</a>', 'character', '1:4', 'U+0000'],
  ['<a/>\0', 'character', '1:5', 'U+0000'],
  ['<a>\uffff</a>', 'character', '1:4', 'U+FFFF'],
  ['<a>&#1;</a>', 'character', '1:4', 'U+0001'],
  ['<a>&#x110000;</a>', 'character', '1:4', 'past U+10FFFF'],
  ['<a>\ud800</a>', 'encoding', '1:4', 'half a surrogate pair'],
  ['<p:a/>', 'namespace', '1:2', 'add xmlns:p'],
  ['<a:b:c/>', 'namespace', '1:2', 'namespaces: false'],
  ['<a xmlns:p=""/>', 'namespace', '1:4', 'cannot be empty'],
  ['<?xml version="2.0"?><a/>', 'syntax', '1:16', 'version must be "1.0"'],
  [entity('&e;', '<a>&e;</a>'), 'entity', '2:4', 'refers to itself'],
  [entity('<b>&e;</b>', '<a>&e;</a>'), 'entity', '2:4', 'refers to itself'],
  [entity('<b>', '<a>&e;</b></a>'), 'entity', '2:4', /entity ends inside <b>.*in the text of &e;/],
  [entity('</a><a>', '<a>&e;</a>'), 'mismatched-tag', '2:4', 'has no start tag'],
  [entity('&#60;', '<a b="&e;"/>'), 'entity', '2:7', "cannot contain '<'"],
  [entity('&#38;', '<a>&e;amp;</a>'), 'entity', '2:4', "bare '&'"],
  [entity(']]>', '<a>&e;</a>'), 'syntax', '2:4', "']]>'"],
  [
    '<?xml version="1.0" standalone="yes"?><!DOCTYPE a SYSTEM "a"><a>&e;</a>',
    'entity',
    '1:65',
    'not declared',
  ],
])('%j is a %s error at %s', (input, code, place, reason) => {
  const error = thrownBy(() => parse(input));
  expect(error).toBeInstanceOf(XmlError);
  expect([error.code, `${error.line}:${error.column}`]).toEqual([code, place]);
  expect(error.reason).toMatch(reason);
});

test('the message has the place, the reason and the line with a caret', () => {
  const error = thrownBy(() => parse('<r>\n\t<a>日本</b>\n</r>'));
  expect(error.message).toBe(
    '2:7: end tag </b> does not match <a>, opened at 2:2\n   <a>日本</b>\n          ^',
  );
  expect(error.offset).toBe(14);
});

test('the excerpt of a long line is short, and holds no control characters', () => {
  const { excerpt } = thrownBy(() => parse(`<a>${'x'.repeat(9999)}\x1b[2J${'y'.repeat(9999)}</a>`));
  expect(excerpt).toBe(`  ...${'x'.repeat(60)}\ufffd[2J${'y'.repeat(36)}...\n  ${' '.repeat(63)}^`);
});
