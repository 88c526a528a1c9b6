import { execFileSync } from 'node:child_process';
import { mkdtempSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { xmlCleanupInputProvider } from 'libxml2-wasm';
import { xmlRegisterFsInputProviders } from 'libxml2-wasm/lib/nodejs.mjs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { parse } from '../../src/index.js';
import { folderLoader } from '../../src/xsd-node.js';
import { compileSchema } from '../../src/xsd.js';

import { MUTATIONS } from './support/mutations.js';
import { libxmlJudge } from './support/schemas.js';

const real = join(process.env.X_TEST_DATA ?? '', 'xsd', 'real');
const hasData = existsSync(join(real, 'verdicts.json'));
const verdicts = hasData ? JSON.parse(readFileSync(join(real, 'verdicts.json'), 'utf8')) : [];
const RUNS = 60;
let folder;

/** A large document with only the first three of each run of like elements. */
function shortened(text) {
  if (text.length < 100_000) return text;
  const document = parse(text);
  for (const parent of document.select('//*[*[4]]')) {
    const all = parent.select('*');
    for (const [index, each] of all.entries()) if (each.name === all[index - 3]?.name) each.detach();
  }
  return document.toString();
}

describe.skipIf(!hasData)('real schemas', () => {
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'xsd-real-'));
    for (const archive of new Set(verdicts.map((each) => each.archive)))
      execFileSync('tar', ['-xzf', join(real, archive), '-C', folder]);
    xmlRegisterFsInputProviders();
  });
  afterAll(() => {
    xmlCleanupInputProvider();
    rmSync(folder, { recursive: true });
  });

  it.each(verdicts)(
    "give libxml2's verdict on $instance and on its mutations, each as one violation",
    (entry) => {
      const location = join(folder, entry.schema);
      const schema = compileSchema(readFileSync(location), { location, load: folderLoader(folder) });
      const whole = readFileSync(join(folder, entry.instance), 'utf8');
      const violations = schema.validate(whole);
      expect(violations.map(({ message }) => message)).toEqual(
        entry.valid ? [] : [expect.stringContaining('<peripherals> is missing')],
      );
      expect(schema.validate([whole])).toEqual(violations);
      if (!entry.valid) return;

      using libxml = libxmlJudge(readFileSync(location), location);
      const text = shortened(whole);
      const targets = parse(text).select('/*//*');
      const mutation = fc.tuple(fc.constantFrom(...Object.keys(MUTATIONS)), fc.nat(), fc.nat());
      let invalidCount = 0;
      for (const [kind, target, choice] of fc.sample(mutation, { seed: 19, numRuns: RUNS, unbiased: true })) {
        const element = targets[target % targets.length];
        const mutant = MUTATIONS[kind](text, element, (list) => list[choice % list.length]);
        const found = schema.validate(mutant);
        const label = `${kind} <${element.name}> at line ${element.position.line}: ${JSON.stringify(found)}`;
        expect.soft(found.length, label).toBe(libxml.isValid(mutant) ? 0 : 1);
        expect(schema.validate(mutant.match(/[^]{1,700}/g)), label).toEqual(found);
        invalidCount += found.length;
      }
      expect(invalidCount).toBeGreaterThan(RUNS / 4);
    },
    120_000,
  );
});
