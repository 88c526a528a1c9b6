/** Tables whose contenders write what happens to them, and in which process, to the file that is given. */
import { appendFileSync } from 'node:fs';
import { Timed } from '../dist/measure.js';

export async function suite(report, [log]) {
  const note = (event) => appendFileSync(log, `${process.pid} ${event}\n`);
  const entrant = (name, seconds, result = new Map([[1n, Uint8Array.of(2)]])) => ({
    name,
    prepare: () => note(`prepare ${name}`),
    run: () => (note(`run ${name}`), new Timed(seconds, result)),
  });
  function* cases(...contenders) {
    for (const name of ['one', 'two']) {
      note('set up');
      try {
        yield { name, contenders };
      } finally {
        note('tear down');
      }
    }
  }
  const table = (title, ...contenders) =>
    report.compare({ title, unit: 'ms', rounds: 1, turnSeconds: 0, cases: cases(...contenders) });

  await table('Race', entrant('ours', 1), entrant('near', 2), entrant('far', 8));
  await table('Disagree', entrant('ours', 1, 'x'), entrant('peer', 1, 'y'));
  await table('Crash', entrant('ours', 1), { name: 'peer', run: () => process.exit(7) });
}
