/** What an import adds to a user's bundle, and the budgets for that in docs/installation.md. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from '@x/workspace/packages';
import { build } from 'rolldown';

export interface Budget {
  specifier: string;
  /** The one export that is imported, or `*`. */
  name: string;
  kilobytes: number;
}

const ROW = /^\| (?:`(\w+)` from )?`(@x\/[^`]+)` \| ([\d.]+) kB \|$/gm;

export function readBudgets(): Budget[] {
  const page = readFileSync(join(root, 'docs/installation.md'), 'utf8');
  return [...page.matchAll(ROW)].map(([, name = '*', specifier, kilobytes]) => ({
    specifier,
    name,
    kilobytes: Number(kilobytes),
  }));
}

/** Minified and gzipped, with all that it takes from the `@x` packages and nothing from others. */
export async function kilobytesOf({ specifier, name }: Omit<Budget, 'kilobytes'>): Promise<number> {
  const entry = join(import.meta.dirname, 'entry.js');
  const source = `export ${name === '*' ? '* as all' : `{ ${name} }`} from '${specifier}';`;
  const { output } = await build({
    input: entry,
    platform: 'neutral',
    external: /^(?!@x\/|\.|\/|\w:)/,
    write: false,
    output: { minify: true, codeSplitting: false },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? source : null),
      },
    ],
  });
  return gzipSync(output[0].code, { level: 9 }).length / 1000;
}
