import { Conduit } from '@x/buffer';
import { retireIfCrowded, sharedNameTable } from '../syntax/name-table.js';
import { allocateInt32s } from '../syntax/pool.js';
import { Source } from '../syntax/source.js';
import { DOCUMENT_NODE, END, FIRST_NODE, ROW_LENGTH, START } from '../tree/columns.js';
import { Store } from '../tree/store.js';
import { estimateNodes } from './estimate.js';
import { Feed } from './feed.js';
import type { Settings } from './options.js';
import { readConduit } from './read-conduit.js';
import { Scanner } from './scanner.js';
import { END_OF_DOCUMENT } from './tokens.js';

/** Memory that an earlier tree is done with. */
export interface Recycled {
  rows: Int32Array | null;
  source: Source | null;
}

/** Parses a whole document. */
export function load(xml: Uint8Array | string | Conduit, settings: Settings, recycled: Recycled): Store {
  const feed = new Feed(settings, recycled.source);
  const originalBytes = xml instanceof Conduit ? readConduit(xml, feed) : readWhole(xml, feed);
  const { tape } = feed;

  const cells = FIRST_NODE + estimateNodes(tape) * ROW_LENGTH;
  const rows = recycled.rows && recycled.rows.length >= cells ? recycled.rows : allocateInt32s(cells);
  const names = sharedNameTable(settings.namespaces);
  const store = new Store(names, rows);
  const scanner = new Scanner(tape, store, settings);
  try {
    while (scanner.scan(0) !== END_OF_DOCUMENT);
  } catch (error) {
    throw scanner.abandon(error);
  } finally {
    retireIfCrowded(names);
  }

  store.rows[DOCUMENT_NODE + START] = 0;
  store.rows[DOCUMENT_NODE + END] = tape.end;
  store.source = new Source(tape.bytes, tape.view, tape.end, tape.origin);
  scanner.shareDoctype();
  store.origin.encoding = feed.isText ? 'text' : feed.encoding;
  store.origin.legacyBytes = originalBytes;
  return store;
}

/** As `readConduit`. */
function readWhole(xml: Uint8Array | string, feed: Feed): Uint8Array | null {
  feed.push(xml, true);
  return feed.isLegacy && typeof xml !== 'string' ? new Uint8Array(xml) : null;
}
