/** Interned names: equal names are one object, so the scanner and queries never compare strings. */
import { decodeUtf8, utf8Length } from '@x/buffer';
import { ENDS_NAME, isNameStartChar } from './characters.js';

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

  /** Whether, as an attribute's name, it has a prefix or is `xmlns`. */
  involvesNamespace = false;
  /** This name before its prefix was resolved. */
  unresolved: Name = this;

  readonly byteLength: number;
  /** The first and last four bytes of its UTF-8 as little-endian words, masked if it is shorter; and those between. */
  #head = 0;
  #tail = 0;
  #mask = 0;
  #middle: number[] | null = null;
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
    if (this.#mask !== 0) return;
    const { byteLength } = this;
    this.#mask = wordMask(byteLength);
    this.#head = view.getInt32(start, true) & this.#mask;
    this.#tail = view.getInt32(start + Math.max(byteLength - 4, 0), true) & this.#mask;
    for (let offset = 4; offset + 4 < byteLength; offset += 4)
      (this.#middle ??= []).push(view.getInt32(start + offset, true));
  }

  /** Whether these bytes start with the name. `view` must reach three bytes past where the name would end. */
  isAt(view: DataView, start: number): boolean {
    const difference =
      (view.getInt32(start, true) ^ this.#head) |
      (view.getInt32(start + Math.max(this.byteLength - 4, 0), true) ^ this.#tail);
    if ((difference & this.#mask) !== 0) return false;
    const middle = this.#middle;
    if (middle === null) return true;
    for (let index = 0; index < middle.length; index++) {
      if (view.getInt32(start + 4 + 4 * index, true) !== middle[index]) return false;
    }
    return true;
  }
}

/** Keeps the first `byteCount` bytes of a little-endian word. */
function wordMask(byteCount: number): number {
  return byteCount >= 4 ? -1 : (1 << (8 * byteCount)) - 1;
}

/** UTF-8 in memory that reaches at least four bytes past `end`. */
interface Scanned {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly end: number;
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
  /** See `guess`. The context is the id of the last name read. */
  readonly #guesses: Name[];
  #context = 0;
  #missedSlot = 0;
  #weight = 0;

  constructor(namespaceAware: boolean) {
    this.namespaceAware = namespaceAware;
    const empty = this.intern('');
    // oxlint-disable-next-line unicorn/no-new-array -- several times faster than Array.from
    this.#cache = new Array<Name>(1 << CACHE_BITS).fill(empty);
    this.#guesses = this.#cache.slice();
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

  /**
   * The name at `start`, if it is the one that followed the last name last time and began with the same four
   * bytes. Documents repeat themselves so much that this nearly always spares scanning and hashing it.
   */
  guess({ bytes, view, end }: Scanned, start: number): Name | null {
    const slot = Math.imul(view.getInt32(start, true) + this.#context, HASH_MULTIPLIER) >>> (32 - CACHE_BITS);
    const name = this.#guesses[slot];
    const after = start + name.byteLength;
    if (after > start && after < end && ENDS_NAME[bytes[after]] !== 0 && name.isAt(view, start)) {
      this.#context = name.id;
      return name;
    }
    this.#missedSlot = slot;
    return null;
  }

  /** Takes the right answer to a guess that failed. */
  learn(name: Name): Name {
    this.#guesses[this.#missedSlot] = name;
    this.#context = name.id;
    return name;
  }

  /** As `intern`, from UTF-8 bytes, and with no string made for a name met before. */
  internBytes({ bytes, view }: Scanned, start: number, end: number): Name {
    let hash = 0;
    for (let position = start; position < end; position += 4) {
      hash = Math.imul(hash ^ (view.getInt32(position, true) & wordMask(end - position)), HASH_MULTIPLIER);
    }
    const home = hash >>> (32 - CACHE_BITS);
    let slot = home;
    for (let probe = 0; probe < CACHE_PROBES; probe++) {
      slot = home ^ probe;
      const cached = this.#cache[slot];
      if (cached.byteLength === 0) break;
      if (cached.byteLength === end - start && cached.isAt(view, start)) return cached;
    }
    const name = this.intern(decodeUtf8(bytes, start, end));
    name.learnSpelling(view, start);
    this.#cache[slot] = name;
    return name;
  }

  /** `name`, which `intern` gave, in a namespace. */
  resolve(name: Name, namespace: Namespace): Name {
    if (name.resolved.namespace === namespace) return name.resolved;
    let variant = namespace === NO_NAMESPACE ? name : name.variants?.get(namespace);
    if (variant === undefined) {
      variant = this.#add(name.text, name.prefix, namespace, name.local);
      variant.declares = name.declares;
      variant.unresolved = name;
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

  #create(text: string): Name {
    const colon = this.namespaceAware ? text.indexOf(':') : -1;
    let name: Name;
    if (colon < 0) {
      name = this.#add(text, this.defaultPrefix, NO_NAMESPACE, null);
      if (this.namespaceAware && text === 'xmlns') name.declares = this.defaultPrefix;
    } else if (isQualifiedName(text)) {
      name = this.#add(
        text,
        this.prefix(text.slice(0, colon)),
        NO_NAMESPACE,
        this.intern(text.slice(colon + 1)),
      );
      if (name.prefix.text === 'xmlns') name.declares = this.prefix(name.local.text);
    } else {
      name = this.#add(text, MALFORMED_PREFIX, NO_NAMESPACE, null);
    }
    name.involvesNamespace = colon >= 0 || name.declares !== null;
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
