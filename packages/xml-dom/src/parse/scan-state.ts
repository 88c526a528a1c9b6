import { GREATER_THAN, LESS_THAN, SLASH } from '../syntax/ascii.js';
import { CapacityError } from '../syntax/name-table.js';
import { END, NEXT, PARENT } from '../tree/columns.js';
import type { Store } from '../tree/store.js';
import { Builder } from './builder.js';
import { type Doctype, Entities } from './entities.js';
import { OpenElements } from './open-elements.js';
import type { Settings } from './options.js';
import { Scopes } from './scopes.js';
import type { Tape } from './tape.js';
import { EVERY_TOKEN } from './tokens.js';

/** How far a scan has come, and what it has learnt. Every production of the grammar works on this. */
export class ScanState {
  readonly document: Tape;
  /** The document, or an entity that holds markup. Other entities are checked where they stand, within text. */
  tape: Tape;
  readonly settings: Settings;
  readonly builder: Builder;
  readonly open = new OpenElements();
  readonly scopes = new Scopes();
  entities: Entities;
  doctype: Doctype | null = null;
  /** The offset of the root's start tag in the document, once that has been reached. */
  rootOffset = Infinity;
  /** Whether the start tag being scanned declares a namespace, has a prefix that needs looking up, or needs repair. */
  mustResolve = false;
  /** An end tag may close only elements deeper than this: those opened in the same entity. */
  floor = 0;
  /** From this depth on, start tags need a closer look: the limit, or 0 under a DTD that declares attributes. */
  settleDepth = 0;

  constructor(document: Tape, store: Store, settings: Settings) {
    this.document = this.tape = document;
    this.settings = settings;
    this.builder = new Builder(store, document);
    this.entities = new Entities(settings);
    this.settleDepth = Math.min(settings.maxDepth, EVERY_TOKEN);
  }

  get isAtEndTag(): boolean {
    const { bytes, position } = this.tape;
    return bytes[position] === LESS_THAN && bytes[position + 1] === SLASH;
  }

  /** Reads the end tag at the tape's position, if it is the one that is due and holds no white space. */
  closePlainly(): boolean {
    const { tape, open } = this;
    const name = open.names[open.depth - 1];
    const nameStart = tape.position + '</'.length;
    const closer = nameStart + name.byteLength;
    const isPlain = closer < tape.end && tape.bytes[closer] === GREATER_THAN && open.depth > this.floor;
    if (!isPlain || !name.isAt(tape.view, nameStart)) return false;
    this.close(closer);
    return true;
  }

  /** Closes the innermost element, whose end tag has its `>` at this index. */
  close(closer: number): void {
    const { builder, scopes } = this;
    const { rows } = builder.store;
    const element = builder.parent;
    const depth = --this.open.depth;
    rows[element + END] = this.tape.position = closer + 1;
    builder.parent = rows[element + PARENT];
    builder.link = element + NEXT;
    if (scopes.innermostDepth === depth) scopes.leave(depth);
  }

  /** Cleans up after a scan has failed for good, as other scans share the name table. Returns what to throw. */
  abandon(error: unknown): unknown {
    this.scopes.leave(0);
    return error instanceof CapacityError
      ? this.tape.error('limit', error.message, this.tape.position)
      : error;
  }

  useDoctype(doctype: Doctype): void {
    this.doctype = doctype;
    this.entities = doctype.entities;
    if (doctype.attributes.size > 0) this.settleDepth = 0;
  }

  /** Tells the store what the DOCTYPE, or the lack of one, means for its values. */
  shareDoctype(): void {
    const { doctype, entities } = this;
    const { origin } = this.builder.store;
    origin.doctype = doctype;
    origin.entities = entities;
    origin.needsDoctype = entities.hasOwn || (doctype !== null && doctype.attributes.size > 0);
  }
}
