/** The declaration files that a package publishes. */
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

/** A comment, to be skipped, or the module that an import or export names. */
const COMMENT_OR_IMPORT = /\/\*[^]*?\*\/|\b(?:from |import[ (])(['"])([^'"\n]+)\1/g;
/** A comment, to be skipped, or a view with a type argument, which TypeScript allows since 5.7. */
const COMMENT_OR_VIEW =
  /\/\*[^]*?\*\/|\b((?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?Array|DataView|ArrayBufferView|Buffer)<([\w |]+)>/g;
const PORTABLE_VIEW = /ReturnType<(\w+Array)\['slice'\]>/g;

/**
 * The text of each declaration file in `entries`, and of all those that they import, by path in `folder`.
 * @param {string} folder
 * @param {string[]} entries
 * @throws if one refers to the private package, which users do not have.
 */
export function reachableDeclarations(folder, entries) {
  const texts = new Map(entries.map((path) => [path, '']));
  for (const path of texts.keys()) {
    const text = readFileSync(join(folder, path), 'utf8');
    texts.set(path, text);
    for (const [, , specifier] of text.matchAll(COMMENT_OR_IMPORT)) {
      if (specifier === '@x/internal') {
        throw new Error(`${path} is published, but refers to ${specifier}: declare the type in this package`);
      }
      if (!specifier?.startsWith('.')) continue;
      const imported = posix.join(posix.dirname(path), specifier.replace(/\.js$/, '.d.ts'));
      if (!texts.has(imported)) texts.set(imported, '');
    }
  }
  return texts;
}

/**
 * The same declarations, for older compilers and targets too. `Uint8Array<ArrayBuffer>` is spelled as the result
 * of `slice`, which is that very type from TypeScript 5.7 on, and a plain `Uint8Array` before.
 * @param {string} text
 */
export function portable(text) {
  const rewritten = text.replace(
    COMMENT_OR_VIEW,
    (match, /** @type {string | undefined} */ view, /** @type {string} */ memory) => {
      if (view === undefined) return match;
      return memory === 'ArrayBuffer' && view.endsWith('Array') ? `ReturnType<${view}['slice']>` : view;
    },
  );
  // Before ES2022, an Error has neither options nor a `cause`. In TypeScript 5.4, the library that adds them
  // uses AggregateError without asking for the library that declares it.
  const libraries = '/// <reference lib="es2021.promise" />\n/// <reference lib="es2022.error" />\n';
  const needsCause = /\bErrorOptions\b|\bextends \w*Error\b/.test(text);
  return needsCause ? libraries + rewritten : rewritten;
}

/**
 * Spells the typed arrays of `portable` declarations as the source does.
 * @param {string} text
 */
export function asWritten(text) {
  return text.replace(PORTABLE_VIEW, '$1<ArrayBuffer>');
}
