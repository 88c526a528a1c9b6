/** Rewrites a probe, or one of the programs beside them, for a host that has no `await` at the top of a module. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'rolldown/utils';

const IMPORT = /^import ([^;]+?) from (['"][^'"]+['"]);\n/gm;

/** jsdom hides or replaces these. A probe gets Node's own, but the packages still see what jsdom gives. */
const NODE_GLOBALS = `
const { Blob } = process.getBuiltinModule('node:buffer');
const { TextDecoder, TextEncoder } = process.getBuiltinModule('node:util');
const { CompressionStream, DecompressionStream, ReadableStream, WritableStream } = process.getBuiltinModule('node:stream/web');
const { Response } = process.getBuiltinModule('node:vm').runInThisContext('globalThis');
`;

/** @param path In this tool, without an extension. */
export function sourceOf(path: string): string {
  return readFileSync(join(import.meta.dirname, '..', `${path}.ts`), 'utf8');
}

export function javaScriptOf(path: string): string {
  return transformSync(`${path}.ts`, sourceOf(path), { target: 'es2022', tsconfig: false }).code;
}

/** The imports, then `run`: an async function with all the rest, which resolves to what the module exported. */
function parts(source: string): { imports: RegExpExecArray[]; run: string } {
  const body = source
    .replace(IMPORT, '')
    .replace(/^export default /m, 'const actual = ')
    .replace(/^export const /gm, 'const ');
  const names = [...source.matchAll(/^export const (\w+)/gm)].map(([, name]) => name);
  const run = `async function run() {\n${body}\nreturn { default: actual, ${names.join(', ')} };\n}\n`;
  return { imports: [...source.matchAll(IMPORT)], run };
}

/** A module that exports `run`, in the language of `source`. */
export function asModule(source: string): string {
  const { imports, run } = parts(source);
  return `${imports.map(([statement]) => statement).join('')}export ${run}`;
}

function requireOf([, bindings, specifier]: RegExpExecArray): string {
  const patterns = bindings.match(/\{[^}]*\}|\w+(?=,|$)/g) ?? [];
  return patterns.map((each) => `const ${each.replaceAll(' as ', ': ')} = require(${specifier});\n`).join('');
}

/** JavaScript that exports `run`, for Node or a test runner in it. */
export function forNode(path: string, format: 'commonjs' | 'module'): string {
  const code = javaScriptOf(path);
  if (format === 'module') return asModule(code) + NODE_GLOBALS;
  const { imports, run } = parts(code);
  return `${imports.map(requireOf).join('')}exports.run = ${run}${NODE_GLOBALS}`;
}
