import { spawnSync } from 'node:child_process';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Progress } from '../../src/report/progress.js';
import { folder, piped } from '../support/program.js';

const ESC = '\x1b';
const ERASE = `\r${ESC}[K`;
const hasScript = String(spawnSync('script', ['--version']).stdout).includes('util-linux');

test('off a terminal, colour comes only when asked for', () => {
  expect(piped('<', 'check').err).not.toContain(ESC);
  expect(piped('<', 'check', '--color').err).toContain(`${ESC}[31m`);
});

describe.skipIf(!hasScript)('on a pseudo-terminal', () => {
  const onTerminal = (line) => folder({ bad: '<', line }).bash('script -qec "bash line" /dev/null').out;
  const XMLQ = '"$NODE" "$XMLQ"';
  /** Holds back the rest of the document until the first record has been printed, and then for a while. */
  const slowly = (flags) =>
    `{ echo '<records><i>1</i>'; for i in {1..1000}; do [ -s out ] && break; sleep 0.05; done; sleep 0.7; echo '<i>2</i></records>'; } |
      ${XMLQ} select -e i . ${flags} > out; cat out`;

  test.each([
    ['', '', true],
    ['NO_COLOR=', '', true],
    ['NO_COLOR=1', '', false],
    ['TERM=dumb', '', false],
    ['', '--color=never', false],
    ['NO_COLOR=1', '--color=always', true],
  ])('with %j and %j, colour is %s', (variable, flag, isColored) => {
    const shown = onTerminal(`${variable} ${XMLQ} check ${flag} bad`);
    expect(shown).toContain('bad:1:');
    expect(shown.includes(`${ESC}[31m`)).toBe(isColored);
  });

  test('long work shows progress, and erases it', () => {
    const shown = onTerminal(slowly(''));
    expect(shown).toContain(`${ERASE}0.0 MB read`);
    expect(shown.split(ERASE).at(-1)).toBe('1\r\n2\r\n');
  });

  test('--no-progress shows none', () => {
    expect(onTerminal(slowly('--no-progress'))).toBe('1\r\n2\r\n');
  });
});

describe('the bar', () => {
  afterEach(() => vi.restoreAllMocks());

  test('waits half a second, then shows the share of all files', () => {
    const { path } = folder({ a: Buffer.alloc(1e6), b: Buffer.alloc(3e6) });
    const now = vi.spyOn(performance, 'now').mockReturnValue(0);
    const lines = [];
    const screen = { paint: (_, text) => text, showStatus: (line) => lines.push(line) };
    const progress = new Progress(screen, [path('a'), path('absent'), path('b')]);
    for (const time of [499, 1000, 1050]) {
      now.mockReturnValue(time);
      progress.advance(1e6);
    }
    expect(lines).toEqual([`[${'#'.repeat(15)}${'-'.repeat(15)}]  50%  2.0 of 4.0 MB  2.0 MB/s`]);
  });
});
