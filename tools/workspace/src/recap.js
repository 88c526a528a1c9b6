/** Reads Turbo's output, to say at the end what failed. Otherwise that lies under the output of later tasks. */
import { stripVTControlCharacters } from 'node:util';

const TASK_LINE = /^(@?[\w/-]+):([\w:]+): ?(.*)$/;
const LAST_LINES = 15;
const MOST_TESTS = 20;

export class Recap {
  /** @type {Map<string, string[]>} */
  #linesByTask = new Map();
  /** @type {string[]} */
  #failedTasks = [];

  /** @param {string} line */
  add(line) {
    const plain = stripVTControlCharacters(line);
    const failed = /^ *Failed: +(.+)$/.exec(plain);
    if (failed) this.#failedTasks = failed[1].trim().split(', ');
    const match = TASK_LINE.exec(plain);
    if (!match || match[3].trim() === '') return;
    const task = `${match[1]}#${match[2]}`;
    const lines = this.#linesByTask.get(task) ?? [];
    lines.push(match[3]);
    this.#linesByTask.set(task, lines);
  }

  /** The failed tests of each failed task, or else its last lines; then the count of all tests. */
  toString() {
    const parts = this.#failedTasks.map((task) => {
      const lines = this.#linesByTask.get(task) ?? [];
      const tests = [...new Set(lines.filter((line) => line.startsWith(' FAIL ')))];
      const shown = tests.length > 0 ? tests.slice(0, MOST_TESTS) : lines.slice(-LAST_LINES);
      if (tests.length > MOST_TESTS) shown.push(`and ${tests.length - MOST_TESTS} more`);
      return `${task} failed:\n${shown.map((line) => `  ${line.trim()}\n`).join('')}`;
    });
    const totals = [...this.#linesByTask.values()].flat().filter((line) => /^ +Tests {2}\d/.test(line));
    if (totals.length === 0) return parts.join('');
    /** @param {string} outcome */
    const count = (outcome) => {
      const pattern = new RegExp(`(\\d+) ${outcome}`);
      return `${totals.reduce((sum, line) => sum + Number(pattern.exec(line)?.[1] ?? 0), 0)} ${outcome}`;
    };
    return `${parts.join('')}${['passed', 'failed', 'skipped'].map(count).join(', ')}\n`;
  }
}
