/** Interned names: equal names are one object, so the scanner and queries never compare strings. */
import { utf8Length } from '@x/buffer';
import { isNameStartChar } from './characters.js';
import { NO_NAMESPACE_ID, XML_NAMESPACE_ID, XMLNS_NAMESPACE_ID } from './well-known-ids.js';

export const XML_URI = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_URI = 'http://www.w3.org/2000/xmlns/';

/** Within one table, a URI has one such object. */
export interface Namespace {
  readonly id: number;
  readonly uri: string | null;
}

export const NO_NAMESPACE: Namespace = { id: NO_NAMESPACE_ID, uri: null };
export const XML_NAMESPACE: Namespace = { id: XML_NAMESPACE_ID, uri: XML_URI };
export const XMLNS_NAMESPACE: Namespace = { id: XMLNS_NAMESPACE_ID, uri: XMLNS_URI };

export interface Prefix {
  readonly id: number;
  /** `null` stands for the default namespace. */
  readonly text: string | null;
  /** What the prefix means where the scanner now is. Meaningless outside a scan. */
  namespace: Namespace;
}

/** The prefix of a name such as `a:b:c`. Nothing binds it, so resolving the name fails. */
export const MALFORMED_PREFIX: Prefix = { id: -1, text: '', namespace: NO_NAMESPACE };

/** A name as written, in one namespace. */
export class Name {
  readonly id: number;
  readonly text: string;
  readonly prefix: Prefix;
  readonly namespace: Namespace;
  /** The local part, as a name with no prefix and no namespace. */
  readonly local: Name;
  /** For `xmlns` and `xmlns:p`, the prefix that such an attribute declares. */
  declares: Prefix | null = null;

  /** Whether, as an attribute's name, it has a prefix or is `xmlns`. */
  involvesNamespace = false;
  /** This name before its prefix was resolved. */
  unresolved: Name = this;

  readonly byteLength: number;
  /** The first and last four bytes of its UTF-8 as little-endian words, masked if it is shorter; and those between. */
  private head = 0;
  private tail = 0;
  private mask = 0;
  private middle: number[] | null = null;
  /** The last start tag that had this name as an attribute, and as the local part of a prefixed one. */
  seenInTag = 0;
  localSeenInTag = 0;
  /** This name in the namespace that it last resolved to, and in all such. */
  resolved: Name = this;
  variants: Map<Namespace, Name> | null = null;

  constructor(id: number, text: string, prefix: Prefix, namespace: Namespace, local: Name | null) {
    this.id = id;
    this.text = text;
    this.prefix = prefix;
    this.namespace = namespace;
    this.local = local ?? this;
    this.byteLength = utf8Length(text);
  }

  /** Prepares `isAt`, from a place where the name stands. */
  learnSpelling(view: DataView, start: number): void {
    if (this.mask !== 0) return;
    const { byteLength } = this;
    this.mask = wordMask(byteLength);
    this.head = view.getInt32(start, true) & this.mask;
    this.tail = view.getInt32(start + Math.max(byteLength - 4, 0), true) & this.mask;
    for (let offset = 4; offset + 4 < byteLength; offset += 4)
      (this.middle ??= []).push(view.getInt32(start + offset, true));
  }

  /** Whether these bytes start with the name. `view` must reach three bytes past where the name would end. */
  isAt(view: DataView, start: number): boolean {
    const difference =
      (view.getInt32(start, true) ^ this.head) |
      (view.getInt32(start + Math.max(this.byteLength - 4, 0), true) ^ this.tail);
    if ((difference & this.mask) !== 0) return false;
    const middle = this.middle;
    if (middle === null) return true;
    for (let index = 0; index < middle.length; index++) {
      if (view.getInt32(start + 4 + 4 * index, true) !== middle[index]) return false;
    }
    return true;
  }
}

/** Keeps the first `byteCount` bytes of a little-endian word. */
export function wordMask(byteCount: number): number {
  return byteCount >= 4 ? -1 : (1 << (8 * byteCount)) - 1;
}

/** Whether a Name matches the QName production. https://www.w3.org/TR/xml-names/#NT-QName */
export function isQualifiedName(name: string): boolean {
  const colon = name.indexOf(':');
  if (colon < 0) return true;
  return colon > 0 && colon === name.lastIndexOf(':') && isNameStartChar(name.codePointAt(colon + 1) ?? 0);
}

/** Why a prefix (`null` for the default) may not be bound to a URI, if it may not. */
export function bindingFault(prefix: string | null, uri: string): string | undefined {
  if (prefix === 'xmlns') return 'the prefix xmlns cannot be declared';
  if (uri === XMLNS_URI) return `the namespace ${XMLNS_URI} cannot be declared`;
  if ((prefix === 'xml') !== (uri === XML_URI))
    return `the prefix xml and ${XML_URI} go only with each other`;
  if (prefix !== null && uri === '') return `xmlns:${prefix} cannot be empty`;
  return undefined;
}
