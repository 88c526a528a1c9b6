/** `npm run bench [package] [files…] [-- --only REGEX]` */
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { Report, type Suite } from './report.js';

const { values, positionals } = parseArgs({ options: { only: { type: 'string' } }, allowPositionals: true });
const [chosen, ...files] = positionals;
const known = readdirSync(new URL('suites', import.meta.url));

for (const name of chosen === undefined ? known : [chosen]) {
  // Every folder under suites/ exports a Suite.
  const { suite } = (await import(`./suites/${name}/index.js`)) as { suite: Suite };
  const report = new Report((text) => process.stdout.write(text), new RegExp(values.only ?? '', 'i'));
  await suite(report, files);
  report.finish();
}
