import type { Suite } from '../../report.js';
import { withScratchFolder } from '../../scratch.js';
import { benchFootprint } from './footprint.js';
import { benchParsing } from './parsing.js';
import { generated, loadSamples } from './samples.js';
import { benchStartUp } from './start-up.js';
import { benchStreaming } from './streaming.js';
import { benchXPath } from './xpath.js';

export const suite: Suite = async (report, files) => {
  const samples = loadSamples(files);
  const large = samples.large.length > 0 ? samples.large : [generated(10_000)];
  const small = samples.small.length > 0 ? samples.small : [generated(10)];
  await withScratchFolder(async (scratch) => {
    await benchParsing(report, { large, small }, scratch);
    await benchStartUp(report, large, scratch);
    await benchFootprint(report, large, scratch);
  });
  await benchXPath(report);
  await benchStreaming(report, large);
};
