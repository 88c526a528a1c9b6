/** `npm run api`: replaces the committed reports with those of the built packages. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractReports, REPORTS_FOLDER } from './extract.js';

const reports = extractReports();
rmSync(REPORTS_FOLDER, { recursive: true, force: true });
mkdirSync(REPORTS_FOLDER);
for (const [name, text] of reports) writeFileSync(join(REPORTS_FOLDER, name), text);
