/** The XML declaration and the DOCTYPE. */
import { checkOptions } from '@x/internal';
import { declared } from '../tree/declaration.js';
import { scanDoctype, type ScannedDoctype } from '../parse/dtd.js';
import { Feed } from '../parse/feed.js';
import { settingsFrom } from '../parse/options.js';
import { checkCharacters } from '../syntax/escape.js';
import { DECLARATION, DOCTYPE, DOCUMENT, ELEMENT } from '../syntax/kinds.js';
import { DOCUMENT_NODE, FIRST_CHILD, NONE, PARENT, ROW_LENGTH } from '../tree/columns.js';
import { withLineEnds } from '../tree/line-ends.js';
import { firstChildOfKind } from '../tree/links.js';
import { describeKind } from '../tree/spelling.js';
import type { OwnedValue, Store } from '../tree/store.js';
import { applyDoctype, spellOut } from './attributes.js';
import { writeValue } from './cells.js';
import { rebind } from './rebind.js';
import { linkChild, unlink } from './splice.js';

/** What the XML declaration is to say. */
export interface HeaderOptions {
  /** The encoding to declare, which `toBytes` then writes. Default: `'UTF-8'`. */
  encoding?: string | undefined;
  /** Default: the declaration does not say. */
  standalone?: boolean | undefined;
}

export function setHeader(store: Store, options: HeaderOptions): void {
  const { encoding = 'UTF-8', standalone } = checkOptions(options);
  if (!/^[A-Za-z][\w.-]*$/.test(encoding))
    throw new RangeError(`${JSON.stringify(encoding)} is not the name of an encoding`);
  const last = standalone === undefined ? '' : ` standalone="${standalone ? 'yes' : 'no'}"`;
  const value = `version="1.0" encoding="${encoding}"${last}`;
  if (standalone) {
    // A standalone document may not lean on an unread DTD for its entities, and nor may its DOCTYPE.
    const doctype = firstChildOfKind(store, DOCUMENT_NODE, DOCTYPE);
    if (doctype !== NONE) readDoctype(store, `${store.name(doctype).text} ${store.value(doctype)}`, true);
    store.origin.keepsDoctype = false;
  }
  const existing = firstChildOfKind(store, DOCUMENT_NODE, DECLARATION);
  if (existing !== NONE) return writeValue(store, existing, { value, rawValue: value });
  const declaration = store.create(DECLARATION, store.names.intern('xml'), { value, rawValue: value });
  linkChild(store, DOCUMENT_NODE, declaration, store.rows[DOCUMENT_NODE + FIRST_CHILD]);
}

/** `text` is what stands between `<!DOCTYPE ` and `>`. */
export function setDoctype(store: Store, parent: number, text: string): void {
  if (store.kind(parent) !== DOCUMENT)
    throw new TypeError(`${describeKind(store.kind(parent))} cannot have a DOCTYPE`);
  const { doctype, value } = readDoctype(store, text, declared(store, 'standalone') === 'yes');
  const existing = firstChildOfKind(store, DOCUMENT_NODE, DOCTYPE);
  const node = store.create(DOCTYPE, store.names.intern(doctype.name), value);
  linkChild(
    store,
    DOCUMENT_NODE,
    node,
    existing === NONE ? firstChildOfKind(store, DOCUMENT_NODE, ELEMENT) : existing,
  );
  removeDoctype(store, existing);
  store.origin.doctype = doctype;
  if (doctype.attributes.size === 0) return;
  forEachElement(store, (element) => applyDoctype(store, element));
  for (let top = DOCUMENT_NODE; top < store.size; top += ROW_LENGTH) {
    if (store.rows[top + PARENT] === NONE) rebind(store, top);
  }
}

/**
 * The content stays as it is: from now on defaults are written out, and entities expanded.
 * `node` may be NONE: a streamed record is under a DOCTYPE that is not in its tree.
 */
export function removeDoctype(store: Store, node: number): void {
  if (node !== NONE) unlink(store, node);
  if (store.origin.doctype?.attributes.size) forEachElement(store, (element) => spellOut(store, element));
  store.origin.keepsDoctype = false;
  store.origin.doctype = null;
}

/** Detached ones too, as they may come back. */
function forEachElement(store: Store, visit: (element: number) => void): void {
  for (let node = DOCUMENT_NODE; node < store.size; node += ROW_LENGTH) {
    if (store.kind(node) === ELEMENT) visit(node);
  }
}

function readDoctype(
  store: Store,
  text: string,
  isStandalone: boolean,
): { doctype: ScannedDoctype; value: OwnedValue } {
  checkCharacters(text, 'a DOCTYPE');
  const settings = settingsFrom({ namespaces: store.names.namespaceAware });
  const feed = new Feed(settings, null);
  feed.push(`<!DOCTYPE ${text}>`, true);
  const { tape } = feed;
  const doctype = scanDoctype(tape, 0, settings, isStandalone);
  if (doctype.end !== tape.end) tape.fail('syntax', "this '>' would end the DOCTYPE early", doctype.end - 1);
  const value = tape.normalized(tape.slice(doctype.valueStart, doctype.end - 1));
  return { doctype, value: { value, rawValue: withLineEnds(store, value) } };
}
