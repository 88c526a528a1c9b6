/** `compile` beside the template literal that a programmer would write instead. */
import { compile } from '@x/format';
import type { Case } from '../../report.js';
import type { Order } from './records.js';

export const TEMPLATE_LITERAL = 'template literal';

/** Each pair is spelled out, so that no two loops share a call site. */
export function templateCases(orders: Order[]): Case[] {
  const race = (format: string, compiled: () => string[], literal: () => string[]): Case => ({
    name: `\`${format}\``,
    amount: orders.length / 1e6,
    contenders: [
      { name: '@x/format', run: compiled },
      { name: TEMPLATE_LITERAL, run: literal },
    ],
  });
  const integer = compile('%d');
  const progress = compile('%d of %d');
  const padded = compile('%05d');
  const hex = compile('%08x');
  const greeting = compile('Hello, %s!');
  const origin = compile('%s from %s');
  const columns = compile('%-12s %12s');
  const money = compile('%.2f');
  const ratio = compile('%10.4f');
  const sale = compile('%s bought %d at %.2f');
  const row = compile('%d,%s,%s,%d,%d');
  const wide = compile('%d,%s,%s,%d,%d,%d,%s,%s,%d,%d');
  return [
    race(
      '%d',
      () => orders.map((order) => integer(order.id)),
      () => orders.map((order) => `${order.id}`),
    ),
    race(
      '%d of %d',
      () => orders.map((order) => progress(order.count, order.id)),
      () => orders.map((order) => `${order.count} of ${order.id}`),
    ),
    race(
      '%05d',
      () => orders.map((order) => padded(order.count)),
      () => orders.map((order) => `${order.count}`.padStart(5, '0')),
    ),
    race(
      '%08x',
      () => orders.map((order) => hex(order.checksum)),
      () => orders.map((order) => order.checksum.toString(16).padStart(8, '0')),
    ),
    race(
      'Hello, %s!',
      () => orders.map((order) => greeting(order.name)),
      () => orders.map((order) => `Hello, ${order.name}!`),
    ),
    race(
      '%s from %s',
      () => orders.map((order) => origin(order.name, order.city)),
      () => orders.map((order) => `${order.name} from ${order.city}`),
    ),
    race(
      '%-12s %12s',
      () => orders.map((order) => columns(order.name, order.city)),
      () => orders.map((order) => `${order.name.padEnd(12)} ${order.city.padStart(12)}`),
    ),
    race(
      '%.2f',
      () => orders.map((order) => money(order.price)),
      () => orders.map((order) => order.price.toFixed(2)),
    ),
    race(
      '%10.4f',
      () => orders.map((order) => ratio(order.ratio)),
      () => orders.map((order) => order.ratio.toFixed(4).padStart(10)),
    ),
    race(
      '%s bought %d at %.2f',
      () => orders.map((order) => sale(order.name, order.count, order.price)),
      () => orders.map((order) => `${order.name} bought ${order.count} at ${order.price.toFixed(2)}`),
    ),
    race(
      '%d,%s,%s,%d,%d',
      () => orders.map((order) => row(order.id, order.name, order.city, order.count, order.checksum)),
      () => orders.map((order) => `${order.id},${order.name},${order.city},${order.count},${order.checksum}`),
    ),
    race(
      '%d,%s,%s,%d,%d,%d,%s,%s,%d,%d',
      () =>
        orders.map(({ id, name, city, count, checksum }) =>
          wide(id, name, city, count, checksum, id, name, city, count, checksum),
        ),
      () =>
        orders.map(
          ({ id, name, city, count, checksum }) =>
            `${id},${name},${city},${count},${checksum},${id},${name},${city},${count},${checksum}`,
        ),
    ),
  ];
}
