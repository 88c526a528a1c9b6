/** Holds each package's test coverage to its floor in `coverage-floors.json`. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { allPackages, root } from './packages.js';

const FLOORS = join(root, 'tools/workspace/coverage-floors.json');
/** In percentage points. Which branches a test with threads takes differs a little from run to run. */
const SLACK = 0.5;
const MEASURES = /** @type {const} */ (['lines', 'branches']);

/** @typedef {Record<typeof MEASURES[number], number>} Shares In percent. */
/** @typedef {Record<string, Shares | undefined>} Table By package name. */

/** For Vitest. The kernel of @x/xml-dom is compiled to WebAssembly, which V8's coverage does not see. */
export const COVERAGE_OPTIONS = [
  '--coverage',
  '--coverage.include=src/**/*.{ts,js}',
  '--coverage.exclude=src/simd/kernel/**',
  '--coverage.reporter=json-summary',
  '--coverage.reporter=html',
];

/**
 * @param {string} path
 * @returns {unknown}
 */
function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

/**
 * The last run's figures, for the packages whose code reaches users.
 * @param {string[]} names Only these, if there are any.
 * @returns {Table}
 */
function measured(names) {
  const shipped = allPackages()
    .filter((each) => !each.private || each.folder.startsWith('packages/'))
    .filter(({ name }) => names.length === 0 || names.includes(name));
  return Object.fromEntries(
    shipped.map(({ name, folder }) => {
      const path = join(root, folder, 'coverage/coverage-summary.json');
      if (!existsSync(path)) return [name, undefined];
      // Vitest wrote it.
      const { total } = /** @type {{ total: Record<keyof Shares, { pct: number }> }} */ (readJson(path));
      return [name, { lines: total.lines.pct, branches: total.branches.pct }];
    }),
  );
}

/**
 * A sentence for each figure that is missing, has no floor, or is below it.
 * @param {Table} figures
 * @param {Table} floors
 */
export function shortfalls(figures, floors) {
  return Object.entries(figures).flatMap(([name, shares]) => {
    const floor = floors[name];
    if (!shares) return `${name} was not measured`;
    if (!floor) return `${name} has no floor`;
    return MEASURES.filter((measure) => !(shares[measure] >= floor[measure])).map(
      (measure) => `${name} covers ${shares[measure]}% of its ${measure}; its floor is ${floor[measure]}%`,
    );
  });
}

/**
 * Prints the figures, and tells whether all floors hold.
 * @param {string[]} names The packages that were run; none for all.
 * @param {boolean} writes Sets their floors to the figures first.
 */
export function judgeCoverage(names, writes) {
  const figures = measured(names);
  console.table(figures);
  // The lines below write it.
  const floors = () => /** @type {Table} */ (readJson(FLOORS));
  if (writes) {
    const table = floors();
    for (const [name, shares] of Object.entries(figures)) {
      if (!shares) continue;
      table[name] = {
        lines: Math.floor(shares.lines - SLACK),
        branches: Math.floor(shares.branches - SLACK),
      };
    }
    writeFileSync(FLOORS, `${JSON.stringify(table, undefined, 2)}\n`);
  }
  const faults = shortfalls(figures, floors());
  for (const fault of faults) console.error(fault);
  return faults.length === 0;
}
