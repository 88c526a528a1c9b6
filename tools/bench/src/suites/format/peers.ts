/** `sprintf` beside the other printf packages. */
import { sprintf } from '@x/format';
import { printf as fastPrintf } from 'fast-printf';
import sprintfJs from 'sprintf-js';
import type { Case } from '../../report.js';
import { printj } from './printj.js';
import type { Order } from './records.js';

const FORMATS: [format: string, argumentsOf: (order: Order) => (string | number)[]][] = [
  ['%d', (order) => [order.id]],
  ['%d of %d', (order) => [order.count, order.id]],
  ['%05d', (order) => [order.count]],
  ['%08x', (order) => [order.checksum]],
  ['Hello, %s!', (order) => [order.name]],
  ['%s from %s', (order) => [order.name, order.city]],
  ['%-12s %12s', (order) => [order.name, order.city]],
  ['%.2f', (order) => [order.price]],
  ['%10.4f', (order) => [order.ratio]],
  ['%s bought %d at %.2f', (order) => [order.name, order.count, order.price]],
];

interface Call {
  format: string;
  args: (string | number)[];
}

function race(name: string, calls: Call[]): Case {
  return {
    name,
    amount: calls.length / 1e6,
    contenders: [
      { name: '@x/format', run: () => calls.map(({ format, args }) => sprintf(format, ...args)) },
      { name: 'sprintf-js', run: () => calls.map(({ format, args }) => sprintfJs.sprintf(format, ...args)) },
      { name: 'fast-printf', run: () => calls.map(({ format, args }) => fastPrintf(format, ...args)) },
      { name: 'printj', run: () => calls.map(({ format, args }) => printj(format, ...args)) },
    ],
  };
}

export function* peerCases(orders: Order[]): Generator<Case> {
  for (const [format, argumentsOf] of FORMATS) {
    const calls = orders.map((order) => ({ format, args: argumentsOf(order) }));
    yield race(`\`${format}\``, calls);
  }
  const mixed = orders.map((order, index) => {
    const [format, argumentsOf] = FORMATS[index % FORMATS.length];
    return { format, args: argumentsOf(order) };
  });
  yield race('All of these in turn', mixed);
}
