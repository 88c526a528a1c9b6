/** Checked by `tsc` at the start of the test script, and never run. */
import * as valibot from 'valibot';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import { completionScript } from '../../src/completion.js';
import {
  ArgParser,
  type Command,
  command,
  getopt,
  lazyCommand,
  type OptionSource,
  type OptionDefinitions,
  type OptionValues,
} from '../../src/index.js';

// Each kind of option, with and without a way to be absent.
const kinds = command({
  name: 'kinds',
  options: {
    text: { type: 'string' },
    named: { type: 'string', default: 'x' },
    needed: { type: 'number', required: true },
    notNeeded: { type: 'number', required: false },
    jobs: { type: 'integer', default: 1, min: 1, env: 'JOBS' },
    force: { type: 'boolean', conflicts: ['text'], implies: { jobs: 2, level: 'low' } },
    color: { type: 'boolean', default: null },
    verbose: { type: 'count' },
    level: { type: 'choice', choices: ['low', 'high'] },
    mode: { type: 'choice', choices: ['a', 'b'], default: 'a' },
    tags: { type: 'string', list: true },
    sizes: { type: 'integer', list: true, separator: ',', default: [1, 2] },
    levels: { type: 'choice', choices: ['a', 'b'], list: true },
    home: { type: 'string', default: process.env.HOME },
    url: { type: (text) => new URL(text) },
    big: { type: BigInt, default: 1n },
    slow: { type: async (text) => text.length, required: true },
    port: { type: z.coerce.number().int(), default: 80 },
    pair: { type: z.string().transform((text) => text.split('=')), list: true },
    flavour: { type: valibot.picklist(['sweet', 'sour']) },
  },
  run({ options }) {
    expectTypeOf(options.url).toEqualTypeOf<URL | undefined>();
    expectTypeOf(options.mode).toEqualTypeOf<'a' | 'b'>();
    // @ts-expect-error -- no such option
    return options.missing;
  },
});
expectTypeOf(kinds.parse().options).toEqualTypeOf<{
  text: string | undefined;
  named: string;
  needed: number;
  notNeeded: number | undefined;
  jobs: number;
  force: boolean;
  color: boolean | null;
  verbose: number;
  level: 'low' | 'high' | undefined;
  mode: 'a' | 'b';
  tags: string[];
  sizes: number[];
  levels: ('a' | 'b')[];
  home: string | undefined;
  url: URL | undefined;
  big: bigint;
  slow: number;
  port: number;
  pair: string[][];
  flavour: 'sweet' | 'sour' | undefined;
}>();

const operands = command({
  name: 'operands',
  operands: {
    first: {},
    count: { type: 'integer' },
    size: { type: (text) => text.length },
    maybe: { optional: true },
    side: { type: 'choice', choices: ['l', 'r'], default: 'l' },
    rest: { variadic: true, optional: true },
  },
  run: (parsed) => expectTypeOf(parsed.operands.size).toEqualTypeOf<number>(),
});
expectTypeOf(operands.parse().operands).toEqualTypeOf<{
  first: string;
  count: number;
  size: number;
  maybe: string | undefined;
  side: 'l' | 'r';
  rest: string[];
}>();

// Nested commands give a union that `command` tells apart, with inherited options in each member.
const shared = { verbose: { type: 'count', short: 'v' } } as const satisfies OptionDefinitions;
expectTypeOf<OptionValues<typeof shared>>().toEqualTypeOf<{ verbose: number }>();
const git = command({
  name: 'git',
  options: shared,
  commands: [
    command({
      name: 'log',
      options: { ...shared, limit: { type: 'integer' } },
      run: ({ options }) =>
        expectTypeOf(options).toEqualTypeOf<{ verbose: number; limit: number | undefined }>(),
    }),
    command({ name: 'status' }),
    command({
      name: 'remote',
      options: { dry: { type: 'boolean' } },
      commands: [command({ name: 'add', operands: { url: {} } })],
      run() {},
    }),
  ],
});
const parsed = git.parse();
expectTypeOf(parsed.command).toEqualTypeOf<'log' | 'status' | 'remote' | 'remote add'>();
if (parsed.command === 'remote add') {
  expectTypeOf(parsed.options).toEqualTypeOf<{ verbose: number; dry: boolean }>();
  expectTypeOf(parsed.operands).toEqualTypeOf<{ url: string }>();
} else if (parsed.command === 'status') {
  expectTypeOf(parsed.options).toEqualTypeOf<{ verbose: number }>();
}
expectTypeOf(git.run()).toEqualTypeOf<Promise<typeof parsed | undefined>>();

