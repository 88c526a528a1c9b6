import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const hasData = Boolean(process.env.X_TEST_DATA);

export const readBytes = (path) => readFileSync(join(process.env.X_TEST_DATA, path));

export const readLines = (path) => readBytes(path).toString().trim().split(/\r?\n/);
