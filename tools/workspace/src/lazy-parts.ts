/**
 * Makes a build for Node in which only a core is compiled on import, and each other part when it is first used.
 *
 * The engine reads all of a module before it runs any, and an ES module cannot import another later without waiting.
 * So each part becomes a CommonJS file, which the core requires. The file exports a function, to which the core hands
 * what the part imports. Thus a process has one copy of everything, however it loaded the package.
 */
import { basename, posix } from 'node:path';
import type { OutputOptions, Plugin, RenderedChunk } from 'rolldown';
import { minifySync, transformSync } from 'rolldown/utils';

/** The chunk that is loaded at once. It is the root entry itself, as each further module costs a millisecond. */
export const CORE = 'index';

/** How a package is divided. */
export interface Division {
  readonly parts: readonly string[];
  /** CORE or a part, for a module's path. `null` for a module that only subpaths use. */
  readonly chunkOf: (path: string) => string | null;
  /** The names of the core's functions that nearly every program runs. */
  readonly alwaysRun: readonly string[];
  /** A function that the root entry exports. Subpaths find the loader under a symbol on it. */
  readonly carrier: string;
}

const IMPORT = /^import (?:\{ (.*) \} from )?"(\..*)";\n/gm;
const EXPORT = /^export \{ (.*) \};\n?/m;
const LOADER_KEY = 'Symbol.for("@x/part")';

/** `a, b as c` gives `[a, a]` and `[b, c]`. */
function pairsOf(list: string | undefined): string[][] {
  return (list?.split(', ') ?? []).map((item) => (item.includes(' as ') ? item.split(' as ') : [item, item]));
}

/** An object of a chunk's exports. It does not follow a later assignment to one. */
function exportsOf(code: string): string {
  const pairs = pairsOf(EXPORT.exec(code)?.[1]);
  return `{ ${pairs.map(([local, name]) => (local === name ? name : `${name}: ${local}`)).join(', ')} }`;
}

function checked({ code, errors }: { code: string; errors: unknown[] }): string {
  if (errors.length > 0) throw new AggregateError(errors, 'a chunk cannot be rewritten');
  return code;
}

/** Replaces the imports from the core and from parts with calls of `$part`. A part is asked for where it is used. */
function withoutImports(code: string, parts: readonly string[]): string {
  if (/\$part\b/.test(code)) throw new Error('a variable called $part would hide the loader');
  const define: Record<string, string> = {};
  const body = code.replace(IMPORT, (statement, list: string | undefined, path: string) => {
    const chunk = basename(path).split('.')[0];
    if (chunk !== CORE && !parts.includes(chunk)) return statement;
    if (list === undefined) return '';
    if (chunk === CORE) return `const { ${list.replaceAll(' as ', ': ')} } = $part("${CORE}");\n`;
    const pairs = pairsOf(list);
    for (const [name, local] of pairs) define[local] = `(${local}$ ??= $part("${chunk}").${name})`;
    return `let ${pairs.map(([, local]) => `${local}$`).join(', ')};\n`;
  });
  // Unlike a search for the names, this leaves alone a local variable that has one of them.
  return checked(transformSync('chunk.js', body, { define, tsconfig: false }));
}

/** The engine compiles a function in brackets at once, and so reads it one time instead of two. */
function withEagerFunctions(code: string, names: readonly string[]): string {
  return names.reduce((text, name) => {
    const declaration = new RegExp(String.raw`^function ${name}\(.*\n(?:\t.*\n)*\}$`, 'm');
    if (!declaration.test(text)) throw new Error(`the core has no function ${name}`);
    return text.replace(declaration, `const ${name} = ($&);`);
  }, code);
}

/** Short variable names take a fifth less time to read. Functions keep theirs, and lines stay lines, for stack traces. */
function shortened(code: string): string {
  const keepNames = { function: true, class: true };
  const options = {
    compress: { keepNames },
    mangle: { keepNames, reserved: ['require'] },
    codegen: { removeWhitespace: false, asciiOnly: true },
  };
  return checked(minifySync('chunk.js', code, { module: true, ...options }));
}

/**
 * The function `$part`, which gives the exports of a part or of the core. Each file is named in full, twice, so that a
 * tool which bundles or traces this build finds it. esbuild and rolldown understand a bare `require`, and define it;
 * webpack and Vercel's tracer understand `createRequire`. The global `require` of `node --eval` looks in the wrong folder.
 */
function loaderOf(core: string, parts: readonly RenderedChunk[]): string {
  const cases = parts
    .map(({ name, fileName }) => `case "${name}": return require("./${fileName}");`)
    .join('\n');
  return `
    import { createRequire } from "node:module";
    const parts = new Map();
    function $part(name) {
      if (!parts.has(name)) parts.set(name, name === "${CORE}" ? ${exportsOf(core)} : requirePart(name)($part));
      return parts.get(name);
    }
    function requirePart(name) {
      if (typeof require !== "function" || require === globalThis.require || typeof __webpack_require__ === "function")
        return requireInNode(name);
      switch (name) { ${cases} }
    }
    function requireInNode(name) {
      const require = createRequire(import.meta.url);
      switch (name) { ${cases} }
    }`;
}

/** Output settings for such a build. The input needs `preserveEntrySignatures: 'allow-extension'`. */
export function lazyParts(division: Division): OutputOptions {
  const { parts, chunkOf, alwaysRun, carrier } = division;
  const plugin: Plugin = {
    name: 'lazy-parts',
    renderChunk(code, { name, fileName, facadeModuleId }, _, { chunks }) {
      const body = withoutImports(name === CORE ? withEagerFunctions(code, alwaysRun) : code, parts);
      if (name === CORE) {
        const names = this.getModuleInfo(facadeModuleId ?? '')?.exports ?? [];
        const pairs = pairsOf(EXPORT.exec(code)?.[1]).filter(([, exported]) => names.includes(exported));
        const ending = `Object.defineProperty(${carrier}, ${LOADER_KEY}, { value: $part });
export { ${pairs.map((pair) => pair.join(' as ')).join(', ')} };\n`;
        const loader = loaderOf(
          code,
          Object.values(chunks).filter((chunk) => parts.includes(chunk.name)),
        );
        return shortened(loader + body.replace(EXPORT, () => ending));
      }
      if (parts.includes(name)) {
        // In brackets, as in `withEagerFunctions`.
        return `"use strict";\nmodule.exports = (function ($part) {\n${body.replace(EXPORT, '')}return ${exportsOf(code)};\n});\n`;
      }
      if (!body.includes('$part("')) return null;
      const root = posix.relative(posix.dirname(fileName), `${CORE}.js`);
      return `import { ${carrier} as carrier } from "./${root}";\nconst $part = carrier[${LOADER_KEY}];\n${body}`;
    },
  };
  return {
    // With the hash, a program whose package is upgraded while it runs cannot load a part that does not fit its core.
    chunkFileNames: ({ name }) => (parts.includes(name) ? 'parts/[name].[hash].cjs' : 'chunks/[name].js'),
    codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: chunkOf, debugName: 'parts' }] },
    plugins: [plugin],
  };
}
