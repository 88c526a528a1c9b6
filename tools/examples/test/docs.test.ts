import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { Checker } from '../src/checker.js';
import { checkLinks } from '../src/links.js';
import { findPages, readPage } from '../src/page.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));

function expectNone(faults) {
  if (faults.length > 0) expect.fail(faults.join('\n\n'));
}

// Only the path names a package, so that `-t buffer` selects that package's pages alone.
for (const path of findPages(root)) {
  describe(path, () => {
    const page = readPage(root, path);
    const checker = new Checker(page);
    const { examples, companions, commands, faults } = checker.blocks;
    afterAll(() => checker.close());

    test('links resolve', () => expectNone(checkLinks(page)));
    test('no block escapes checking', () => expectNone(faults));
    if (examples.length + companions.length > 0) {
      test('examples type-check', async () => expectNone(await checker.checkTypes()));
    }
    for (const example of examples) {
      test(`the example on line ${example.line} runs`, async () =>
        expectNone(await checker.checkExample(example)));
    }
    if (commands.length > 0) {
      test('transcripts match', async () => expectNone(await checker.checkTranscripts()));
    }
  });
}
