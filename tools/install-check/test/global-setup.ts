import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Sandbox } from '../src/sandbox.js';

export default async function setUp(project) {
  const folder = mkdtempSync(join(realpathSync(tmpdir()), 'x-install-'));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  try {
    await new Sandbox(folder).create();
  } catch (error) {
    remove();
    throw error;
  }
  project.provide('sandbox', folder);
  return remove;
}
