/** What the package costs before it does any work: import time and bundle size. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { rolldown } from 'rolldown';
import { type Contender, Timed } from '../../measure.js';
import { figure, type Report } from '../../report.js';
import { OURS, PEER } from './names.js';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const MAX_BUNDLE_BYTES = 12_000;
const MAX_IDNA_GZIPPED_BYTES = 25_000;

/** Times the import and `expression` inside a new process. */
function importer(name: string, expression: string): Contender {
  const script = `
    const start = performance.now();
    const { saslprep } = await import('${name}');
    const result = ${expression};
    const seconds = (performance.now() - start) / 1000;
    console.log(seconds + '\\n' + result);`;
  const run = (): Timed<string> => {
    const output = execFileSync(process.execPath, ['--input-type=module', '--eval', script], { cwd: HERE });
    const [seconds, result] = output.toString().split('\n');
    return new Timed(Number(seconds), result);
  };
  return { name, run };
}

export async function compareImports(report: Report): Promise<void> {
  const stages = [
    ['Importing saslprep', 'typeof saslprep'],
    ['Importing saslprep and preparing a first password', `saslprep('Stra\\u00dfe\\u00a0\\u2168')`],
  ];
  for (const [title, expression] of stages) {
    await report.compare({
      title,
      method: "Timed inside a new process, without Node's own start-up.",
      unit: 'ms',
      cases: [{ name: 'New process', contenders: [importer(OURS, expression), importer(PEER, expression)] }],
      targets: { [PEER]: 1 },
      rounds: 15,
      turnSeconds: 0,
    });
  }
}

async function bundle(specifier: string, names: string): Promise<Buffer> {
  const entry = `${HERE}app.js`;
  const app = {
    name: 'app',
    resolveId: (id: string) => (id === entry ? id : null),
    load: (id: string) => (id === entry ? `export ${names} from '${specifier}';` : null),
  };
  const build = await rolldown({ input: entry, platform: 'browser', plugins: [app] });
  const { output } = await build.generate({ minify: true });
  await build.close();
  return Buffer.from(output[0].code);
}

export async function measureBundles(report: Report): Promise<void> {
  const title = 'Size of a bundle with saslprep';
  if (!report.wants(title)) return;
  const ours = await bundle(OURS, '{ saslprep }');
  const idna = await bundle(`${OURS}/idna`, '*');
  const bundles: [string, Buffer][] = [
    [`saslprep from ${OURS}`, ours],
    [`saslprep from ${PEER}`, await bundle(PEER, '{ saslprep }')],
    [`All of ${OURS}`, await bundle(OURS, '*')],
    [`All of ${OURS}/precis`, await bundle(`${OURS}/precis`, '*')],
    [`All of ${OURS}/idna`, idna],
    ['All of tr46', await bundle('tr46', '{ toASCII, toUnicode }')],
  ];
  const kilobytes = (bytes: Buffer): string => figure(bytes.length / 1000);
  report.table(
    title,
    'The built packages, bundled for a browser and minified by rolldown.',
    ['kB', 'Minified', 'Also gzipped'],
    bundles.map(([name, code]) => [name, kilobytes(code), kilobytes(gzipSync(code))]),
  );
  report.target({
    work: title,
    goal: `under ${MAX_BUNDLE_BYTES / 1000} kB`,
    measured: `${kilobytes(ours)} kB`,
    met: ours.length < MAX_BUNDLE_BYTES,
  });
  const gzipped = gzipSync(idna);
  report.target({
    work: 'Size of a bundle with IDNA',
    goal: `under ${MAX_IDNA_GZIPPED_BYTES / 1000} kB gzipped`,
    measured: `${kilobytes(gzipped)} kB`,
    met: gzipped.length < MAX_IDNA_GZIPPED_BYTES,
  });
}
