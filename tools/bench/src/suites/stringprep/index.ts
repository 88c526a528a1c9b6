import type { Suite } from '../../report.js';
import { compareCalls } from './calls.js';
import { compareDomains } from './domains.js';
import { compareImports, measureBundles } from './footprint.js';
import { measureGrowth } from './growth.js';

export const suite: Suite = async (report) => {
  await compareCalls(report);
  await compareDomains(report);
  await measureGrowth(report);
  await compareImports(report);
  await measureBundles(report);
};
