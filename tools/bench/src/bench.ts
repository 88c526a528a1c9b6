import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { publish } from './publish.js';
import { Report, type Suite } from './report.js';

const SUITES = readdirSync(new URL('suites', import.meta.url));
const USAGE = `usage: npm run bench [package] [file...] [-- --only REGEX | -- --write]
  package   one of ${SUITES.join(', ')}; default: all
  file      documents for xml-dom, in place of the corpus
  --only    run just the tables whose titles match
  --write   put the results in docs/benchmarks.md, and draw its chart again`;

function refuse(reason: string): never {
  console.error(`bench: ${reason}\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  try {
    return parseArgs({
      options: { only: { type: 'string' }, write: { type: 'boolean' } },
      allowPositionals: true,
    });
  } catch (error) {
    return refuse(error instanceof Error ? error.message : String(error));
  }
}

async function runSuite(
  name: string,
  files: string[],
  only: string | undefined,
  writes: boolean,
): Promise<void> {
  // Every folder under suites/ exports a Suite.
  const { suite } = (await import(`./suites/${name}/index.js`)) as { suite: Suite };
  let markdown = '';
  const print = (text: string): void => {
    process.stdout.write(text);
    markdown += text;
  };
  const report = new Report(print, new RegExp(only ?? '', 'i'));
  print(`## ${name}\n\n`);
  await suite(report, files);
  report.finish();
  if (writes) publish(name, markdown, report.headlines);
}

const { values, positionals } = readArguments();
const [chosen, ...files] = positionals;
if (values.write && (values.only !== undefined || files.length > 0))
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
  await runSuite(name, files, values.only, values.write ?? false);
}
