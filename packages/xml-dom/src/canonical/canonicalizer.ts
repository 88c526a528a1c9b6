/** Walks a tree and writes it in canonical form, copying from the source whatever is canonical there already. */
import { checkNamespaces } from '../print/check-namespaces.js';
import { GREATER_THAN, LESS_THAN, LINE_FEED, QUOTE, SLASH, SPACE } from '../syntax/ascii.js';
import {
  ATTRIBUTE,
  CDATA,
  COMMENT,
  DECLARATION,
  DOCTYPE,
  DOCUMENT,
  ELEMENT,
  PI,
  TEXT,
} from '../syntax/kinds.js';
import { type Name, XML_NAMESPACE } from '../syntax/names.js';
import {
  DEFAULTED,
  END,
  FIRST_CHILD,
  FROM_ENTITY,
  NEEDS_DECODING,
  NEXT,
  NONE,
  NOT_IN_SOURCE,
  OWNED,
  PARENT,
  START,
  VALUE,
} from '../tree/columns.js';
import { attributesOf, childrenOf, firstAttribute } from '../tree/links.js';
import { marksOf, TOUCHED } from '../tree/marks.js';
import { declarationName } from '../tree/namespaces.js';
import { describeKind } from '../tree/spelling.js';
import type { Store } from '../tree/store.js';
import { canonicalValue, knownValue, writeText } from './characters.js';
import { Declarations, type Listed } from './declarations.js';
import { compareAttributeNames } from './order.js';
import { Splicer } from './splicer.js';

/** Up to this many attributes, sorting by insertion beats `Array.prototype.sort`. */
const FEW_ATTRIBUTES = 12;

export function canonicalBytes(
  store: Store,
  top: number,
  listed: Listed,
  keepsComments: boolean,
): Uint8Array<ArrayBuffer> {
  const kind = store.kind(top);
  if (kind === ATTRIBUTE || kind === DOCTYPE || kind === DECLARATION)
    throw new TypeError(`${describeKind(kind)} has no canonical form of its own`);
  const writtenBytes = store.rows[top + END] - store.rows[top + START];
  const output = new Splicer(store.source, 1024 + Math.floor(1.25 * writtenBytes));
  const canonicalizer = new Canonicalizer(store, output, listed, keepsComments);
  if (kind === DOCUMENT) canonicalizer.document(top);
  else canonicalizer.subtree(top);
  return output.finish();
}

class Canonicalizer {
  readonly #store: Store;
  readonly #output: Splicer;
  readonly #declarations: Declarations;
  readonly #isExclusive: boolean;
  readonly #keepsComments: boolean;
  /** The attributes of the present element are the first of these. */
  readonly #attributes: number[] = [];

  constructor(store: Store, output: Splicer, listed: Listed, keepsComments: boolean) {
    this.#store = store;
    this.#output = output;
    this.#declarations = new Declarations(store, listed);
    this.#isExclusive = listed !== null;
    this.#keepsComments = keepsComments;
  }

