import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { OutputError } from '../../src/io/output.js';
import { runPool } from '../../src/run/pool.js';
import { Sequencer } from '../../src/run/sequencer.js';
import { folder, records } from '../support/program.js';

test.each([
  ['select', '//i'],
  ['tally', '//i'],
  ['format'],
  ['json', '--each', 'i'],
  ['check'],
  ['set', '//i[1]', 'x'],
])('%s on threads gives the output, messages and exit code of one thread', (...args) => {
  const files = {
    slow: records(60_000, 'a'),
    quick: records(20_000, 'b'),
    cut: '<r><i>c</i>',
    tiny: records(1, 'b'),
  };
  const { bash } = folder(files);
  const line = (jobs) =>
    `"$NODE" "$XMLQ" -j${jobs} '${args.join("' '")}' slow quick cut absent tiny quick 2>&1`;
  const alone = bash(line(1));
  expect(alone.out).toMatch(/cut:1:.*absent: /s);
  expect(alone.status).toBe(3);
  expect(bash(line(3))).toEqual(alone);
});

test('more threads than the system allows is explained', () => {
  // So many files that the first threads cannot finish them while the rest are being started.
  const { status, err } = folder({ f: '<a/>' }).bash(
    'ulimit -n 64; "$NODE" "$XMLQ" check -j32 $(yes f | head -10000)',
  );
  expect(err).toMatch(/^xmlq: cannot start so many threads; lower --jobs/m);
  expect(status).toBe(3);
});

test('so is a thread that runs out of descriptors while it looks for a package', async () => {
  const script = new URL(
    'data:text/javascript,throw Object.assign(new Error(), { code: "ERR_MODULE_NOT_FOUND" })',
  );
  const pool = runPool({ command: 'check' }, ['f'], { script, threadCount: 1, meter: { advance() {} } });
  await expect(pool).rejects.toThrow('cannot start so many threads');
});

test('however the messages of the files interleave, they are passed on in order', () => {
  const pieces = fc.array(fc.array(fc.string({ minLength: 1 }), { maxLength: 4 }), { maxLength: 6 });
  const property = fc.property(pieces, fc.infiniteStream(fc.nat()), (files, choices) => {
    const received = [];
    const sequencer = new Sequencer({
      write: (bytes) => received.push(Buffer.from(bytes).toString()),
      conclude: (outcome) => received.push(outcome),
    });
    let queues = files.map((texts, file) => [
      ...texts.map((text) => ({ file, bytes: Buffer.from(text) })),
      { file, outcome: file % 2 === 0 },
    ]);
    while (queues.length > 0) {
      sequencer.accept(queues[choices.next().value % queues.length].shift());
      queues = queues.filter((queue) => queue.length > 0);
    }
    sequencer.close();
    expect(received).toEqual(files.flatMap((texts, file) => [...texts, file % 2 === 0]));
    expect(sequencer.concluded).toBe(files.length);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('early output with nowhere to wait ends the run, naming TMPDIR', () => {
  vi.stubEnv('TMPDIR', folder().path('absent'));
  onTestFinished(() => vi.unstubAllEnvs());
  const sequencer = new Sequencer({ write() {}, conclude() {} });
  expect(() => sequencer.accept({ file: 1, bytes: Uint8Array.of(1) })).toThrow(
    expect.objectContaining({
      name: OutputError.name,
      cause: expect.objectContaining({ message: expect.stringContaining('TMPDIR') }),
    }),
  );
});
