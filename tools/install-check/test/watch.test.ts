import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sandbox } from './expectations.js';

const WATCHED = { format: '../src/index.js', 'io-reader-writer': '@x/format', stringprep: '../src/index.js' };

test('npm run watch rebuilds an edited package, and retests it and its dependents alone', async () => {
  const clone = await sandbox.newClone();
  const notes = sandbox.newFolder();
  notes.write('runs', '');
  const log = join(notes.folder, 'runs');
  // In place of the real tests, which take minutes, each package runs one that notes what it sees.
  for (const [name, module] of Object.entries(WATCHED)) {
    clone.write(
      `packages/${name}/test/watched.test.ts`,
      `import { appendFileSync } from 'node:fs';
      import { test } from 'vitest';
      import * as module from '${module}';
      test('notes', () => appendFileSync(${JSON.stringify(log)}, '${name} ' + ('isEdited' in module) + '\\n'));`,
    );
  }
  const filters = Object.keys(WATCHED).map((name) => `--filter=@x/${name}`);
  const watcher = clone.start('npm run watch -- "$@" -- watched.test', ...filters);
  onTestFinished(() => watcher.stop());
  const runs = () => readFileSync(log, 'utf8').trim().split('\n').sort();
  const until = (check) => vi.waitFor(check, { timeout: 240_000, interval: 250 });

  const first = ['format false', 'io-reader-writer false', 'stringprep false'];
  await until(() => expect(runs(), watcher.output()).toEqual(first));
  await until(() => expect(watcher.output().match(/Tests.*1 passed/g)).toHaveLength(first.length));

  appendFileSync(join(clone.folder, 'packages/format/src/index.ts'), 'export const isEdited = true;\n');
  const all = [...first, 'format true', 'io-reader-writer true'].sort();
  await until(() => expect(runs(), watcher.output()).toEqual(all));
});
