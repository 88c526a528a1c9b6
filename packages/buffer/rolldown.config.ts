/**
 * Builds the root entry as a single module, since each further one costs Node about a millisecond. The subpaths
 * import what has an identity (classes, the cache of encodings) from it, and carry their own copy of the few
 * stateless functions that it does not export.
 */
import { defineConfig, type Plugin } from 'rolldown';
import shared from '../../tools/workspace/src/bundle.ts';

const EXPORTED_BY_ROOT = /\/(?:io-error|conduit|conduit-filter|byte-buffer|get-encoding)\.js$/;

const importFromRoot: Plugin = {
  name: 'import-from-root',
  resolveId: (source) => (EXPORTED_BY_ROOT.test(source) ? { id: './index.js', external: true } : null),
};

/** Entries that are built together share a chunk: these two need the same FileConduit. */
const SUBPATHS = [['node', 'mapped'], ['gzip'], ['encodings']];

export default defineConfig([
  { ...shared, input: 'src/index.ts' },
  ...SUBPATHS.map((names) => ({
    ...shared,
    input: names.map((name) => `src/${name}.ts`),
    plugins: [importFromRoot],
    // Beside index.js, so that one relative path serves all.
    output: Object.assign({}, shared.output, { chunkFileNames: '[name].js' }),
  })),
]);
