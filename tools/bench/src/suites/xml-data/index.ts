import type { Suite } from '../../report.js';
import { generated, loadSamples } from '../xml-dom/samples.js';
import { benchInBun } from './bun.js';
import { benchExtract } from './extract.js';
import { benchFromObject, benchToObject } from './objects.js';

export const suite: Suite = async (report, files) => {
  const { large } = loadSamples(files);
  const samples = large.length > 0 ? large : [generated(10_000)];
  await benchToObject(report, samples);
  await benchExtract(report, samples);
  await benchFromObject(report, samples);
  await benchInBun(report, files);
};
