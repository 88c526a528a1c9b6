/** Makes and finds interned names. */
import { NameFinder } from './name-finder.js';
import {
  isQualifiedName,
  MALFORMED_PREFIX,
  Name,
  type Namespace,
  NO_NAMESPACE,
  type Prefix,
  XML_NAMESPACE,
  XML_URI,
  XMLNS_NAMESPACE,
  XMLNS_URI,
} from './names.js';
import { DEFAULT_PREFIX_ID, XML_PREFIX_ID } from './well-known-ids.js';

/** A node keeps its name's id in 24 bits. */
const MAX_NAMES = 0xff_0000;
/** What an entry is taken to weigh, in characters, beside its text. */
const ENTRY_WEIGHT = 100;
const CROWDED_WEIGHT = 1_000_000;

export class NameTable {
  /** When false, a colon is a character like any other. */
  readonly namespaceAware: boolean;
  readonly defaultPrefix: Prefix = { id: DEFAULT_PREFIX_ID, text: null, namespace: NO_NAMESPACE };
  /** Id 0 is the empty name, which nodes without a name have. */
  readonly byId: Name[] = [];
  /** No namespace has the id 0. */
  readonly namespacesById: Namespace[] = [NO_NAMESPACE, NO_NAMESPACE, XML_NAMESPACE, XMLNS_NAMESPACE];
  /** Counts start tags, for `Name.seenInTag`. */
  tagSerial = 0;

  private readonly byText = new Map<string, Name>();
  private readonly prefixes = new Map<string, Prefix>();
  private readonly namespaces = new Map<string, Namespace>();
  private weight = 0;
  private madeFinder: NameFinder | null = null;

  constructor(namespaceAware: boolean) {
    this.namespaceAware = namespaceAware;
    this.intern('');
    this.prefixes.set('xml', { id: XML_PREFIX_ID, text: 'xml', namespace: XML_NAMESPACE });
    this.namespaces.set('', NO_NAMESPACE).set(XML_URI, XML_NAMESPACE).set(XMLNS_URI, XMLNS_NAMESPACE);
  }

  /** For the TypeScript scanner. */
  get finder(): NameFinder {
    return (this.madeFinder ??= new NameFinder((text) => this.intern(text)));
  }

  get entryCount(): number {
    return this.byId.length + this.namespaces.size;
  }

  /** Whether the table holds so much that later work should start a new one. */
  get isCrowded(): boolean {
    return this.weight > CROWDED_WEIGHT || this.tagSerial > 2 ** 29;
  }

  hasRoomFor(nameCount: number): boolean {
    return this.byId.length + nameCount <= MAX_NAMES;
  }

  /** The name with this text and no namespace, if any node ever had it, whole or as its local part. */
  find(text: string): Name | undefined {
    return this.byText.get(text);
  }

  findNamespace(uri: string): Namespace | undefined {
    return this.namespaces.get(uri);
  }

  /** The name with this text and no namespace. The caller has checked that it is a Name. */
  intern(text: string): Name {
    let name = this.byText.get(text);
    if (name === undefined) {
      name = this.#create(text);
      this.byText.set(text, name);
    }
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
    let namespace = this.namespaces.get(uri);
    if (namespace === undefined) {
      namespace = { id: this.namespacesById.length, uri };
      this.namespacesById.push(namespace);
      this.namespaces.set(uri, namespace);
      this.weight += ENTRY_WEIGHT + uri.length;
    }
    return namespace;
  }

  prefix(text: string | null): Prefix {
    if (text === null) return this.defaultPrefix;
    let prefix = this.prefixes.get(text);
    if (prefix === undefined) {
      prefix = { id: XML_PREFIX_ID + this.prefixes.size, text, namespace: NO_NAMESPACE };
      this.prefixes.set(text, prefix);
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
    this.weight += ENTRY_WEIGHT + text.length;
    return name;
  }
}

/** A document has more names or nodes than its table can number. The parser makes it an XmlError with a place. */
export class CapacityError extends RangeError {}
