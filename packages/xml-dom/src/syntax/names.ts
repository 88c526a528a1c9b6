/** Interned names: equal names are one object, so the scanner and queries never compare strings. */
import { decodeUtf8, utf8Length } from '@x/buffer';
import { isNameStartChar } from './characters.js';

export const XML_URI = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_URI = 'http://www.w3.org/2000/xmlns/';

/** A node keeps its name's id in 24 bits. */
const MAX_NAMES = 0xff_0000;

/** Within one table, a URI has one such object. */
export interface Namespace {
  readonly uri: string | null;
}

export const NO_NAMESPACE: Namespace = { uri: null };
export const XML_NAMESPACE: Namespace = { uri: XML_URI };
export const XMLNS_NAMESPACE: Namespace = { uri: XMLNS_URI };

export interface Prefix {
  /** `null` stands for the default namespace. */
  readonly text: string | null;
  /** What the prefix means where the scanner now is. Meaningless outside a scan. */
  namespace: Namespace;
}

/** The prefix of a name such as `a:b:c`. Nothing binds it, so resolving the name fails. */
export const MALFORMED_PREFIX: Prefix = { text: '', namespace: NO_NAMESPACE };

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

  readonly byteLength: number;
  /** The UTF-8 bytes, four to a little-endian word and padded with zeros; set when a scanner meets the name. */
  words: number[] = NO_WORDS;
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

  /** Whether these bytes start with the name. `view` must reach three bytes past where the name would end. */
  isAt(view: DataView, start: number): boolean {
    const words = this.words;
    const last = words.length - 1;
    for (let index = 0; index < last; index++) {
      if (view.getInt32(start + 4 * index, true) !== words[index]) return false;
    }
    return lastWord(view, start + 4 * last, this.byteLength) === words[last];
  }
}

const NO_WORDS: number[] = [];

/** The word at `position`, without the bytes that lie past a name of `byteLength` bytes. */
function lastWord(view: DataView, position: number, byteLength: number): number {
  return view.getInt32(position, true) & (-1 >>> (-byteLength << 3));
}

/** Whether a Name matches the QName production. https://www.w3.org/TR/xml-names/#NT-QName */
export function isQualifiedName(name: string): boolean {
  const colon = name.indexOf(':');
  if (colon < 0) return true;
  return colon > 0 && colon === name.lastIndexOf(':') && isNameStartChar(name.codePointAt(colon + 1) ?? 0);
}

const CACHE_BITS = 11;
const CACHE_PROBES = 4;
const HASH_MULTIPLIER = 0x9e3779b1 | 0;
/** What an entry is taken to weigh, in characters, beside its text. */
const ENTRY_WEIGHT = 100;
const CROWDED_WEIGHT = 1_000_000;

export class NameTable {
  /** When false, a colon is a character like any other. */
  readonly namespaceAware: boolean;
  readonly defaultPrefix: Prefix = { text: null, namespace: NO_NAMESPACE };
  /** Id 0 is the empty name, which nodes without a name have. */
  readonly byId: Name[] = [];
  /** Counts start tags, for `Name.seenInTag`. */
  tagSerial = 0;

  readonly #byText = new Map<string, Name>();
  readonly #prefixes = new Map<string, Prefix>();
  readonly #namespaces = new Map<string, Namespace>();
  /** Finds a name from its bytes. Only a cache before `#byText`, so colliding names cost a constant. */
  readonly #cache: Name[];
  #weight = 0;

  constructor(namespaceAware: boolean) {
    this.namespaceAware = namespaceAware;
    const empty = this.intern('');
    // oxlint-disable-next-line unicorn/no-new-array -- several times faster than Array.from
    this.#cache = new Array<Name>(1 << CACHE_BITS).fill(empty);
    this.#prefixes.set('xml', { text: 'xml', namespace: XML_NAMESPACE });
    this.#namespaces.set('', NO_NAMESPACE).set(XML_URI, XML_NAMESPACE).set(XMLNS_URI, XMLNS_NAMESPACE);
  }

  get entryCount(): number {
    return this.byId.length + this.#namespaces.size;
  }

  /** Whether the table holds so much that later work should start a new one. */
  get isCrowded(): boolean {
    return this.#weight > CROWDED_WEIGHT || this.tagSerial > 2 ** 29;
  }

  /** The name with this text and no namespace, if any node ever had it, whole or as its local part. */
  find(text: string): Name | undefined {
    return this.#byText.get(text);
  }

  findNamespace(uri: string): Namespace | undefined {
    return this.#namespaces.get(uri);
  }

  /** The name with this text and no namespace. The caller has checked that it is a Name. */
  intern(text: string): Name {
    let name = this.#byText.get(text);
    if (name === undefined) {
      name = this.#create(text);
      this.#byText.set(text, name);
    }
    return name;
  }

