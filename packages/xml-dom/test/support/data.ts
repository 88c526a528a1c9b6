import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.env.X_TEST_DATA ?? '';

export const hasData = folder !== '';

/** The W3C cases: `{ id, bytes, expect, namespaces, canonical? }`. */
export function conformanceCases() {
  if (!hasData) return [];
  const read = (file) => readFileSync(join(folder, 'xml-conformance', file));
  return JSON.parse(read('manifest.json').toString()).map((entry) => ({
    ...entry,
    bytes: read(entry.file),
    canonical: entry.canonical && read(entry.canonical).toString(),
  }));
}

/** `{ name, bytes }` for each file in these parts of the corpus. */
export function corpusFiles(...parts) {
  if (!hasData) return [];
  return parts.flatMap((part) =>
    readdirSync(join(folder, 'xml-corpus', part)).map((name) => ({
      name,
      bytes: readFileSync(join(folder, 'xml-corpus', part, name)),
    })),
  );
}
