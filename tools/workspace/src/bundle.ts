/**
 * Bundler settings for the package in the current folder: `./dist/name.js` in its `exports` or `bin`
 * is built from `src/name.ts`, and so is each `src/*.worker.ts`.
 *
 * Packages ship bundled because Node spends about half a millisecond on each module it loads, which
 * for a short-lived program is more than the work itself.
 */
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { defineConfig, type Plugin } from 'rolldown';
import { moduleNamesOf, readManifest } from './packages.js';

const workers = readdirSync('src').filter((file) => file.endsWith('.worker.ts'));
const names = [...moduleNamesOf(readManifest('.')), ...workers.map((file) => basename(file, '.ts'))];

const CLASS = /^var ([\w$]+) = class( [\w$]+(?= (?:extends|\{)))?((?: extends .+)? \{\n(?:\t.*\n)*\});$/gm;

/** esbuild keeps an unused class that has an `[INSPECT]` method, and all that it mentions, unless told that it may go. */
const droppableClasses: Plugin = {
  name: 'droppable-classes',
  renderChunk: (code) =>
    code.replace(CLASS, (whole, name: string, ownName: string | undefined, rest: string) =>
      rest.includes('\t[INSPECT')
        ? `var ${name} = /* @__PURE__ */ (function() { return class${ownName ?? ` ${name}`}${rest}; })();`
        : whole,
    ),
};

export default defineConfig({
  input: Object.fromEntries(names.map((name) => [name, `src/${name}.ts`])),
  // Every package but the private one, of which each gets a copy.
  external: /^(?!@x\/internal$)[^./]/,
  platform: 'neutral',
  logLevel: 'warn',
  transform: { target: 'es2023' },
  // A named byte or flag becomes a literal, so code is fast before the optimizer has seen it.
  optimization: { inlineConst: { mode: 'all' } },
  output: {
    dir: 'dist',
    chunkFileNames: 'chunks/[name].js',
    minifyInternalExports: false,
    // One character outside ASCII would make the engine hold and scan the whole file at two bytes each.
    charset: 'ascii',
    // Editors read the doc comments from the declarations.
    comments: { jsdoc: false },
    plugins: [droppableClasses],
  },
});
