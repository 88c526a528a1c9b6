import type { Suite } from '../../report.js';
import { withScratchFolder } from '../../scratch.js';
import { compareAppends } from './appends.js';
import { compareDecoding } from './decoding.js';
import { compareFiles } from './files.js';
import { compareGzip } from './gzip.js';

export const suite: Suite = async (report) => {
  await compareAppends(report);
  await compareDecoding(report);
  await compareGzip(report);
  await withScratchFolder(async (folder) => {
    await compareFiles(report, folder);
  });
};
