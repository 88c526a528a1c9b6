import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { readPage } from '../src/page.js';

/** Writes files to a folder that lasts for the current test. */
export function repository(files: Record<string, string>) {
  const root = mkdtempSync(join(tmpdir(), 'x-pages-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}

export const block = (language, ...lines) => ['```' + language, ...lines, '```'].join('\n');

export const pageOf = (...blocks) => readPage(repository({ 'a.md': blocks.join('\n') }), 'a.md');