  /** As `intern`, from UTF-8 bytes, and with no string made for a name met before. */
  internBytes(bytes: Uint8Array, view: DataView, start: number, end: number): Name {
    const byteLength = end - start;
    let hash = 0;
    let position = start;
    for (; position + 4 < end; position += 4) {
      hash = Math.imul(hash ^ view.getInt32(position, true), HASH_MULTIPLIER);
    }
    hash = Math.imul(hash ^ lastWord(view, position, byteLength), HASH_MULTIPLIER);
    const slot = hash >>> (32 - CACHE_BITS);
    const name = this.#cache[slot];
    if (name.byteLength === byteLength && name.isAt(view, start)) return name;
    return this.#probe(slot, bytes, view, start, end);
  }

  /** `name`, which `intern` gave, in a namespace. */
  resolve(name: Name, namespace: Namespace): Name {
    if (name.resolved.namespace === namespace) return name.resolved;
    let variant = namespace === NO_NAMESPACE ? name : name.variants?.get(namespace);
    if (variant === undefined) {
      variant = this.#add(name.text, name.prefix, namespace, name.local);
      variant.declares = name.declares;
      (name.variants ??= new Map()).set(namespace, variant);
    }
    name.resolved = variant;
    return variant;
  }

  /** The empty URI is no namespace. */
  namespace(uri: string): Namespace {
    let namespace = this.#namespaces.get(uri);
    if (namespace === undefined) {
      namespace = { uri };
      this.#namespaces.set(uri, namespace);
      this.#weight += ENTRY_WEIGHT + uri.length;
    }
    return namespace;
  }

  prefix(text: string | null): Prefix {
    if (text === null) return this.defaultPrefix;
    let prefix = this.#prefixes.get(text);
    if (prefix === undefined) {
      prefix = { text, namespace: NO_NAMESPACE };
      this.#prefixes.set(text, prefix);
    }
    return prefix;
  }

  #probe(home: number, bytes: Uint8Array, view: DataView, start: number, end: number): Name {
    const byteLength = end - start;
    let slot = home;
    for (let probe = 0; probe < CACHE_PROBES; probe++) {
      slot = home ^ probe;
      const cached = this.#cache[slot];
      if (cached.byteLength === 0) break;
      if (cached.byteLength === byteLength && cached.isAt(view, start)) return cached;
    }
    const name = this.intern(decodeUtf8(bytes, start, end));
    if (name.words === NO_WORDS) {
      name.words = [];
      let position = start;
      for (; position + 4 < end; position += 4) name.words.push(view.getInt32(position, true));
      name.words.push(lastWord(view, position, byteLength));
    }
    this.#cache[slot] = name;
    return name;
  }

  #create(text: string): Name {
    const colon = this.namespaceAware ? text.indexOf(':') : -1;
    if (colon < 0) {
      const name = this.#add(text, this.defaultPrefix, NO_NAMESPACE, null);
      if (this.namespaceAware && text === 'xmlns') name.declares = this.defaultPrefix;
      return name;
    }
    if (!isQualifiedName(text)) return this.#add(text, MALFORMED_PREFIX, NO_NAMESPACE, null);
    const prefix = this.prefix(text.slice(0, colon));
    const name = this.#add(text, prefix, NO_NAMESPACE, this.intern(text.slice(colon + 1)));
    if (prefix.text === 'xmlns') name.declares = this.prefix(name.local.text);
    return name;
  }

  #add(text: string, prefix: Prefix, namespace: Namespace, local: Name | null): Name {
    if (this.byId.length === MAX_NAMES)
      throw new CapacityError(`a document can hold at most ${MAX_NAMES} different names`);
    const name = new Name(this.byId.length, text, prefix, namespace, local);
    this.byId.push(name);
    this.#weight += ENTRY_WEIGHT + text.length;
    return name;
  }
}

/** A document has more names or nodes than its table can number. The parser makes it an XmlError with a place. */
export class CapacityError extends RangeError {}

const sharedTables = new Map<boolean, NameTable>();

/** The table that documents share, so that a small document finds its names already made. */
export function sharedNameTable(namespaceAware: boolean): NameTable {
  let table = sharedTables.get(namespaceAware);
  if (table === undefined || table.isCrowded) {
    table = new NameTable(namespaceAware);
    sharedTables.set(namespaceAware, table);
  }
  return table;
}

/** Stops sharing a table that has grown large, so that it is freed with the documents that use it. */
export function retireIfCrowded(table: NameTable): void {
  if (table.isCrowded && sharedTables.get(table.namespaceAware) === table) {
    sharedTables.delete(table.namespaceAware);
  }
}
