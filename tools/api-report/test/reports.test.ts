import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { extractReports, REPORTS_FOLDER } from '../src/extract.js';

const REMEDY = 'The API has changed. If that is meant, run `npm run api` and commit the reports';
const reports = extractReports();
const committed = readdirSync(REPORTS_FOLDER);

test('there is one report for each entry point', () => {
  expect(new Set(reports.keys()), REMEDY).toEqual(new Set(committed));
});

test.each(committed)('%s is what the package declares', (name) => {
  expect(reports.get(name), REMEDY).toBe(readFileSync(join(REPORTS_FOLDER, name), 'utf8'));
});
