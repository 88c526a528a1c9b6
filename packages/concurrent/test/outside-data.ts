import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const hasData = (path) => existsSync(`${process.env.X_TEST_DATA}/${path}`);

export function readCases(file) {
  const lines = readFileSync(join(process.env.X_TEST_DATA, file), 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line));
}
