import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Suite } from '../../report.js';
import { compareAppends } from './appends.js';
import { compareDecoding } from './decoding.js';
import { compareFiles } from './files.js';

export const suite: Suite = async (report) => {
  await compareAppends(report);
  await compareDecoding(report);
  const folder = mkdtempSync(join(tmpdir(), 'x-bench-'));
  try {
    await compareFiles(report, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
};
