/** The built package, in the ways that programs load it. */
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';
import { describe, expect, test } from 'vitest';
import { folder, outputOf, PACKAGE } from './support/fixtures.js';

/** A project with this package and @x/buffer installed, but not koffi. */
function projectWithoutKoffi() {
  const project = folder();
  const sources = { filebucket: PACKAGE, buffer: join(PACKAGE, 'node_modules/@x/buffer') };
  for (const [name, source] of Object.entries(sources)) {
    for (const part of ['package.json', 'dist']) {
      cpSync(join(source, part), join(project, 'node_modules/@x', name, part), { recursive: true });
    }
  }
  return { cwd: project, env: { NODE_PATH: '' } };
}

const ROUND_TRIP = `
  const bucket = new FileBucket();
  bucket.put('key', 'x'.repeat(100_000));
  console.log(bucket.get('key').length);`;

describe.skipIf(process.platform === 'win32')('without koffi', () => {
  test.each([
    ['import', `import { FileBucket } from '@x/filebucket';`],
    [
      'require',
      `import { createRequire } from 'node:module';
       const { FileBucket } = createRequire(process.cwd() + '/')('@x/filebucket');`,
    ],
  ])('a bucket works under %s', (_, load) => {
    expect(outputOf(load + ROUND_TRIP, projectWithoutKoffi())).toBe(100_000);
  });

  test.each(['mjs', 'cjs'])('a bucket works from a bundle in a .%s file', async (extension) => {
    const project = projectWithoutKoffi();
    const input = join(project.cwd, 'main.js');
    writeFileSync(input, `import { FileBucket } from '@x/filebucket';${ROUND_TRIP}`);
    const file = join(project.cwd, `bundle.${extension}`);
    await build({ input, platform: 'node', output: { file, format: extension === 'mjs' ? 'esm' : 'cjs' } });
    rmSync(join(project.cwd, 'node_modules'), { recursive: true });
    expect(outputOf(`import './bundle.${extension}';`, project)).toBe(100_000);
  });

  test('mapped: true names the package to install, and leaves no file', () => {
    const source = `
      import { existsSync } from 'node:fs';
      import { FileBucket } from '@x/filebucket';
      try {
        new FileBucket({ path: 'bucket', mapped: true });
      } catch ({ code, message }) {
        console.log(JSON.stringify([code, message, existsSync('bucket')]));
      }`;
    expect(outputOf(source, projectWithoutKoffi())).toEqual([
      'unsupported',
      expect.stringMatching(/install.*koffi/),
      false,
    ]);
  });
});

test.skipIf(process.platform === 'win32')('checksums work without WebAssembly', () => {
  const source = `
    import { writeFileSync } from 'node:fs';
    import { FileBucket } from '@x/filebucket';
    const bucket = new FileBucket({ path: ${JSON.stringify(join(folder(), 'bucket'))} });
    bucket.put('key', new Uint8Array(100_000));
    const { length } = bucket.get('key');
    writeFileSync(bucket.path, 'x', { flag: 'r+' });
    try {
      bucket.get('key');
    } catch ({ code }) {
      console.log(JSON.stringify([typeof WebAssembly, length, code]));
    }`;
  expect(outputOf(source, { flags: ['--jitless'] })).toEqual(['undefined', 100_000, 'corrupt']);
});
