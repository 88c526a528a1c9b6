import { type Conduit, getEncoding } from '@x/buffer';
import { isBytes } from '@x/internal';
import { decodeMixed } from '../simd/mixed-text.js';
import type { Memory } from '../syntax/locate.js';
import { retireIfCrowded, sharedNameTable } from '../syntax/name-tables.js';
import { allocateInt32s } from '../syntax/slabs.js';
import { Source } from '../syntax/source.js';
import { DOCUMENT_NODE, END, FIRST_NODE, ROW_LENGTH, START } from '../tree/columns.js';
import { touch } from '../tree/marks.js';
import { Store } from '../tree/store.js';
import { decode, type Decoded } from './decode.js';
import { estimateNodes } from './estimate.js';
import { chunkOf, isConduit, type XmlInput } from './input.js';
import { redeclareEncoding } from './mend.js';
import type { Settings } from './options.js';
import { scanOrdinary } from './ordinary.js';
import { isPlainlyUtf8 } from './plain-utf8.js';
import { giveBack, type Storage, takeStorage } from './pool.js';
import { ScanState } from './scan-state.js';
import { Scanner } from './scanner.js';
import { SimdScanner } from './simd-scanner.js';
import type { Tape } from './tape.js';
import { TapeWriter } from './tape-writer.js';
import { END_OF_DOCUMENT } from './tokens.js';

/** Parses a whole document, into storage that the caller is done with or else into some from the pool. */
export function load(input: XmlInput, settings: Settings, spare: Storage | null): Store {
  const xml = isConduit(input) ? input : chunkOf(input);
  const storage = spare ?? takeStorage(typeof xml === 'string' || isBytes(xml) ? xml.length : 0);
  const { tape, encoding, legacyBytes } = tapeOf(xml, settings, storage.memory);

  const names = sharedNameTable(settings.namespaces);
  const store = new Store(names, rowsFor(tape, storage));
  const state = new ScanState(tape, store, settings);
  try {
    scanAll(state);
  } catch (error) {
    const failure = state.abandon(error);
    tape.repairs?.deliver();
    if (spare === null) giveBack({ memory: { bytes: tape.bytes, view: tape.view }, rows: store.rows });
    throw failure;
  } finally {
    retireIfCrowded(names);
  }

  store.rows[DOCUMENT_NODE + START] = 0;
  store.rows[DOCUMENT_NODE + END] = tape.end;
  store.source = new Source(tape.bytes, tape.view, tape.end, tape.origin, decodeMixed);
  state.shareDoctype();
  store.origin.encoding = encoding;
  store.origin.legacyBytes = legacyBytes;
  if (tape.repairs) store.origin.warnings = tape.repairs.deliver();
  if (store.origin.warnings.length > 0) {
    // The bytes that were read cannot stand for a document that has been repaired.
    touch(store, DOCUMENT_NODE);
    if (encoding !== 'text') redeclareEncoding(store, encoding ?? getEncoding('utf-8'));
  }
  return store;
}

function tapeOf(xml: string | Uint8Array | Conduit, settings: Settings, recycled: Memory | null): Decoded {
  const isText = typeof xml === 'string';
  const trustsBytes = settings.encoding === undefined && settings.leniency === null;
  if (!isText && !(trustsBytes && isBytes(xml) && isPlainlyUtf8(xml))) return decode(xml, settings, recycled);
  const writer = new TapeWriter(settings, recycled);
  if (isText) writer.appendString(xml);
  else writer.appendBytes(xml);
  writer.tape.isComplete = true;
  return { tape: writer.tape, encoding: isText ? 'text' : null, legacyBytes: null };
}

function scanAll(state: ScanState): void {
  const simd = SimdScanner.for(state);
  // Under `lenient`, what looks like the root may be leading content.
  if (simd !== null && state.settings.leniency === null && scanOrdinary(state, simd)) return;
  const scanner = new Scanner(state, simd);
  while (scanner.scan(0) !== END_OF_DOCUMENT);
}

function rowsFor(tape: Tape, { memory, rows }: Storage): Int32Array {
  // Rows that served a source at least as long will most likely do.
  if (rows !== null && memory?.bytes === tape.bytes) return rows;
  const cells = FIRST_NODE + estimateNodes(tape) * ROW_LENGTH;
  return rows !== null && rows.length >= cells ? rows : allocateInt32s(cells);
}
