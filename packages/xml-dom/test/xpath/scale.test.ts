/** Sizes at which recursion overflows the stack, and quadratic work outlasts the test's timeout. */
import { describe, expect, test } from 'vitest';
import { parse } from '../../src/index.js';

const DEPTH = 10_000;
const WIDTH = 100_000;
const LENGTH = 20_000;

/** Leaves the same tree, whose rows can no longer be taken to be in order. */
function edited(doc) {
  doc.root.element('spare').detach();
  return doc;
}

describe.each([
  ['as parsed', (doc) => doc],
  ['after an edit', edited],
])('%s', (_, prepare) => {
  const deep = prepare(parse(`<a xmlns:p="u">${'<a>'.repeat(DEPTH - 2)}<b>x</b>${'</a>'.repeat(DEPTH - 1)}`));
  const items = Array.from({ length: WIDTH }, (_, index) => `<x id="${index}" to="${2 * index}"/>`);
  const wide = prepare(parse(`<r><h/>${items.join('')}<t>end</t></r>`));

  test.each([
    ['count(//a//b)', 1],
    ['count(//a//a//a)', DEPTH - 3],
    ['count(//b/ancestor::*)', DEPTH - 1],
    ['count(//*/ancestor-or-self::a)', DEPTH - 1],
    ['count(//*/ancestor::*[last()])', 1],
    ['count(//*[ancestor::b])', 0],
    ['count(//*/following::* | //*/preceding::*)', 0],
    ['count(//namespace::p)', DEPTH],
    ['string(/)', 'x'],
  ])('%s works at the depth limit', (text, expected) => {
    expect(deep.evaluate(text)).toBe(expected);
  });

  test.each([
    ['//x/following-sibling::x[1]', WIDTH - 1],
    ['//x/preceding-sibling::x[position() < 3]', WIDTH - 1],
    ['//x/preceding-sibling::h[1]', 1],
    ['//x/following-sibling::*[not(@id)][1]', 1],
    ['//x/following-sibling::x[last()]', 1],
    ['//x/following-sibling::x', WIDTH - 1],
    ['//x/preceding-sibling::x', WIDTH - 1],
    ['//x/following::x', WIDTH - 1],
    ['//x/preceding::x', WIDTH - 1],
    ['//x/preceding::h[1]', 1],
    ['//x/../x/../x', WIDTH],
    ['//x[following::t]', WIDTH],
    ['//x[following-sibling::t = "end"]', WIDTH],
    ['//x[preceding-sibling::t]', 0],
    ['//x[../t]', WIDTH],
    ['//x[ancestor::r/t]', WIDTH],
    ['//x[@id < count(../x) div 2]', WIDTH / 2],
    ['//x[@to = //x/@id]', WIDTH / 2],
    ['//x[@to > //x/@id]', WIDTH - 1],
    ['/r[x/@id = x/@to]', 1],
  ])('%s works on 100,000 siblings', (text, count) => {
    expect(wide.evaluate(`count(${text})`)).toBe(count);
  });
});

test.each([
  ['', '@k = 0 or ', '@k = 1', true],
  ['', 'a and ', 'b', false],
  ['count(', 'a | ', '.)', 2],
  ['', '1 + ', '1', LENGTH + 1],
  ['', '1 = ', '1', true],
  ['', '-', '1', 1],
  ['boolean(', 'a/../', 'a)', true],
  ['boolean(', 'self::r/', 'a)', true],
  ['count(a', '[1][.]', ')', 1],
  ['string-length(concat(', '1, ', '1))', LENGTH + 1],
])('a long chain of %s%s is not nesting', (start, link, end, expected) => {
  expect(parse('<r k="1"><a/></r>').root.evaluate(start + link.repeat(LENGTH) + end)).toBe(expected);
});
