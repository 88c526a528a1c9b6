import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from '@x/workspace/packages';
import { beforeAll, describe, expect, test } from 'vitest';
import { peerOf, probeOf, REPORT } from '../src/probes.js';
import { forNode } from '../src/programs.js';
import { TOOLS } from '../src/tools.js';
import { entries, expectPassed, libraries, sandbox } from './expectations.js';

const nameOf = (entry) => basename(probeOf(entry));
const mapping = entries.filter((entry) => peerOf(entry) === 'koffi');

/** Each makes `out/NAME.cjs` of every `in/NAME.js`, with the settings that a user would start from. */
const BUNDLERS = {
  esbuild: `
    const options = { entryPoints: ['in/*.js'], outdir: 'out', outExtension: { '.js': '.cjs' } };
    const { warnings } = require('esbuild').buildSync({ ...options, bundle: true, platform: 'node', minify: true });
    assert.deepEqual(warnings, []);`,
  webpack: `
    const entry = Object.fromEntries(fs.readdirSync('in').map((file) => [path.parse(file).name, './in/' + file]));
    const output = { path: path.resolve('out'), filename: '[name].cjs', chunkFilename: '[id].cjs' };
    require('webpack')({ mode: 'production', target: 'node', entry, output, optimization: { minimize: false } }, (error, stats) => {
      assert.ifError(error);
      assert.ok(!stats.hasErrors() && !stats.hasWarnings(), stats.toString('errors-warnings'));
    });`,
};

let project;
let withKoffi;
beforeAll(async () => {
  project = await sandbox.installAll(...TOOLS.bundlers);
  for (const entry of entries) {
    const program = `${forNode(probeOf(entry), 'module')}\nrun().then(${REPORT}).then(console.log);`;
    project.write(`in/${nameOf(entry)}.js`, program);
  }
  withKoffi = sandbox.newProject();
  const range = libraries.find(({ name }) => name === '@x/buffer').peerDependencies.koffi;
  await withKoffi.run('npm install --prefer-offline "$1"', `koffi@${range}`);
});

describe.each(Object.keys(BUNDLERS))('a CommonJS bundle by %s', (bundler) => {
  const bundleOf = (entry) => readFileSync(join(project.folder, `out/${nameOf(entry)}.cjs`), 'utf8');
  beforeAll(() => project.run('rm -rf out && node --input-type=commonjs --eval "$1"', BUNDLERS[bundler]));

  test.each(entries)('of $specifier works, and holds no path of the machine that made it', async (entry) => {
    expectPassed(JSON.parse(await project.run('node "$1"', `out/${nameOf(entry)}.cjs`)));
    expect(bundleOf(entry)).not.toContain(project.folder.slice(-'-XXXXXX'.length));
  });

  test.each(mapping)('of $specifier takes koffi from where it is deployed, or asks for it', async (entry) => {
    const without = sandbox.newProject();
    for (const place of [withKoffi, without]) place.write('app.cjs', bundleOf(entry));
    expectPassed(JSON.parse(await withKoffi.run('node app.cjs')));
    await expect(without.run('node app.cjs')).rejects.toThrow(/Error: .*package '?koffi/);
  });
});

describe("a tool that takes xml-dom's build for Node takes its parts too", () => {
  const own = entries.filter(({ specifier }) => specifier.startsWith('@x/xml-dom'));
  const WEBPACK = `
    const [, entry, filename] = process.argv;
    const settings = { mode: 'none', target: 'node', entry, resolve: { conditionNames: ['node'] } };
    require('webpack')({ ...settings, output: { path: process.cwd(), filename } }, assert.ifError);`;

  test.each([
    'node_modules/.bin/esbuild "$1" --bundle --platform=node --conditions=own --format=esm --outfile=app.mjs',
    'node_modules/.bin/esbuild "$1" --bundle --platform=node --conditions=own --outfile=app.cjs',
    `node --input-type=commonjs --eval "${WEBPACK}" "./$1" app.cjs`,
    `'${join(root, 'node_modules/.bin/rolldown')}' "$1" --platform node --file app.mjs`,
  ])('%s', async (command) => {
    const deployed = sandbox.newProject();
    const file = command.slice(-'app.mjs'.length);
    for (const entry of own) {
      await project.run(command, `in/${nameOf(entry)}.js`);
      deployed.write(file, readFileSync(join(project.folder, file), 'utf8'));
      expectPassed(JSON.parse(await deployed.run('node "$1"', file)));
    }
  });

  test('ncc, which would not find them, takes the other build', async () => {
    await project.run('node_modules/.bin/ncc build in/xml-dom.js --quiet --out by-ncc');
    expectPassed(JSON.parse(await project.run('node by-ncc/index.js')));
  });

  test("Vercel's tracer lists all the files that a program needs", async () => {
    const trace = `require('@vercel/nft').nodeFileTrace(['in/xml-dom.js']).then(({ fileList }) => console.log(...fileList))`;
    const files = (await project.run('node --input-type=commonjs --eval "$1"', trace)).split(/\s+/);
    const deployed = sandbox.newProject();
    for (const file of files.filter(Boolean))
      deployed.write(file, readFileSync(join(project.folder, file), 'utf8'));
    expectPassed(JSON.parse(await deployed.run('node in/xml-dom.js')));
  });
});

test.each([
  ['escapeText', 'XmlDocument'],
  ['check', 'XPathError'],
  ['parse', 'XmlWriter'],
])("esbuild's bundle of %s leaves out %s", async (used, unused) => {
  project.write('one.js', `export { ${used} } from '@x/xml-dom';`);
  const bundle = await project.run('node_modules/.bin/esbuild one.js --bundle --format=esm');
  expect(bundle).toContain(`function ${used}(`);
  expect(bundle).not.toContain(`var ${unused} =`);
});
