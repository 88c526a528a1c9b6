import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execFileSync } from 'node:child_process';
import { onTestFinished } from 'vitest';
import { allPackages, root } from '../src/packages.js';

const ROOT_FILES = [
  'package.json',
  'pnpm-lock.yaml',
  'pnpm-workspace.yaml',
  'turbo.json',
  '.changeset/config.json',
];

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'x-workspace-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A copy of the workspace's manifests and settings, without any code. */
export function skeleton() {
  const copy = temporaryFolder();
  const manifests = allPackages().flatMap(({ folder }) => [`${folder}/package.json`, `${folder}/turbo.json`]);
  for (const file of [...ROOT_FILES, ...manifests]) {
    if (existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
  }
  return copy;
}

/** Runs a development dependency's script, given by its path in `node_modules`. */
export function runTool(cwd, script, args, env = {}) {
  return execFileSync(process.execPath, [join(root, 'node_modules', script), ...args], {
    cwd,
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', ...env },
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: Infinity,
  });
}
