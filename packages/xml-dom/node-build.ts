/** What Node's build compiles on import, and what it leaves until it is used. See docs/architecture.md. */
import { join } from 'node:path';
import type { RolldownOptions } from 'rolldown';
import shared from '../../tools/workspace/src/bundle.ts';
import { CORE, lazyParts } from '../../tools/workspace/src/lazy-parts.ts';

/** By folder: what it takes to parse an ordinary document and read its nodes, and the classes that are exported. */
const IN_CORE = {
  'xml-dom/syntax': `ascii characters escape expanded-name indentation kind-numbers kinds locate name-table name-tables
    names slabs slicer source values well-known-ids xml-error`,
  'xml-dom/tree': 'chain columns edits handles links ordering origin position store text',
  'xml-dom/parse': `builder entities estimate input kernel-host load open-elements options ordinary plain-utf8 pool
    scan-state scopes simd-scanner tape tape-writer tokens`,
  'xml-dom/stream': 'pull-parser',
  'xml-dom/xpath': 'expression xpath-error',
  'xml-dom/edit': 'template',
  'buffer/text': 'short-ascii utf8-decoding utf8-length',
};

/** The first pattern that a file matches gives its part. A file that matches none is in the core. */
const PARTS = {
  tree: /^xml-dom\/(?:syntax\/(?!name-finder)|tree\/)|^internal\/(?:abort|errors|misuse)/,
  dtd: /^xml-dom\/parse\/(?:dtd|content-model|entity|expansion|fragment)/,
  parse: /^xml-dom\/(?:parse|syntax)\//,
  stream: /^xml-dom\/(?:stream\/|simd\/far-positions)/,
  xpath: /^xml-dom\/xpath\//,
  edit: /^xml-dom\/edit\//,
  print: /^xml-dom\/print\//,
  object: /^xml-dom\/object\//,
  encodings: /^buffer\/(?:text\/|io-error|remedy|bytes)/,
  chunks: /^buffer\/(?:async\/(?:read-chunks|.*transport|node-stream|linger|waits)|conduit\/channel)/,
  write: /^xml-dom\/write\/|^buffer\/.*\//,
};

/** The functions that `parse` calls for an ordinary file. */
const ALWAYS_RUN = `
  allocate allocateBytes allocateInt32s asBytes chunkOf classifyNameBytes countNodeStarts decodeUtf8 emptySource
  estimateNodes findNodeSlice firstChild firstChildOfKind fromBase64 hasNodeBuffer isBytes isConduit isContainer
  isLittleEndian isName isNameChar isNameStartChar isObject isPlainlyUtf8 isSpace load loadKernel nodeAt pageOf
  parse retireIfCrowded rowsFor scanAll scanOrdinary serve settingsFrom sharedNameTable shortAscii skipSpace slotOf
  spells startsWithBom takeStorage tapeOf utf8Length wordMask`;

const FOR_SUBPATHS = /^xml-dom\/(?:canonical|extract|xsd|html-entities|syntax\/html-entity-list)/;

const core = new Set(
  Object.entries(IN_CORE).flatMap(([folder, files]) => files.split(/\s+/).map((file) => `${folder}/${file}`)),
);

function chunkOf(path: string): string | null {
  const file = path.replaceAll('\\', '/').replace(/^.*\/([\w-]+)\/src\/(.+)\.ts$/, '$1/$2');
  if (FOR_SUBPATHS.test(file)) return null;
  if (core.has(file)) return CORE;
  return Object.entries(PARTS).find(([, pattern]) => pattern.test(file))?.[0] ?? CORE;
}

const output = lazyParts({
  parts: Object.keys(PARTS),
  chunkOf,
  alwaysRun: ALWAYS_RUN.trim().split(/\s+/),
  carrier: 'parse',
});

export default {
  ...shared,
  // To import @x/buffer would take as long as the whole core does, and it could not be put off. So it is built in.
  external: /^node:/,
  resolve: { alias: { '@x/buffer': join(import.meta.dirname, '../buffer/src/index.ts') } },
  preserveEntrySignatures: 'allow-extension',
  output: Object.assign({}, shared.output, output, { dir: 'dist/node', cleanDir: true }),
} satisfies RolldownOptions;
