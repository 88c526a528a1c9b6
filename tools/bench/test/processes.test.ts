import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
// The built harness, since it starts a program that lies beside it.
import { heatsInProcesses } from '../dist/processes.js';
import { Report } from '../dist/report.js';
import { suite } from './fixture-suite.js';

vi.setConfig({ testTimeout: 60_000 });

/** What was printed, and the events of each process. */
async function run(selection) {
  const folder = mkdtempSync(join(tmpdir(), 'x-bench-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const log = join(folder, 'log');
  let markdown = '';
  const heats = heatsInProcesses(new URL('fixture-suite.js', import.meta.url).href, [log]);
  await suite(new Report((text) => (markdown += text), selection, heats), [log]);
  const events = new Map();
  for (const [, pid, event] of readFileSync(log, 'utf8').matchAll(/^(\d+) (.*)$/gm)) {
    events.set(Number(pid), [...(events.get(Number(pid)) ?? []), event]);
  }
  return { markdown, events };
}

const oneCase = (name) => ['set up', `prepare ${name}`, `run ${name}`, `run ${name}`, 'tear down'];

test('each contender has a process to itself, in which every case is set up and torn down', async () => {
  const { markdown, events } = await run({ tables: /Race/ });
  expect(new Set(events.values())).toEqual(
    new Set(['ours', 'near', 'far'].map((name) => [...oneCase(name), ...oneCase(name)])),
  );
  expect(events.has(process.pid)).toBe(false);
  expect(markdown).toContain('| Speed of ours |  | 2× | 8× |');
});

test('one case and one peer can be run alone', async () => {
  const { markdown, events } = await run({ tables: /Race/, cases: /two/, peers: /far/ });
  expect(markdown).toContain('---: |\n| two | 1,000 ±0% | 8,000 ±0% |\n| Speed of ours |  | 8× |');
  expect(events.size).toBe(2);
});

test.each([
  [/Disagree/, "peer gave 'y', but ours gave 'x'"],
  [/Crash/, 'a process of "Crash" ended with 7'],
])('%s ends the run with an error', async (tables, message) => {
  await expect(run({ tables })).rejects.toThrow(message);
});
