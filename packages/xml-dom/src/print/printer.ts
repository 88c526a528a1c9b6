/** Walks a tree and writes it, as written or laid out afresh. */
import { LINE_FEED } from '../syntax/ascii.js';
import { ATTRIBUTE, DECLARATION, DOCTYPE, DOCUMENT, ELEMENT, TEXT } from '../syntax/kinds.js';
import { BOM_LENGTH } from '../syntax/locate.js';
import { DOCUMENT_NODE, END, FIRST_CHILD, FROM_ENTITY, NEXT, NONE, PARENT, START } from '../tree/columns.js';
import { lineEndOf } from '../tree/line-ends.js';
import { childrenOf, firstChildOfKind } from '../tree/links.js';
import { CARRIED, ENTITIES_EXPANDED, marksOf, SHARES_LINE } from '../tree/marks.js';
import { type Bindings, bindingsInside, borrowedBindings, forEachDeclaration } from '../tree/namespaces.js';
import { holdsOnlyMarkup, preservesSpace, spaceBefore, xmlSpace } from '../tree/spacing.js';
import type { Store } from '../tree/store.js';
import { type Declarations, Markup } from './markup.js';
import { Output } from './output.js';

export interface Layout {
  /** One level of indentation; `''` to minify; `null` to keep the source's layout. */
  readonly indent: string | null;
  /** The XML declaration to write in place of the document's, or before a document without one. */
  readonly declaration: string | null;
  readonly respell: ((written: string) => string) | null;
  /** For a subtree that goes into other output: how many elements are open there, and what they declare. */
  readonly within?: { readonly depth: number; readonly bindings: Bindings };
}

/** Writes UTF-8, without a byte order mark. */
export function printTree(
  store: Store,
  top: number,
  layout: Layout,
  drain: (bytes: Uint8Array) => void,
): void {
  const output = new Output(store.source, layout.indent !== null, drain);
  new Printer(store, top, layout, output).print();
  output.finish();
}

class Printer {
  readonly #store: Store;
  readonly #top: number;
  readonly #layout: Layout;
  readonly #output: Output;
  readonly #markup: Markup;

