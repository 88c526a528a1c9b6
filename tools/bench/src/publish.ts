/** Keeps docs/benchmarks.md and its chart current. Each suite owns the part of the page between its markers. */
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { drawChart } from './chart.js';
import type { Headline } from './report.js';

const DOCS = new URL('../../../docs/', import.meta.url);

function machine(): string {
  const processors = cpus();
  const gibibytes = Math.round(totalmem() / 2 ** 30);
  const system = `${process.platform} ${process.arch}, Node ${process.versions.node}`;
  return `${processors.length} cores of ${processors[0].model.trim()}, ${gibibytes} GiB, ${system}`;
}

/** The page with one suite's part replaced, or added. The opening marker keeps its bars for the chart. */
export function withSection(page: string, suite: string, markdown: string, headlines: Headline[]): string {
  const closer = `<!-- end ${suite} -->\n`;
  const section = `<!-- begin ${suite} ${JSON.stringify(headlines)} -->\n\n${markdown}${closer}`;
  const start = page.indexOf(`<!-- begin ${suite} `);
  if (start < 0) return `${page}\n${section}`;
  return page.slice(0, start) + section + page.slice(page.indexOf(closer, start) + closer.length);
}

export function headlinesOf(page: string): Headline[] {
  // `withSection` wrote these.
  return [...page.matchAll(/^<!-- begin \S+ (.*) -->$/gm)].flatMap(
    ([, json]) => JSON.parse(json) as Headline[],
  );
}

export function publish(suite: string, markdown: string, headlines: Headline[]): void {
  const path = new URL('benchmarks.md', DOCS);
  const withMachine = markdown.replace('\n\n', `\n\n\`npm run bench ${suite}\` on ${machine()}.\n\n`);
  const page = withSection(readFileSync(path, 'utf8'), suite, withMachine, headlines);
  writeFileSync(path, page);
  writeFileSync(new URL('benchmarks.svg', DOCS), drawChart(headlinesOf(page)));
}
