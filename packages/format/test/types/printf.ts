import { compile, Formatter, type PrintfArguments, sprintf } from '../../src/index.js';
import type { Holds, Same, Times10 } from './same.js';

type Numeric = number | bigint;

export type Lists = [
  Holds<Same<PrintfArguments<''>, []>>,
  Holds<Same<PrintfArguments<'100%% %%d'>, []>>,
  Holds<Same<PrintfArguments<'%%%d'>, [Numeric]>>,
  Holds<Same<PrintfArguments<'%s: %-+ #08.3f'>, [unknown, Numeric]>>,
  Holds<Same<PrintfArguments<'%c'>, [Numeric | string]>>,
  Holds<Same<PrintfArguments<'%*.*s'>, [Numeric, Numeric, unknown]>>,
  Holds<Same<PrintfArguments<'%hhx%llu%Lf%zd'>, [Numeric, Numeric, Numeric, Numeric]>>,
  Holds<Same<PrintfArguments<'%jd %j %js'>, [Numeric, unknown, unknown]>>,
  Holds<Same<PrintfArguments<'%3$d %1$s'>, [unknown, unknown, Numeric]>>,
  Holds<Same<PrintfArguments<'%1$s %1$d'>, [Numeric]>>,
  Holds<Same<PrintfArguments<'%1$*2$.*3$s'>, [unknown, Numeric, Numeric]>>,
  Holds<Same<PrintfArguments<'%2$s %d'>, [Numeric, unknown]>>,
  Holds<Same<PrintfArguments<' %@02x,'>, [Iterable<Numeric>]>>,
  Holds<Same<PrintfArguments<string>, unknown[]>>,
  Holds<Same<PrintfArguments<`%${number}d`>, unknown[]>>,
  Holds<Same<PrintfArguments<`${string}: %d`>, unknown[]>>,
  Holds<Same<PrintfArguments<Times10<Times10<'%d %5s '>>>['length'], 200>>,
  Holds<Same<PrintfArguments<Times10<Times10<Times10<'%d%d'>>>>, unknown[]>>,
  Holds<Same<PrintfArguments<`${Times10<Times10<Times10<'some text'>>>}%d`>, [Numeric]>>,
];

interface User {
  name: string;
  age: number;
}

declare const user: User;
declare const users: User[];
declare const dynamic: string;
declare const values: unknown[];
declare const plural: boolean;
declare const maybe: number | undefined;

sprintf('%d %f %s %j', 1, 2n, null, { a: 1 });
sprintf('%@d', new Uint8Array(2));
sprintf('%@s', new Set(['a']));
sprintf('%(name)s is %(age)d', user);
sprintf('%(name)s', { name: 'Ada', unused: true });
sprintf('%(users[0].age)d %(users[1].name)s', { users });
sprintf('%(pair[0])s %(pair[1])d', { pair: ['a', 1] });
sprintf('%(grid[0][1])d %(list.length)d', { grid: [[1, 2]], list: ['a'] });
sprintf('%(list)@d', { list: [1] });
sprintf(dynamic);
sprintf(dynamic, ...values);
sprintf(plural ? '%d files' : 'one file', 1);
compile('%s %d')('a', 1);
compile(dynamic)(1, 'a');
new Formatter({ append() {} }).printf('%d', 1).printf(dynamic, 'a').print(1, 'a');

export function log<Format extends string>(format: Format, ...args: PrintfArguments<Format>): string {
  new Formatter({ append() {} }, { maxDepth: 1 }).printf(format, ...args);
  compile(format)(...args);
  return sprintf(format, ...args);
}
log('%d', 1);

// @ts-expect-error missing
sprintf('%d');
// @ts-expect-error missing
sprintf('%s %s', 'a');
// @ts-expect-error surplus
sprintf('%d', 1, 2);
// @ts-expect-error a string
sprintf('%d', '1');
// @ts-expect-error may be undefined
sprintf('%f', maybe);
// @ts-expect-error a boolean
sprintf('%c', true);
// @ts-expect-error a string for the star
sprintf('%*d', '5', 1);
// @ts-expect-error swapped
sprintf('%2$d %1$s', 1, 'a');
// @ts-expect-error not iterable
sprintf('%@d', 1);
// @ts-expect-error wrong elements
sprintf('%@d', ['a']);
// @ts-expect-error missing property
sprintf('%(nam)s', user);
// @ts-expect-error wrong property
sprintf('%(name)d', user);
// @ts-expect-error wrong nested property
sprintf('%(users[0].name)d', { users });
// @ts-expect-error wrong member of a pair
sprintf('%(pair[0])d %(pair[1])s', { pair: ['a', 1] });
// @ts-expect-error named and positional
sprintf('%(name)s %s', user);
// @ts-expect-error unknown conversion
sprintf('%y', 1);
// @ts-expect-error unfinished
sprintf('100%');
// @ts-expect-error position 0
sprintf('%0$d', 1);
// @ts-expect-error fits only one of the formats
sprintf(plural ? '%d' : '%s', 'a');
// @ts-expect-error a string
compile('%d')('1');
// @ts-expect-error missing
compile('%d')();
// @ts-expect-error a string
new Formatter({ append() {} }).printf('%d', '1');
// @ts-expect-error a string, through a wrapper
log('%d', '1');

sprintf("%'d %'010.2f", 1, 2);
sprintf('%(größe)s %($a._b[10][2].c1)s', { größe: 1, $a: { _b: [[{ c1: 1 }]] } });

type Accepted<Name extends string> = Name extends unknown
  ? PrintfArguments<`%(${Name})s`> extends [{ badSpecifier: string }]
    ? never
    : Name
  : never;
export type Names = Holds<
  Same<Accepted<'a[0].b' | 'a[]' | '1a' | 'a.' | 'a..b' | 'a[0]b' | '[0]' | 'a]'>, 'a[0].b'>
>;
// @ts-expect-error not a name
sprintf('%(a-b)s', { 'a-b': 1 });
// @ts-expect-error not a name
sprintf('%(a b)s', { 'a b': 1 });
// @ts-expect-error not a name
sprintf('%()s', { '': 1 });
// @ts-expect-error not an index
sprintf('%(a[x])s', { a: { x: 1 } });
// @ts-expect-error text has no digits to group
sprintf("%'#10s", 'a');

const conversions = {
  t: (value: boolean) => String(value),
  f: (value: Date) => (value instanceof Date ? 'date' : undefined),
  d: (value: string) => value,
};
export type CustomLists = Holds<
  Same<
    PrintfArguments<'%td %f %ld %@t', typeof conversions>,
    [boolean, Date | Numeric, string, Iterable<boolean>]
  >
>;
compile('%5t', { conversions })(true);
compile('%m', { conversions: { m: (value, { precision }) => `${typeof value}${precision}` } })(null);
compile('%d', { maxWidth: 1 })(1);
// @ts-expect-error not a boolean
compile('%t', { conversions })(1);
// @ts-expect-error not among the conversions
compile('%m', { conversions })(1);
