import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { entriesOf } from '@x/workspace/packages';
import { beforeAll, describe, expect, test } from 'vitest';
import { bundle, chromiumPath, openPage } from '../src/browser.js';
import { copyProbes, isBrowserSafe, probeOf, REPORT } from '../src/probes.js';
import { expectPassed, libraries, sandbox } from './expectations.js';

const entries = libraries.flatMap(entriesOf).filter(isBrowserSafe);
let project;

beforeAll(async () => {
  project = await sandbox.install(...libraries);
  await project.run('npm install fflate @exodus/bytes');
  copyProbes(project);
  cpSync(join(import.meta.dirname, '../browser'), project.folder, { recursive: true });
});

const bundleOf = (path) => bundle(join(project.folder, `${path}.ts`));

test.each(entries)('$specifier imports nothing from Node', async (entry) => {
  await expect(bundleOf(probeOf(entry))).resolves.toContain('export');
});

test('a Node-only package is caught by that check', async () => {
  await expect(bundleOf('probes/filebucket')).rejects.toThrow('imports node:');
});

describe.skipIf(!chromiumPath)('in Chromium (skipped unless it is on the PATH)', () => {
  let page;
  beforeAll(async () => {
    const scripts = new Map();
    for (const path of [...entries.map(probeOf), 'shared-map'])
      scripts.set(`/${path}.js`, await bundleOf(path));
    const opened = await openPage(scripts);
    page = opened.page;
    return () => opened.close();
  });

  test.each(entries)('$specifier works', async (entry) => {
    const result = await page.evaluate(`import('/${probeOf(entry)}.js').then(${REPORT})`);
    expectPassed(JSON.parse(result));
  });

  test('a map is shared with Web Workers, and loses no update', async () => {
    // Three threads each add 50,000 ones, spread evenly over 1,000 keys.
    const result = await page.evaluate("import('/shared-map.js').then(({ share }) => share())");
    expect(result).toEqual({ size: 1000, counts: [150] });
  });
});