// A handler may name the program that it belongs to, once that is annotated.
const program: Command = command({
  name: 'program',
  commands: [
    git,
    command({ name: 'completion', run: (): void => console.log(completionScript(program, 'bash')) }),
  ],
});

// A default that is an object or an array need only fit.
command({ name: 'x', options: { a: { type: (text) => text.split(','), default: ['a'] } } });
command({ name: 'x', options: { a: { type: (text) => new URL(text), default: new URL('file:///') } } });
command({ name: 'x', options: { a: { type: (text) => text.length, default: 1 } } });

// A mistake is reported at its own setting, and not at its neighbours.
command({
  name: 'x',
  options: {
    a: {
      type: 'number',
      // @ts-expect-error -- not a number
      default: '1',
      short: 'a',
    },
  },
});

// Mistakes in a definition.
// @ts-expect-error -- the default is not a number
command({ name: 'x', options: { a: { type: 'number', default: '1' } } });
// @ts-expect-error -- the default is not a choice
command({ name: 'x', options: { a: { type: 'choice', choices: ['a'], default: 'b' } } });
// @ts-expect-error -- the default is not what the function returns
command({ name: 'x', options: { a: { type: (text: string) => text.length, default: 'b' } } });
// @ts-expect-error -- the default of a list is not an array
command({ name: 'x', options: { a: { type: 'string', list: true, default: 'b' } } });
// @ts-expect-error -- no such type
command({ name: 'x', options: { a: { type: 'float' } } });
// @ts-expect-error -- misspelt setting of an option
command({ name: 'x', options: { a: { type: 'string', requird: true } } });
// @ts-expect-error -- misspelt setting of an operand
command({ name: 'x', operands: { a: { optional: true, varidic: true } } });
// @ts-expect-error -- misspelt setting of a command
command({ name: 'x', optoins: {} });
// @ts-expect-error -- conflicts with an option that does not exist
command({ name: 'x', options: { a: { type: 'boolean', conflicts: ['b'] } } });
// @ts-expect-error -- implies a value of the wrong type
command({ name: 'x', options: { a: { type: 'boolean', implies: { b: 1 } }, b: { type: 'string' } } });

expectTypeOf(getopt([], '')).toEqualTypeOf<{ options: [string, string | null][]; operands: string[] }>();
new ArgParser()
  .bind('-', 'a', (value) => expectTypeOf(value).toEqualTypeOf<string>())
  .bindDefault((_, ordinal) => expectTypeOf(ordinal).toEqualTypeOf<number>())
  // @ts-expect-error -- a partial binding must return a count
  .bindPartial('-', 'b', () => {});

// Arities, pairs, sources, what is passed on, and nested commands that are lazy or redefine an option.
const inner = command({ name: 'inner', options: { level: { type: 'integer', default: 1 } } });
const outer = command({
  name: 'outer',
  passUnknown: true,
  options: {
    level: { type: 'string' },
    size: { type: 'integer', arity: 2, default: [1, 2], short: ['s', 'S'] },
    point: { type: 'number', arity: 3, list: true },
    define: { type: 'pairs', default: { a: 'b' } },
    input: { type: 'string', required: true, local: true, complete: (partial) => [partial.trim()] },
  },
  commands: [
    lazyCommand({ name: 'late', load: async () => ({ default: inner }) }),
    lazyCommand({ name: 'soon', load: () => inner }),
  ],
  run({ options, rest, sources }) {
    expectTypeOf(options.input).toEqualTypeOf<string>();
    expectTypeOf(rest).toEqualTypeOf<string[]>();
    expectTypeOf(sources.size).toEqualTypeOf<OptionSource>();
  },
});
const chosen = outer.parse([]);
expectTypeOf(chosen.command).toEqualTypeOf<'' | 'late' | 'soon'>();
expectTypeOf(chosen.rest).toEqualTypeOf<string[]>();
if (chosen.command === 'late') {
  expectTypeOf(chosen.options).toEqualTypeOf<{
    level: number;
    size: [number, number];
    point: [number, number, number][];
    define: Record<string, string>;
    input: string | undefined;
  }>();
}
expectTypeOf(inner.parse([])).not.toHaveProperty('rest');
expectTypeOf(outer).toExtend<Command>();
