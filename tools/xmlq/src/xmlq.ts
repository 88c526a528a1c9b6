#!/usr/bin/env node
import { createCli } from './cli/commands.js';
import { ExitCode } from './report/failure.js';
import { Runner } from './run/runner.js';

const { readFileSync } = process.getBuiltinModule('node:fs');

async function main(args: string[]): Promise<void> {
  // Only this file is sure of its place in the bundle, so paths are worked out here.
  const runner = new Runner(new URL('files.worker.js', import.meta.url));
  if (args.length === 0) return runner.showSample();
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  // The manifest is this program's own.
  const { version } = JSON.parse(manifest) as { version: string };
  await createCli(version, runner, args[0]).run(args, { print: (text) => runner.print(`${text}\n`) });
}

main(process.argv.slice(2)).catch((error: unknown) => {
  console.error('xmlq: internal error:', error);
  process.exitCode = ExitCode.Internal;
});
