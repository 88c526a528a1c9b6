import {
  DECLARES,
  HAS_DEFAULTS,
  HAS_DOCTYPE,
  HAS_EXTERNAL_SUBSET,
  HAS_PREFIX,
  IS_NO_TARGET,
  IS_SOUGHT,
  IS_STANDALONE,
  IS_TOKENIZED,
  PREFIX_COUNT,
  REFUSED,
} from '../simd/contract.js';
import type { Host } from '../simd/host.js';
import { isName } from '../syntax/characters.js';
import type { NameTable } from '../syntax/name-table.js';
import { bindingFault, MALFORMED_PREFIX, type Name, XML_URI, XMLNS_URI } from '../syntax/names.js';
import type { DoctypeRules } from '../tree/origin.js';
import type { ScanState } from './scan-state.js';

/** Answers the kernel's questions about names, and takes over what a run leaves open. */
export class KernelHost implements Host {
  /** Whether a stream wants to see elements of a name, whose prefix is not resolved. Set it before any run. */
  isSought: ((name: Name) => boolean) | null = null;

  /** What the last run left: see `Host.leaveRows`. */
  size = 0;
  parent = 0;
  link = 0;
  hasFound = false;

  private readonly state: ScanState;
  /** The table under which this scan has a vocabulary of its own, and the key of that. */
  private own: { readonly names: NameTable } | null = null;
  private tokenized: Set<string> | null = null;

  constructor(state: ScanState) {
    this.state = state;
  }

  /** Scans that share a name table share a vocabulary, unless one gives its names traits of its own. */
  get vocabularyKey(): object {
    const names = this.#names;
    if (this.isSought === null && !this.state.doctype?.attributes.size) return names;
    if (this.own?.names !== names) this.own = { names };
    return this.own;
  }

  internName(start: number, end: number): number {
    const text = this.state.document.slice(start, end);
    if (!isName(text)) return REFUSED;
    const { id, prefix, declares } = this.#names.intern(text);
    if (prefix === MALFORMED_PREFIX || Math.max(prefix.id, declares?.id ?? 0) >= PREFIX_COUNT) return REFUSED;
    // `xml` and `xmlns` cannot be bound to an ordinary URI, and the kernel knows no others.
    return declares !== null && bindingFault(declares.text, 'ordinary') !== undefined ? REFUSED : id;
  }

  internNamespace(start: number, end: number): number {
    const uri = this.state.document.slice(start, end);
    return uri === XML_URI || uri === XMLNS_URI ? REFUSED : this.#names.namespace(uri).id;
  }

  traitsOf(id: number): number {
    const name = this.#name(id);
    const { doctype } = this.state;
    const hasPrefix = name.prefix.text !== null;
    let traits = hasPrefix ? HAS_PREFIX | IS_NO_TARGET : 0;
    if (name.byteLength === 'xml'.length && name.text.toLowerCase() === 'xml') traits |= IS_NO_TARGET;
    if (name.declares !== null) traits |= DECLARES;
    if (this.isSought?.(name)) traits |= IS_SOUGHT;
    if (doctype === null) return traits;
    if (doctype.attributes.get(name.text)?.defaults.length) traits |= HAS_DEFAULTS;
    return (this.tokenized ??= tokenizedAttributes(doctype)).has(name.text) ? traits | IS_TOKENIZED : traits;
  }

  prefixOf(name: number): number {
    return this.#name(name).prefix.id;
  }

  localOf(name: number): number {
    return this.#name(name).local.id;
  }

  prefixDeclaredBy(name: number): number {
    return this.#name(name).declares?.id ?? 0;
  }

  namespaceAround(name: number): number {
    return this.#name(name).prefix.namespace.id;
  }

  resolve(name: number, namespace: number): number {
    const names = this.#names;
    return names.resolve(names.byId[name], names.namespacesById[namespace]).id;
  }

  leaveProlog(facts: number, rootStart: number): void {
    const state = this.state;
    const { entities } = state;
    state.rootOffset = rootStart;
    entities.isStandalone = (facts & IS_STANDALONE) !== 0;
    entities.mustBeDeclared = entities.isStandalone || (facts & HAS_EXTERNAL_SUBSET) === 0;
    if ((facts & HAS_DOCTYPE) !== 0) state.useDoctype({ entities, attributes: new Map() });
  }

  leaveBound(declaration: number, namespace: number, depth: number): void {
    const { scopes, open } = this.state;
    const { declares } = this.#name(declaration);
    if (declares !== null) scopes.bind(declares, this.#names.namespacesById[namespace], open.depth + depth);
  }

  leaveOpen(id: number, start: number): void {
    const { document, open } = this.state;
    const name = this.#name(id);
    name.learnSpelling(document.view, start + '<'.length);
    open.push(name, start);
  }

  leaveRows(size: number, parent: number, link: number, hasFound: number): void {
    this.size = size;
    this.parent = parent;
    this.link = link;
    this.hasFound = hasFound !== 0;
  }

  get #names(): NameTable {
    return this.state.builder.store.names;
  }

  #name(id: number): Name {
    return this.#names.byId[id];
  }
}

/** The attributes that have a type other than CDATA, on any element. */
function tokenizedAttributes({ attributes }: DoctypeRules): Set<string> {
  const names = new Set<string>();
  for (const { types } of attributes.values()) {
    for (const [name, type] of types) if (type !== 'CDATA') names.add(name);
  }
  return names;
}
