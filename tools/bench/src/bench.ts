import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { heatsInProcesses } from './processes.js';
import { publish } from './publish.js';
import { Report, type Selection, type Suite } from './report.js';

const SUITES = readdirSync(new URL('suites', import.meta.url));
const USAGE = `usage: npm run bench [package] [file...] [-- OPTIONS]
  package   one of ${SUITES.join(', ')}; default: all
  file      documents for xml-dom, in place of the corpus
  --only    run just the tables whose titles match this regular expression
  --case    run just the rows whose names match
  --peer    run just the peers whose names match
  --write   put the results in docs/benchmarks.md, and draw its chart again`;

function refuse(reason: string): never {
  console.error(`bench: ${reason}\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  try {
    return parseArgs({
      options: {
        only: { type: 'string' },
        case: { type: 'string' },
        peer: { type: 'string' },
        write: { type: 'boolean' },
      },
      allowPositionals: true,
    });
  } catch (error) {
    return refuse(error instanceof Error ? error.message : String(error));
  }
}

function patternOf(source: string | undefined): RegExp | undefined {
  try {
    return source === undefined ? undefined : new RegExp(source, 'i');
  } catch {
    return refuse(`${source} is not a regular expression`);
  }
}

async function runSuite(name: string, files: string[], selection: Selection, writes: boolean): Promise<void> {
  const module = import.meta.resolve(`./suites/${name}/index.js`);
  // Every folder under suites/ exports a Suite.
  const { suite } = (await import(module)) as { suite: Suite };
  let markdown = '';
  const print = (text: string): void => {
    process.stdout.write(text);
    markdown += text;
  };
  const report = new Report(print, selection, heatsInProcesses(module, files));
  print(`## ${name}\n\n`);
  await suite(report, files);
  report.finish();
  if (writes) publish(name, markdown, report.headlines);
  console.error(`${name} took ${Math.round(process.uptime())} s`);
}

const { values, positionals } = readArguments();
const [chosen, ...files] = positionals;
const selection = {
  tables: patternOf(values.only),
  cases: patternOf(values.case),
  peers: patternOf(values.peer),
};
if (values.write && (Object.values(selection).some(Boolean) || files.length > 0))
  refuse('--write takes whole suites on their usual input');

if (positionals.length === 0) {
  // Each in a process of its own, so that none runs on another's heap or type feedback.
  for (const name of SUITES) {
    const { status } = spawnSync(process.execPath, [import.meta.filename, name, ...process.argv.slice(2)], {
      stdio: 'inherit',
    });
    if (status !== 0) process.exitCode = 1;
  }
} else {
  const name = chosen.replace(/^@x\//, '');
  if (!SUITES.includes(name)) refuse(`there is no suite for ${chosen}`);
  await runSuite(name, files, selection, values.write ?? false);
}
