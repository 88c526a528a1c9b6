import { Formatter, layout, type LayoutArguments } from '../../src/index.js';
import type { Holds, Same, Times10 } from './same.js';

export type Lists = [
  Holds<Same<LayoutArguments<'{{0} }'>, []>>,
  Holds<Same<LayoutArguments<'{{{0}}'>, [unknown]>>,
  Holds<Same<LayoutArguments<'{} {0} {}'>, [unknown, unknown]>>,
  Holds<Same<LayoutArguments<'{2,-5} {.-3}'>, [unknown, unknown, unknown, unknown]>>,
  Holds<Same<LayoutArguments<'{01}'>, [unknown, unknown]>>,
  Holds<Same<LayoutArguments<string>, unknown[]>>,
  Holds<Same<LayoutArguments<`{,${number}}`>, unknown[]>>,
  Holds<Same<LayoutArguments<Times10<Times10<'{} {:x} '>>>['length'], 200>>,
  Holds<Same<LayoutArguments<Times10<Times10<Times10<'{}{}'>>>>, unknown[]>>,
];

declare const dynamic: string;

layout('{} has {1,5:x4}', 'a', 1);
layout('{0 , -8 :x#8} {:f4.} {:c} {:j} {:}', 1n, 1.5, 'a', null, 'b');
layout('{:x} {:x} {:x}', [[1], [2n]], new Uint8Array(1), new Set([1]));
layout('{:f1} {:f1}', new Map([['a', 1]]), { a: 1 });
layout(dynamic, 1, 'a');
new Formatter({ append() {} }).layout('{:d}', 1).layout(dynamic);

export function log<Format extends string>(format: Format, ...args: LayoutArguments<Format>): string {
  new Formatter({ append() {} }).layout(format, ...args);
  return layout(format, ...args);
}

// @ts-expect-error missing
layout('{} {}', 1);
// @ts-expect-error missing
layout('{} {0} {} {}', 1, 3);
// @ts-expect-error surplus
layout('{}', 1, 2);
// @ts-expect-error a string
layout('{:x}', 'a');
// @ts-expect-error a string, as its second use shows
layout('{} {0:d}', 'a');
// @ts-expect-error wrong elements
layout('{:f}', ['a']);
// @ts-expect-error wrong values
layout('{:f}', new Map([[1, 'a']]));
// @ts-expect-error never closed
layout('{0', 1);
// @ts-expect-error unknown format
layout('{:y}', 1);
// @ts-expect-error no width
layout('{0,}', 1);
// @ts-expect-error a name
layout('{name}', 1);
// @ts-expect-error a string
new Formatter({ append() {} }).layout('{:d}', 'a');

interface Point {
  x: number;
  y: number;
}
interface Tree {
  size: number;
  children: Tree[];
}
declare const point: Point;
declare const tree: Tree;
declare const labelled: Point & { label: string };

layout('{:d} {:f1} {:x} {}', point, [point], new Map([['a', point]]), labelled);
layout('{:d}', tree);
layout("{:d'} {:f'+2.}", 1, 2);
new Formatter({ append() {} }).layout('{:d}', point);

// @ts-expect-error a string among the values
layout('{:d}', labelled);
// @ts-expect-error surplus
layout('{:d}', point, point);
// @ts-expect-error not a collection
layout('{:d}', new Date());
// @ts-expect-error text has no digits to group
layout("{:s'}", 'a');

const dated = new Formatter({ append() {} }, { conversions: { D: (date: Date) => date.toISOString() } });
dated.layout('{:D} {,30:D3}', new Date(), [new Date()]).printf('%D', new Date());
export const general: Formatter = new Formatter({ append() {} }, { maxDepth: 1 });
// @ts-expect-error not a date
dated.layout('{:D}', 1);
// @ts-expect-error not a conversion without the option
layout('{:D}', new Date());
