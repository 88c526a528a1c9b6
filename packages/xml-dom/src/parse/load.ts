import { getEncoding } from '@x/buffer';
import { decodeMixed } from '../simd/mixed-text.js';
import { retireIfCrowded, sharedNameTable } from '../syntax/name-tables.js';
import { allocateInt32s } from '../syntax/slabs.js';
import { Source } from '../syntax/source.js';
import { DOCUMENT_NODE, END, FIRST_NODE, ROW_LENGTH, START } from '../tree/columns.js';
import { touch } from '../tree/marks.js';
import { Store } from '../tree/store.js';
import { estimateNodes } from './estimate.js';
import { Feed } from './feed.js';
import { chunkOf, isConduit, type XmlInput } from './input.js';
import { redeclareEncoding } from './mend.js';
import type { Settings } from './options.js';
import { giveBack, type Storage, takeStorage } from './pool.js';
import { readConduit } from './read-conduit.js';
import { Scanner } from './scanner.js';
import type { Tape } from './tape.js';
import { END_OF_DOCUMENT } from './tokens.js';

/** Parses a whole document, into storage that the caller is done with or else into some from the pool. */
export function load(input: XmlInput, settings: Settings, spare: Storage | null): Store {
  const xml = isConduit(input) ? input : chunkOf(input);
  const storage = spare ?? takeStorage(isConduit(xml) ? 0 : xml.length);
  const feed = new Feed(settings, storage.memory);
  const originalBytes = isConduit(xml) ? readConduit(xml, feed) : readWhole(xml, feed);
  const { tape } = feed;

  const names = sharedNameTable(settings.namespaces);
  const store = new Store(names, rowsFor(tape, storage));
  const scanner = new Scanner(tape, store, settings);
  try {
    while (scanner.scan(0) !== END_OF_DOCUMENT);
  } catch (error) {
    const failure = scanner.abandon(error);
    tape.repairs?.deliver();
    if (spare === null) giveBack({ memory: { bytes: tape.bytes, view: tape.view }, rows: store.rows });
    throw failure;
  } finally {
    retireIfCrowded(names);
  }

  store.rows[DOCUMENT_NODE + START] = 0;
  store.rows[DOCUMENT_NODE + END] = tape.end;
  store.source = new Source(tape.bytes, tape.view, tape.end, tape.origin, decodeMixed);
  scanner.shareDoctype();
  store.origin.encoding = feed.isText ? 'text' : feed.encoding;
  store.origin.legacyBytes = originalBytes;
  if (tape.repairs) store.origin.warnings = tape.repairs.deliver();
  if (store.origin.warnings.length > 0) {
    // The bytes that were read cannot stand for a document that has been repaired.
    touch(store, DOCUMENT_NODE);
    if (!feed.isText) redeclareEncoding(store, feed.encoding ?? getEncoding('utf-8'));
  }
  return store;
}

/** As `readConduit`. */
function readWhole(xml: Uint8Array | string, feed: Feed): Uint8Array | null {
  feed.push(xml, true);
  return feed.isLegacy && typeof xml !== 'string' ? new Uint8Array(xml) : null;
}

function rowsFor(tape: Tape, { memory, rows }: Storage): Int32Array {
  // Rows that served a source at least as long will most likely do.
  if (rows !== null && memory?.bytes === tape.bytes) return rows;
  const cells = FIRST_NODE + estimateNodes(tape) * ROW_LENGTH;
  return rows !== null && rows.length >= cells ? rows : allocateInt32s(cells);
}