  document(top: number): void {
    let isAfterRoot = false;
    for (const child of childrenOf(this.#store.rows, top)) {
      const kind = this.#store.kind(child);
      if (kind !== ELEMENT && kind !== PI && !(kind === COMMENT && this.#keepsComments)) continue;
      if (isAfterRoot) this.#output.byte(LINE_FEED);
      this.subtree(child);
      isAfterRoot ||= kind === ELEMENT;
      if (!isAfterRoot) this.#output.byte(LINE_FEED);
    }
  }

  subtree(top: number): void {
    const store = this.#store;
    const { rows } = store;
    for (let node = top; ;) {
      const kind = store.kind(node);
      if (kind === ELEMENT) {
        this.#startTag(node, node === top);
        if (rows[node + FIRST_CHILD] !== NONE) {
          node = rows[node + FIRST_CHILD];
          continue;
        }
        this.#endTag(node);
      } else if (kind === TEXT || kind === CDATA) {
        writeText(this.#output, store, node);
      } else if (kind === PI) {
        const data = store.value(node);
        this.#output.text(`<?${store.name(node).text}${data === '' ? '' : ' '}${data}?>`);
      } else if (this.#keepsComments) {
        this.#output.text(`<!--${store.value(node)}-->`);
      }
      while (node !== top && rows[node + NEXT] === NONE) this.#endTag((node = rows[node + PARENT]));
      if (node === top) return;
      node = rows[node + NEXT];
    }
  }

  /** Whether the node's range of the source is the node as it is now. */
  #isAsWritten(node: number): boolean {
    const store = this.#store;
    const isInSource =
      store.rows[node + START] !== NOT_IN_SOURCE && !store.hasFlag(node, FROM_ENTITY | DEFAULTED);
    return isInSource && (marksOf(store, node) & TOUCHED) === 0;
  }

  #startTag(element: number, isTop: boolean): void {
    const store = this.#store;
    const output = this.#output;
    const { rows } = store;
    const name = store.name(element);
    if (!store.names.namespaceAware) refuseUnreadNamespaces(store, element);
    if (this.#isAsWritten(element)) {
      output.copy(rows[element + START], rows[element + START] + 1 + name.byteLength);
    } else {
      checkNamespaces(store, element);
      output.text(`<${name.text}`);
    }

    const attributes = this.#attributes;
    let count = 0;
    let mayDeclare =
      isTop || (this.#isExclusive && !hasSameBinding(name, store.name(rows[element + PARENT])));
    for (
      let attribute = firstAttribute(store, element);
      attribute !== NONE;
      attribute = rows[attribute + NEXT]
    ) {
      const { declares, prefix } = store.name(attribute);
      if (declares === null) attributes[count++] = attribute;
      mayDeclare ||= declares !== null || (this.#isExclusive && prefix.text !== null);
    }
    if (mayDeclare) this.#declare(element, isTop);
    if (isTop && !this.#isExclusive)
      for (const inherited of inheritedAttributes(store, element)) attributes[count++] = inherited;
    if (count > 1) this.#sortAttributes(count);
    for (let index = 0; index < count; index++) this.#attribute(attributes[index]);
    output.byte(GREATER_THAN);
  }

  #declare(element: number, isTop: boolean): void {
    for (const [prefix, uri] of this.#declarations.enter(element, isTop))
      this.#output.text(` ${declarationName(prefix)}="${canonicalValue(uri)}"`);
  }

  #sortAttributes(count: number): void {
    const store = this.#store;
    const attributes = this.#attributes;
    if (count > FEW_ATTRIBUTES) {
      attributes.length = count;
      attributes.sort((first, second) => compareAttributeNames(store.name(first), store.name(second)));
      return;
    }
    for (let sorted = 1; sorted < count; sorted++) {
      const attribute = attributes[sorted];
      const name = store.name(attribute);
      let index = sorted;
      for (; index > 0 && compareAttributeNames(store.name(attributes[index - 1]), name) > 0; index--)
        attributes[index] = attributes[index - 1];
      attributes[index] = attribute;
    }
  }

  #attribute(attribute: number): void {
    const store = this.#store;
    const { rows } = store;
    const name = store.name(attribute);
    const start = rows[attribute + START];
    const end = rows[attribute + END];
    const isCanonical =
      !store.hasFlag(attribute, NEEDS_DECODING | OWNED) &&
      this.#isAsWritten(attribute) &&
      rows[attribute + VALUE] === start + name.byteLength + '="'.length &&
      store.source.bytes[end - 1] === QUOTE;
    if (!isCanonical)
      return this.#output.text(` ${name.text}="${canonicalValue(knownValue(store, attribute))}"`);
    if (store.source.bytes[start - 1] === SPACE) return this.#output.copy(start - 1, end);
    this.#output.byte(SPACE);
    this.#output.copy(start, end);
  }

  #endTag(element: number): void {
    const store = this.#store;
    const output = this.#output;
    const { rows } = store;
    const { bytes } = store.source;
    const name = store.name(element);
    if (this.#declarations.innermost === element) this.#declarations.leave(element);
    if (!this.#isAsWritten(element)) return output.text(`</${name.text}>`);
    const end = rows[element + END];
    const start = end - name.byteLength - '</>'.length;
    if (bytes[start] === LESS_THAN && bytes[start + 1] === SLASH && bytes[end - 2] !== SLASH)
      return output.copy(start, end);
    output.byte(LESS_THAN);
    output.byte(SLASH);
    output.copy(rows[element + START] + 1, rows[element + START] + 1 + name.byteLength);
    output.byte(GREATER_THAN);
  }
}

function hasSameBinding(first: Name, second: Name): boolean {
  return first.prefix === second.prefix && first.namespace === second.namespace;
}

/** The `xml:…` attributes of ancestors that apply to an element. https://www.w3.org/TR/xml-c14n/#DocSubsets */
function inheritedAttributes(store: Store, element: number): number[] {
  const { rows } = store;
  const nearest = new Map<string, number>();
  for (let node = element; node !== NONE; node = rows[node + PARENT]) {
    for (const attribute of attributesOf(store, node)) {
      const { namespace, text } = store.name(attribute);
      if (namespace === XML_NAMESPACE && !nearest.has(text)) nearest.set(text, attribute);
    }
  }
  return [...nearest.values()].filter((attribute) => rows[attribute + PARENT] !== element);
}

/** For a tree that was read with `namespaces: false`. */
function refuseUnreadNamespaces(store: Store, element: number): void {
  for (const node of [element, ...attributesOf(store, element)]) {
    const { text } = store.name(node);
    if (text === 'xmlns' || text.includes(':'))
      throw new RangeError(
        `${text} has no canonical form in a document that was read with namespaces: false`,
      );
  }
}
