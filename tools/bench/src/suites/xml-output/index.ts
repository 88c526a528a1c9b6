import type { Suite } from '../../report.js';
import { generated, loadSamples } from '../xml-dom/samples.js';
import { benchFiltering } from './filtering.js';
import { benchPrinting } from './printing.js';
import { benchWriting } from './writing.js';

export const suite: Suite = async (report, files) => {
  const { large } = loadSamples(files);
  await benchPrinting(report, large.length > 0 ? large : [generated(10_000)]);
  await benchWriting(report);
  await benchFiltering(report);
};
