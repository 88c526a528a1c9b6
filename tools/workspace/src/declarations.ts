/** The declaration files that users can reach from a package's entry points. */
import { readFileSync } from 'node:fs';
import { dirname, join, normalize } from 'node:path';

/** The private package that the bundler copies into the others. */
export const INLINED = '@x/internal';

/** A comment, to be skipped, or the module that an import or export names. */
const COMMENT_OR_IMPORT = /\/\*[^]*?\*\/|\b(?:from |import[ (])(['"])([^'"\n]+)\1/g;

/**
 * The text of each declaration file in `entries`, and of all those that they import, by path.
 * @throws if one refers to the private package, which users do not have.
 */
export function reachableDeclarations(entries: string[]): Map<string, string> {
  const texts = new Map(entries.map((path) => [normalize(path), '']));
  for (const path of texts.keys()) {
    const text = readFileSync(path, 'utf8');
    texts.set(path, text);
    for (const [, , specifier] of text.matchAll(COMMENT_OR_IMPORT)) {
      if (specifier === INLINED) {
        throw new Error(`${path} is published, but refers to ${INLINED}: declare the type in this package`);
      }
      if (!specifier?.startsWith('.')) continue;
      const imported = join(dirname(path), specifier.replace(/\.js$/, '.d.ts'));
      if (!texts.has(imported)) texts.set(imported, '');
    }
  }
  return texts;
}
