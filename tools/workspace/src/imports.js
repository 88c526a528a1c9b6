/** Which source files import which, types included. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { parseSync, Visitor } from 'rolldown/utils';

/** @typedef {Map<string, string[]>} Imports For each file, those that it imports, by path in one folder. */

const TYPE_IN_DOC_COMMENT = /(?:\{[^{}]*?\bimport\(|@import\b[^'"]*)['"]([^'"]+)['"]/g;

/**
 * Every module that a file names: in an import, a re-export, an `import()` or, in JavaScript, a doc comment's type.
 * @param {string} path
 * @param {string} text
 */
export function specifiersOf(path, text) {
  const { program, comments } = parseSync(path, text);
  /** @type {string[]} */
  const specifiers = [];
  /** @param {{ source: { type: string, value?: unknown } | null }} node */
  function add({ source }) {
    if (typeof source?.value === 'string') specifiers.push(source.value);
  }
  new Visitor({
    ImportDeclaration: add,
    ExportNamedDeclaration: add,
    ExportAllDeclaration: add,
    ImportExpression: add,
    TSImportType: add,
  }).visit(program);
  for (const { value } of path.endsWith('.js') ? comments : []) {
    for (const [, specifier] of value.matchAll(TYPE_IN_DOC_COMMENT)) specifiers.push(specifier);
  }
  return specifiers;
}

/**
 * The imports among the files below `folder`.
 * @param {string} folder
 * @returns {Imports}
 */
export function importsIn(folder) {
  const paths = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  const files = paths.map((path) => path.replaceAll(sep, '/')).filter((path) => /\.[jt]s$/.test(path));
  const known = new Set(files);
  /** @param {string} path */
  const resolve = (path) =>
    [path, path.replace(/(?:\.js)?$/, '.ts'), `${path}/index.ts`].find((each) => known.has(each)) ?? [];
  return new Map(
    files.sort().map((file) => [
      file,
      specifiersOf(file, readFileSync(join(folder, file), 'utf8'))
        .filter((specifier) => specifier.startsWith('.'))
        .flatMap((specifier) => resolve(posix.join(posix.dirname(file), specifier))),
    ]),
  );
}
