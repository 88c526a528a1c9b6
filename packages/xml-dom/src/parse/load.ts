import { retireIfCrowded, sharedNameTable } from '../syntax/names.js';
import { allocateInt32s } from '../syntax/pool.js';
import { Source } from '../syntax/source.js';
import { DOCUMENT_NODE, END, ROW_LENGTH, START } from '../tree/columns.js';
import { Store } from '../tree/store.js';
import { Feed } from './feed.js';
import type { Settings } from './options.js';
import { Scanner } from './scanner.js';
import { END_OF_DOCUMENT } from './tokens.js';

/** Memory that an earlier tree is done with. */
export interface Recycled {
  rows: Int32Array | null;
  source: Source | null;
}

/** A first guess. Real documents have from 10 to 100; the builder corrects it from what it meets. */
const BYTES_PER_NODE = 24;
const SPARE_NODES = 64;

/** Parses a whole document. */
export function load(xml: Uint8Array | string, settings: Settings, recycled: Recycled): Store {
  const feed = new Feed(settings, recycled.source);
  feed.push(xml, true);
  const { input } = feed;

  const cells = (Math.floor(input.end / BYTES_PER_NODE) + SPARE_NODES) * ROW_LENGTH;
  const rows = recycled.rows && recycled.rows.length >= cells ? recycled.rows : allocateInt32s(cells);
  const names = sharedNameTable(settings.namespaces);
  const store = new Store(names, rows);
  const scanner = new Scanner(input, store, settings);
  try {
    while (scanner.scan(0) !== END_OF_DOCUMENT);
  } catch (error) {
    throw scanner.abandon(error);
  } finally {
    retireIfCrowded(names);
  }

  store.rows[DOCUMENT_NODE + START] = 0;
  store.rows[DOCUMENT_NODE + END] = input.end;
  store.source = new Source(input.bytes, input.view, input.end, input.origin);
  store.adoptDoctype(scanner);
  store.sourceEncoding = feed.isText ? 'text' : feed.encoding;
  if (typeof xml !== 'string' && feed.encoding?.unitSize === 1) store.originalBytes = new Uint8Array(xml);
  return store;
}