  constructor(store: Store, top: number, layout: Layout, output: Output) {
    this.#store = store;
    this.#top = top;
    this.#layout = layout;
    this.#output = output;
    const isWhole = top === DOCUMENT_NODE;
    const hasDoctype = isWhole && firstChildOfKind(store, top, DOCTYPE) !== NONE;
    this.#markup = new Markup(store, output, {
      expandsEntities: store.origin.needsDoctype && !(isWhole && store.origin.keepsDoctype),
      writesDefaults: !hasDoctype && (store.origin.doctype?.attributes.size ?? 0) > 0,
      respell: layout.respell,
    });
  }

  print(): void {
    const kind = this.#store.kind(this.#top);
    if (kind === DOCUMENT) this.#document();
    else if (kind === ATTRIBUTE) this.#markup.attribute(this.#top, this.#layout.indent !== null);
    else this.#child(this.#top, kind === ELEMENT ? this.#declarations() : null);
  }

  /** A subtree needs the declarations of its ancestors, which are not printed, unless the output has them already. */
  #declarations(): Declarations | null {
    const store = this.#store;
    const around = this.#layout.within?.bindings;
    const outer = bindingsInside(store, store.rows[this.#top + PARENT]);
    const isInForce = (prefix: string | null, uri: string): boolean => uri === (around?.get(prefix) ?? '');
    const omitted: number[] = [];
    let declaresDefault = false;
    forEachDeclaration(store, this.#top, (prefix, attribute) => {
      declaresDefault ||= prefix === null;
      const isCarried = (marksOf(store, attribute) & CARRIED) !== 0;
      if (around && isCarried && isInForce(prefix, store.value(attribute))) omitted.push(attribute);
    });
    const mayBorrow = outer.size > 0 || (!declaresDefault && !isInForce(null, ''));
    const added: Bindings = mayBorrow ? borrowedBindings(store, this.#top, outer) : new Map();
    for (const [prefix, uri] of added) {
      if (isInForce(prefix, uri) || (uri === '' && prefix !== null)) added.delete(prefix);
    }
    return added.size > 0 || omitted.length > 0 ? { added, omitted } : null;
  }

  #document(): void {
    const store = this.#store;
    const output = this.#output;
    const markup = this.#markup;
    const { indent, declaration } = this.#layout;
    const children = childrenOf(store.rows, DOCUMENT_NODE);
    const hasDeclaration = children.length > 0 && store.kind(children[0]) === DECLARATION;
    if (declaration !== null && !hasDeclaration) output.text(declaration);
    let isFirst = declaration === null || hasDeclaration;
    let followsNewNode = !isFirst;

    for (const child of children) {
      const isWritten = markup.isWritten(child);
      const start = store.rows[child + START];
      const gapStart = isWritten ? spaceBefore(store.source, start) : start;
      // White space in front of everything is kept only if it was there.
      const keepsGap = gapStart < start && (!isFirst || (gapStart <= BOM_LENGTH && !hasDeclaration));
      const needsLine = !isWritten && (marksOf(store, child) & SHARES_LINE) === 0;
      if (indent === null && keepsGap) output.copy(gapStart, start);
      else if (!isFirst && (indent === null ? followsNewNode || needsLine : indent !== ''))
        output.text(indent === null ? lineEndOf(store) : '\n');

      if (declaration !== null && store.kind(child) === DECLARATION) output.text(declaration);
      else this.#child(child, null);
      isFirst = false;
      followsNewNode = needsLine;
    }
    const end = store.rows[DOCUMENT_NODE + END];
    if (indent === null && end > 0) output.copy(spaceBefore(store.source, end), end);
    else if (indent && !isFirst) output.byte(LINE_FEED);
  }

  #child(node: number, extra: Declarations | null): void {
    const store = this.#store;
    if (store.kind(node) !== ELEMENT) this.#markup.leaf(node);
    else if (this.#layout.indent === null || preservesSpace(store, node)) this.#asWritten(node, false, extra);
    else this.#laidOut(node, extra);
  }

  /** Puts each child of an element that holds only markup on a line of its own. */
  #laidOut(top: number, extra: Declarations | null): void {
    const store = this.#store;
    const markup = this.#markup;
    const rows = store.rows;
    let depth = this.#layout.within?.depth ?? 0;
    for (let node = top; ; node = rows[node + NEXT]) {
      while (
        store.kind(node) === ELEMENT &&
        holdsOnlyMarkup(store, node) &&
        xmlSpace(store, node) !== 'preserve'
      ) {
        if (node !== top) this.#startLine(depth);
        markup.startTag(node, true, node === top ? extra : null);
        node = rows[node + FIRST_CHILD];
        depth++;
      }
      const kind = store.kind(node);
      if (kind !== TEXT && node !== top) this.#startLine(depth);
      if (kind === ELEMENT) this.#asWritten(node, true, node === top ? extra : null);
      else if (kind !== TEXT) markup.leaf(node);

      while (node !== top && rows[node + NEXT] === NONE) {
        node = rows[node + PARENT];
        this.#startLine(--depth);
        markup.endTag(node, true);
      }
      if (node === top) return;
    }
  }

  #startLine(depth: number): void {
    const { indent } = this.#layout;
    if (indent) this.#output.startLine(indent, depth);
  }

  /** Copies from the source all that no edit has touched. `isTidy` and `extra` concern the tags of `top` alone. */
  #asWritten(top: number, isTidy: boolean, extra: Declarations | null): void {
    const store = this.#store;
    const markup = this.#markup;
    const rows = store.rows;
    const isIntact = extra === null && markup.trustsSource && markup.isUntouched(top);
    if (isIntact && (!isTidy || markup.hasTidyTags(top))) return markup.copy(top);
    if (!markup.startTag(top, isTidy, extra)) return;

    let parent = top;
    let node = rows[top + FIRST_CHILD];
    let followsText = false;
    // How far the source has been copied for the present run of nodes from entities.
    let referencesEnd = 0;
    for (;;) {
      if (node === NONE) {
        markup.endTag(parent, isTidy && parent === top);
        if (parent === top) return;
        node = rows[parent + NEXT];
        parent = rows[parent + PARENT];
        followsText = false;
        referencesEnd = 0;
        continue;
      }
      const kind = store.kind(node);
      if (store.hasFlag(node, FROM_ENTITY) && this.#keepsReferences(parent)) {
        markup.references(Math.max(rows[node + START], referencesEnd), rows[node + END]);
        referencesEnd = rows[node + END];
      } else if (kind === TEXT && followsText) {
        markup.joinedText(node);
      } else if (kind !== ELEMENT) {
        markup.leaf(node);
      } else if (markup.trustsSource && markup.isUntouched(node)) {
        markup.copy(node);
      } else if (markup.startTag(node, false, null)) {
        parent = node;
        node = rows[node + FIRST_CHILD];
        followsText = false;
        referencesEnd = 0;
        continue;
      }
      followsText = kind === TEXT;
      node = rows[node + NEXT];
    }
  }

  /** Whether the entity references in an element still stand for the children that they made. */
  #keepsReferences(element: number): boolean {
    const isIntact = (marksOf(this.#store, element) & ENTITIES_EXPANDED) === 0;
    return isIntact && this.#markup.trustsSource && this.#markup.isWritten(element);
  }
}
