import type { Suite } from '../../report.js';
import { reportExactness } from './exactness.js';
import { peerCases } from './peers.js';
import { generateOrders } from './records.js';
import { TEMPLATE_LITERAL, templateCases } from './templates.js';

const CALLS = 2000;
const UNIT = 'million calls/s';
const TURN_SECONDS = 0.04;
/** At most 1.3 times the template literal's time. */
const TEMPLATE_SPEED_GOAL = 0.77;

export const suite: Suite = async (report) => {
  const orders = generateOrders(CALLS);
  await report.compare({
    title: 'sprintf of integers, strings and floats',
    method:
      `Each run formats ${CALLS} different records and keeps the strings, which are checked equal. ` +
      'The formats are ones that all four packages get right. Parsed formats are cached by all but printj.',
    unit: UNIT,
    turnSeconds: TURN_SECONDS,
    cases: peerCases(orders),
    targets: { 'sprintf-js': 3, 'fast-printf': 1.3 },
    headline: 'sprintf-js',
  });
  await report.compare({
    title: 'Compiled printf formats beside template literals',
    method:
      `Each run formats ${CALLS} different records and keeps the strings, which are checked equal. ` +
      'The literals use `toFixed`, `toString(16)`, `padStart` and `padEnd`, and check no argument. ' +
      'The target is to take at most 1.3 times as long.',
    unit: UNIT,
    turnSeconds: TURN_SECONDS,
    cases: templateCases(orders),
    targets: { [TEMPLATE_LITERAL]: TEMPLATE_SPEED_GOAL },
  });
  if (process.env.X_TEST_DATA) reportExactness(report, process.env.X_TEST_DATA);
};
