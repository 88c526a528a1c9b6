/** Sizes at which quadratic work outlasts the test's timeout. */
import { expect, test } from 'vitest';
import { parse, XmlDocument } from '../../src/index.js';

const COUNT = 100_000;

test.each(['a', 'p:a', 'xmlns:a'])('an element takes 100,000 attributes named %s…', (start) => {
  const { root } = parse('<r xmlns:p="u"/>');
  for (let index = 0; index < COUNT; index++) root.attribute(start + index, 'v');
  root.attribute(`${start}7`, 'again');
  const values = Array.from(root.attributes, ({ value }) => value);
  expect([values.length, values.indexOf('again')]).toEqual([COUNT + 1, 8]);
});

test('attributes of an element that has many can be removed, renamed and added again', () => {
  const names = Array.from({ length: 100 }, (_, index) => `a${index}`);
  const root = new XmlDocument().tree.element('r');
  for (const name of names) root.attribute(name, '');
  root.removeAttribute('a99').attribute('a99', 'again');
  root.select('@a0')[0].name = 'b';
  root.attribute('b', 'renamed').attribute('a0', 'new');
  expect(Array.from(root.attributes, ({ name }) => name)).toEqual(['b', ...names.slice(1), 'a0']);
  expect(['a99', 'b', 'a0'].map((name) => root.attr(name))).toEqual(['again', 'renamed', 'new']);
});

test.each([
  ['children', (item) => item.query().child().count, 3],
  ['grandchildren', (item) => item.query().child().child().count, 2],
  ['ancestors', (item) => item.firstChild.query().ancestor().count, 2],
  ['a union', (item) => item.select('c | a').length, 2],
  ['the preceding axis', (item) => item.lastChild.select('preceding::a[1]').length, 1],
  ['id()', (item) => item.select('id(@xml:id)').length, 1],
])('a loop can edit each record and then ask for %s', (_, count, each) => {
  const items = Array.from(
    { length: COUNT / 2 },
    (_, index) => `<i xml:id="i${index}"><a><x/></a><b><x/></b></i>`,
  );
  let total = 0;
  for (const item of parse(`<r>${items.join('')}</r>`).root.children) {
    item.attribute('k', '1').element('c', 'text');
    total += count(item);
  }
  expect(total).toBe(each * items.length);
});
