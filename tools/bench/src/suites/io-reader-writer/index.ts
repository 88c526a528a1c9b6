import type { Suite } from '../../report.js';
import { compareCsv } from './csv.js';
import { compareFormats } from './formats.js';
import { compareLines } from './lines.js';
import { compareRecords } from './records.js';
import { compareStructs } from './structs.js';

export const suite: Suite = async (report) => {
  await compareRecords(report);
  await compareStructs(report);
  await compareFormats(report);
  await compareCsv(report);
  await compareLines(report);
};
