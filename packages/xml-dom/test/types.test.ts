import { fileURLToPath } from 'node:url';
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test('the types that test/types expects are inferred', () => {
  const command = [pathOf('../../../node_modules/typescript/bin/tsc'), '--project', pathOf('types')];
  expect(spawnSync(process.execPath, command, { encoding: 'utf8' })).toMatchObject({ stdout: '', status: 0 });
});
