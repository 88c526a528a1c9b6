/** The same command lines, defined and parsed by each library. Every function returns plain, equal values. */
import { parseArgs } from 'node:util';
import { command } from '@x/argparser';
import { Command, Option } from 'commander';

export interface Program {
  name: string;
  argv: string[];
  parsers: Record<string, (argv: string[]) => unknown>;
}

const small: Program = {
  name: '3 options, 4 words',
  argv: ['-v', '--out', 'out.txt', 'in.txt'],
  parsers: {
    '@x/argparser'(argv) {
      const { options, operands } = command({
        name: 'copy',
        options: {
          verbose: { type: 'boolean', short: 'v', description: 'Say more' },
          force: { type: 'boolean', short: 'f', description: 'Overwrite' },
          out: { type: 'string', short: 'o', description: 'Where to write' },
        },
        operands: { input: {} },
      }).parse(argv);
      return [options.verbose, options.force, options.out, operands.input];
    },
    commander(argv) {
      const program = new Command('copy')
        .option('-v, --verbose', 'Say more', false)
        .option('-f, --force', 'Overwrite', false)
        .option('-o, --out <file>', 'Where to write')
        .argument('<input>')
        .parse(argv, { from: 'user' });
      const options = program.opts<Record<string, unknown>>();
      return [options.verbose, options.force, options.out, program.args[0]];
    },
    'util.parseArgs'(args) {
      const { values, positionals } = parseArgs({
        args,
        allowPositionals: true,
        options: {
          verbose: { type: 'boolean', short: 'v', default: false },
          force: { type: 'boolean', short: 'f', default: false },
          out: { type: 'string', short: 'o' },
        },
      });
      return [values.verbose, values.force, values.out, positionals[0]];
    },
  },
};

const FORMATS = ['esm', 'cjs', 'iife'];
const KEYS = ['watch', 'minify', 'quiet', 'out', 'target', 'banner', 'jobs', 'format', 'external', 'config'];

function pick(values: Record<string, unknown>, files: string[]): unknown {
  return [KEYS.map((key) => values[key]), files];
}

const bundler = {
  '@x/argparser'(argv: string[]) {
    const { options, operands } = command({
      name: 'bundle',
      version: '1.0.0',
      options: {
        watch: { type: 'boolean', short: 'w', description: 'Rebuild on changes' },
        minify: { type: 'boolean', short: 'm', description: 'Shorten the output' },
        quiet: { type: 'boolean', short: 'q', description: 'Print errors only' },
        out: { type: 'string', short: 'o', description: 'Output folder' },
        target: { type: 'string', default: 'es2023', description: 'Language version' },
        banner: { type: 'string', description: 'Text to put first' },
        jobs: { type: 'integer', short: 'j', description: 'Threads' },
        format: { type: 'choice', choices: FORMATS, description: 'Module format' },
        external: { type: 'string', short: 'e', list: true, description: 'Leave a package out' },
        config: { type: 'string', short: 'c', description: 'Settings file' },
      },
      operands: { files: { variadic: true } },
    }).parse(argv);
    return pick(options, operands.files);
  },
  commander(argv: string[]) {
    const program = new Command('bundle')
      .version('1.0.0')
      .option('-w, --watch', 'Rebuild on changes', false)
      .option('-m, --minify', 'Shorten the output', false)
      .option('-q, --quiet', 'Print errors only', false)
      .option('-o, --out <folder>', 'Output folder')
      .option('--target <version>', 'Language version', 'es2023')
      .option('--banner <text>', 'Text to put first')
      .option('-j, --jobs <count>', 'Threads', Number)
      .addOption(new Option('--format <format>', 'Module format').choices(FORMATS))
      .option('-e, --external <name>', 'Leave a package out', (name, all: string[]) => [...all, name], [])
      .option('-c, --config <file>', 'Settings file')
      .argument('<files...>')
      .parse(argv, { from: 'user' });
    return pick(program.opts(), program.args);
  },
  'util.parseArgs'(args: string[]) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: {
        watch: { type: 'boolean', short: 'w', default: false },
        minify: { type: 'boolean', short: 'm', default: false },
        quiet: { type: 'boolean', short: 'q', default: false },
        out: { type: 'string', short: 'o' },
        target: { type: 'string', default: 'es2023' },
        banner: { type: 'string' },
        jobs: { type: 'string', short: 'j' },
        format: { type: 'string' },
        external: { type: 'string', short: 'e', multiple: true },
        config: { type: 'string', short: 'c' },
      },
    });
    return pick(Object.assign(values, { jobs: Number(values.jobs) }), positionals);
  },
};

const BUNDLER_ARGV = '-wm -o dist -j4 --format=esm -e react -e vue a.ts b.ts'.split(' ');

const COMMANDS = ['add', 'branch', 'clone', 'commit', 'diff', 'fetch', 'log', 'push'];

/** `util.parseArgs` has no nested commands. */
const nested: Program = {
  name: '8 commands of 3 options, 6 words',
  argv: ['-v', 'commit', '-a', '--message', 'Fix', 'a.ts'],
  parsers: {
    '@x/argparser'(argv) {
      const commands = COMMANDS.map((name) =>
        command({
          name,
          options: {
            all: { type: 'boolean', short: 'a', description: 'Everything' },
            message: { type: 'string', short: 'm', description: 'Why' },
            depth: { type: 'integer', default: 1, description: 'How far' },
          },
          operands: { paths: { variadic: true, optional: true } },
        }),
      );
      const {
        command: name,
        options,
        operands,
      } = command({
        name: 'vcs',
        options: { verbose: { type: 'boolean', short: 'v', description: 'Say more' } },
        commands,
      }).parse(argv);
      return [name, options.verbose, options.all, options.message, options.depth, operands.paths];
    },
    commander(argv) {
      let result: unknown;
      const program = new Command('vcs').option('-v, --verbose', 'Say more', false);
      for (const name of COMMANDS) {
        program
          .command(name)
          .option('-a, --all', 'Everything', false)
          .option('-m, --message <text>', 'Why')
          .option('--depth <count>', 'How far', Number, 1)
          .argument('[paths...]')
          .action((paths: string[], options: Record<string, unknown>) => {
            result = [
              name,
              program.getOptionValue('verbose'),
              options.all,
              options.message,
              options.depth,
              paths,
            ];
          });
      }
      program.parse(argv, { from: 'user' });
      return result;
    },
  },
};

export const programs: Program[] = [
  small,
  { name: '10 options, 11 words', argv: BUNDLER_ARGV, parsers: bundler },
  nested,
];
