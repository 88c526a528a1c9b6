/** A child process: loads one library, parses one command line, and prints how long each step took. */
import { createRequire } from 'node:module';

export interface FirstUse {
  loadSeconds: number;
  totalSeconds: number;
  out: unknown;
}

const [library, loader] = process.argv.slice(2);
const argv = ['-v', '--out', 'out.txt'];
const require = createRequire(import.meta.url);

const start = process.hrtime.bigint();
const loaded: unknown = loader === 'require' ? require(library) : await import(library);
const afterLoad = process.hrtime.bigint();
const out = library === 'commander' ? withCommander() : withArgparser();
const end = process.hrtime.bigint();

const result: FirstUse = {
  loadSeconds: Number(afterLoad - start) / 1e9,
  totalSeconds: Number(end - start) / 1e9,
  out,
};
console.log(JSON.stringify(result));

function withArgparser(): unknown {
  // The module is the one named by `library`.
  const { command } = loaded as typeof import('@x/argparser');
  return command({
    name: 'copy',
    options: { verbose: { type: 'boolean', short: 'v' }, out: { type: 'string', short: 'o' } },
  }).parse(argv).options.out;
}

function withCommander(): unknown {
  // The module is the one named by `library`.
  const { Command } = loaded as typeof import('commander');
  return new Command('copy')
    .option('-v, --verbose')
    .option('-o, --out <file>')
    .parse(argv, { from: 'user' })
    .getOptionValue('out');
}
