import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readManifest, root } from '@x/workspace/packages';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectXmlqScanner, PLAY, sandbox, tallyOf, xmlq } from './expectations.js';

describe('npm start, in a fresh clone and without pnpm', () => {
  const clone = sandbox.newFolder();
  const below = sandbox.shellIn(join(clone.folder, 'docs', 'plays'));
  const clean = { status: 0, stdout: tallyOf(1), stderr: '' };

  beforeAll(async () => {
    await clone.run('git clone -q "$1" .', sandbox.repository);
    mkdirSync(below.folder, { recursive: true });
    writeFileSync(join(below.folder, 'a play.xml'), PLAY);
  });

  test('sets up unseen, even at both ends of a pipe, and reads paths from the current folder', async () => {
    const script = 'npm start -- format "a play.xml" | npm start -- tally //SPEAKER';
    expect(await below.attempt(script)).toEqual(clean);
    expect(await clone.run('git status --porcelain')).toBe('?? docs/plays/\n');
  });

  test('scans with WebAssembly', () => expectXmlqScanner(below, 'npm start --'));

  test('needs neither pnpm nor Turbo the second time', async () => {
    mkdirSync(join(below.folder, 'bin'));
    writeFileSync(join(below.folder, 'bin/npx'), '#!/bin/sh\nexit 99\n', { mode: 0o755 });
    expect(await below.attempt('PATH="$PWD/bin:$PATH" npm start -- tally //SPEAKER <"a play.xml"')).toEqual(
      clean,
    );
  });

  test('works from outside with --prefix', async () => {
    const outside = sandbox.newProject();
    writeFileSync(join(outside.folder, 'play.xml'), PLAY);
    const script = 'npm --prefix "$1" start -- tally //SPEAKER play.xml';
    expect(await outside.attempt(script, clone.folder)).toEqual(clean);
  });

  test('shows a sample without arguments', async () => {
    expect(await clone.run('npm start')).toContain('--help');
  });

  test.each(['check absent.xml', '--no-such-option'])('fails on `%s` exactly as xmlq does', async (args) => {
    const direct = await clone.attempt(`node tools/xmlq/dist/xmlq.js ${args}`);
    expect(direct.status).toBeGreaterThan(0);
    expect(await clone.attempt(`npm start -- ${args}`)).toEqual(direct);
  });

  test('restores a deleted build', async () => {
    rmSync(join(clone.folder, 'packages/buffer/dist'), { recursive: true });
    expect(await below.attempt('npm start -- tally //SPEAKER "a play.xml"')).toEqual(clean);
  });

  test('builds after an edit, and reports a failure on standard error', async () => {
    const source = join(clone.folder, 'tools/xmlq/src/xmlq.ts');
    writeFileSync(source, `${readFileSync(source, 'utf8')}\nnoSuchFunction();\n`);
    const { status, stdout, stderr } = await clone.attempt('npm start');
    expect(status).toBeGreaterThan(0);
    expect(stdout).toBe('');
    expect(stderr).toContain("Cannot find name 'noSuchFunction'");
  });
});

test('npm start works after pnpm has been run through npx in the clone', async () => {
  const clone = await sandbox.newClone();
  // A cache of its own, since the first to fetch a pnpm decides what state it is in.
  const script =
    'export npm_config_cache="$1" && npx --yes "$2" install >/dev/null && npm start -- --version';
  const output = await clone.run(script, sandbox.newFolder().folder, readManifest(root).packageManager);
  expect(output).toBe(`${xmlq.version}\n`);
});
