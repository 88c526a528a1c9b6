/** Reads a piece of content as if it stood at a place in a document. https://www.w3.org/TR/xml/#NT-content */
import { BOM_LENGTH, startsWithBom } from '../syntax/locate.js';
import { retireIfCrowded, sharedNameTable } from '../syntax/name-tables.js';
import { Source } from '../syntax/source.js';
import { XmlError } from '../syntax/xml-error.js';
import type { Bindings } from '../tree/namespaces.js';
import { Store } from '../tree/store.js';
import { scanDeclaration, startsDeclaration } from './declaration.js';
import { type Doctype, Entities } from './entities.js';
import { Feed } from './feed.js';
import { type Settings, settingsFrom } from './options.js';
import { ScanState } from './scan-state.js';
import { Scanner } from './scanner.js';
import type { Tape } from './tape.js';
import { EVERY_TOKEN } from './tokens.js';

/** The scanner is told that one element is open around the fragment. */
const OUTER_DEPTH = 1;

/**
 * Returns a store whose document node has the fragment's nodes as its children.
 * @param host the document whose entities and DTD apply.
 * @param bindings the namespaces that are declared around the place.
 * @throws XmlError, with a position in the fragment.
 */
export function parseFragment(xml: string, host: Store, bindings: Bindings): Store {
  const settings = settingsFrom({ namespaces: host.names.namespaceAware });
  const feed = new Feed(settings, null);
  feed.push(xml, true);
  const { tape } = feed;
  tape.isRepairable = false;
  const names = sharedNameTable(settings.namespaces);
  const store = new Store(names, null);
  const state = new ScanState(tape, store, settings);
  adoptDoctype(state, host, settings);
  state.open.push(names.intern('fragment'), 0);
  for (const [prefix, uri] of bindings) state.scopes.bind(names.prefix(prefix), names.namespace(uri), 0);
  try {
    skipHead(tape);
    scanContent(state);
  } catch (error) {
    state.entities.closeAll();
    throw state.abandon(error);
  } finally {
    state.scopes.leave(0);
    retireIfCrowded(names);
  }
  store.source = new Source(tape.bytes, tape.view, tape.end, tape.origin);
  state.shareDoctype();
  return store;
}

function adoptDoctype(state: ScanState, { origin }: Store, settings: Settings): void {
  // Only the scanners make these rules; the tree's type for them leaves out what is for the scanner.
  const doctype = origin.doctype as Doctype | null;
  if (doctype) state.useDoctype({ ...doctype, entities: doctype.entities.forFragment(settings) });
  else if (origin.entities instanceof Entities) state.entities = origin.entities.forFragment(settings);
}

/** A fragment that was read from a file may start as files do. */
function skipHead(tape: Tape): void {
  const start = startsWithBom(tape.bytes) ? BOM_LENGTH : 0;
  tape.position = startsDeclaration(tape, start) ? scanDeclaration(tape, start).end : start;
}

function scanContent(state: ScanState): void {
  const scanner = new Scanner(state);
  const { document, open } = state;
  const isAtEnd = (): boolean =>
    state.tape === document && document.position === document.end && open.depth === OUTER_DEPTH;
  try {
    while (!isAtEnd()) {
      // An end tag must not close the element around the fragment.
      state.floor = Math.max(state.floor, OUTER_DEPTH);
      scanner.scan(EVERY_TOKEN);
      if (open.depth < OUTER_DEPTH)
        document.fail('mismatched-tag', 'this end tag has no start tag', document.position - 1);
    }
  } catch (error) {
    // After an entity that ends the fragment, the scanner looks for one more token.
    if (!(error instanceof XmlError && error.code === 'truncated' && isAtEnd())) throw error;
  }
  document.require(document.end);
}
