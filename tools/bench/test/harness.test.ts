import { parse } from '@x/xml-dom';
import { expect, test } from 'vitest';
import { drawChart } from '../src/chart.js';
import { measure, Timed } from '../src/measure.js';
import { headlinesOf, withSection } from '../src/publish.js';
import { Report } from '../src/report.js';

const taking = (name, seconds, result = 'same') => ({ name, run: () => new Timed(seconds, result) });
const ONCE = { rounds: 1, turnSeconds: 0 };

test('contenders that disagree, or give nothing to compare, are not timed', async () => {
  await expect(measure([taking('a', 1, 'x'), taking('b', 1, 'y')], ONCE)).rejects.toThrow(
    "b gave 'y', but a gave 'x'",
  );
  await expect(measure([{ name: 'a', run() {} }], ONCE)).rejects.toThrow('no result');
});

test('contenders take turns, and the median counts', async () => {
  const order = [];
  const entrant = (name, times) => ({ name, run: () => (order.push(name), new Timed(times.shift(), 0)) });
  const medians = await measure([entrant('a', [9, 1, 7, 2]), entrant('b', [9, 5, 4, 3])], {
    rounds: 3,
    turnSeconds: 0,
  });
  expect([medians, order.join('')]).toEqual([[2, 4], 'ababbaab']);
});

test('a report has rates, a geometric mean, and each target met or missed', async () => {
  let markdown = '';
  const report = new Report((text) => (markdown += text));
  const cases = [
    { name: 'one', amount: 8, contenders: [taking('ours', 1), taking('peer', 2)] },
    { name: 'two', amount: 8, contenders: [taking('ours', 1), taking('peer', 8)] },
  ];
  const comparison = { method: 'How.', unit: 'MB/s', cases, ...ONCE };
  await report.compare({ ...comparison, title: 'Easy', targets: { peer: 3, absent: 1 }, headline: 'peer' });
  await report.compare({ ...comparison, title: 'Hard', targets: { peer: 5 } });
  report.finish();
  expect(markdown).toContain(
    '| two | 8 ±0% | 1 ±0% |\n| Geometric mean | 8 | 2 |\n| Speed of ours |  | 4× |',
  );
  expect(markdown).toContain(
    '| Easy | 3× peer | 4× | met |\n| Easy | 1× absent |  | not run |\n| Hard | 5× peer | 4× | **missed** |',
  );
  expect(report.headlines).toEqual([{ work: 'Easy', peer: 'peer', ratio: 4 }]);
});

test('a figure is followed by the spread of the middle half of its turns', async () => {
  let markdown = '';
  const seconds = [1, 0.5, 0.9, 1, 1.3, 60];
  const contenders = [{ name: 'ours', run: () => new Timed(seconds.shift(), 0) }];
  const cases = [{ name: 'one', contenders }];
  await new Report((text) => (markdown += text)).compare({ title: 'T', unit: 'ms', cases, turnSeconds: 0 });
  expect(markdown).toContain('| one | 1,000 ±20% |');
});

test('a suite replaces its own part of the page alone', () => {
  const bar = (work) => [{ work, peer: 'p', ratio: 2 }];
  const first = withSection(
    withSection('Intro\n', 'xml', 'old\n', bar('old')),
    'xmlq',
    'other\n',
    bar('other'),
  );
  const second = withSection(first, 'xml', 'new\n', bar('new'));
  expect(second).toBe(first.replaceAll('old', 'new'));
  expect(headlinesOf(second)).toEqual([...bar('new'), ...bar('other')]);
});

test('the bars of the chart are logarithmic, and a loss points left', () => {
  const chart = parse(drawChart([8, 2, 0.5].map((ratio) => ({ work: '<w>', peer: 'p', ratio }))));
  const [eight, two, half] = [...chart.root.query().child('rect')]
    .slice(1)
    .map((bar) => [Number(bar.attr('x')), Number(bar.attr('width'))]);
  expect(eight[1] / two[1]).toBeCloseTo(3, 1);
  expect(Math.abs(half[0] + half[1] - two[0])).toBeLessThanOrEqual(1);
  expect(chart.root.text).toContain('<w>');
});
