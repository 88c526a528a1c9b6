import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.env.X_TEST_DATA;

export const hasData = (path) => Boolean(folder) && existsSync(join(folder, path));

export const readBytes = (path) => readFileSync(join(folder, path));

export const readLines = (path) => readBytes(path).toString().trim().split(/\r?\n/);
