import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { bundle, chromiumPath, openPages } from '../src/browser.js';
import { isBrowserSafe, probeOf, REPORT } from '../src/probes.js';
import { entries as allEntries, expectPassed, expectScanner, sandbox, SCANNER } from './expectations.js';

const entries = allEntries.filter(isBrowserSafe);
let project;

beforeAll(async () => {
  project = await sandbox.installAll();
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
  let pages;
  const reportOf = async (page, path) =>
    JSON.parse(await page.evaluate(`import('/${path}.js').then(${REPORT})`));
  beforeAll(async () => {
    const scripts = new Map();
    for (const path of [...entries.map(probeOf), SCANNER, 'shared-map'])
      scripts.set(`/${path}.js`, await bundleOf(path));
    pages = await openPages(scripts);
    return () => pages.close();
  });

  test.each(entries)('$specifier works', async (entry) => {
    expectPassed(await reportOf(pages.strict, probeOf(entry)));
  });

  test('XML is scanned by WebAssembly', async () => {
    await expectScanner(project, await reportOf(pages.wasm, SCANNER), 'WebAssembly');
  });

  test('a policy that forbids WebAssembly changes no result', async () => {
    await expectScanner(project, await reportOf(pages.strict, SCANNER), 'TypeScript');
  });

  test('a map is shared with Web Workers, and loses no update', async () => {
    // Three threads each add 50,000 ones, spread evenly over 1,000 keys.
    const result = await pages.strict.evaluate("import('/shared-map.js').then(({ share }) => share())");
    expect(result).toEqual({ size: 1000, counts: [150] });
  });
});
