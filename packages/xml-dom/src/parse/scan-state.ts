import type { Store } from '../tree/store.js';
import { Builder } from './builder.js';
import type { Doctype } from './dtd.js';
import { Entities } from './entities.js';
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
