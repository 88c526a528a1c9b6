/** Which prefix means which namespace. https://www.w3.org/TR/xml-names/#scoping */
import type { NameTable } from '../syntax/name-table.js';
import {
  MALFORMED_PREFIX,
  type Name,
  type Namespace,
  NO_NAMESPACE,
  type Prefix,
  XML_URI,
  XMLNS_NAMESPACE,
  XMLNS_URI,
} from '../syntax/names.js';
import { ROW_LENGTH, START } from '../tree/columns.js';
import type { Store } from '../tree/store.js';
import { malformedName } from './dtd-cursor.js';
import type { Input } from './input.js';
import type { Scanner } from './scanner.js';

/** One `xmlns` attribute that is in force. */
export interface Binding {
  /** How many elements are open around the one that declares it. */
  readonly depth: number;
  readonly prefix: Prefix;
  readonly namespace: Namespace;
  readonly shadowed: Namespace;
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

export class Scopes {
  /** Outermost first. */
  bindings: Binding[] = [];
  /** The depth of the last binding, or -1: an end tag compares this and is usually done. */
  innermostDepth = -1;

  /** Puts the declarations of the tag just scanned in force, and gives each of its attributes its namespace. */
  enter({ input, builder, entities, open }: Scanner, element: number): void {
    const { store } = builder;
    const { names, rows } = store;
    const first = element + ROW_LENGTH;
    for (let attribute = first; attribute < store.size; attribute += ROW_LENGTH) {
      const prefix = store.name(attribute).declares;
      if (prefix === null) continue;
      const { value: uri } = builder.valueIn(input, attribute, entities);
      const fault = bindingFault(prefix.text, uri);
      if (fault !== undefined) input.fail('namespace', fault, rows[attribute + START]);
      this.#bind(prefix, names.namespace(uri), open.depth);
    }

    const serial = ++names.tagSerial;
    let mayClash = false;
    for (let attribute = first; attribute < store.size; attribute += ROW_LENGTH) {
      const name = store.name(attribute).unresolved;
      if (name.declares !== null) {
        store.rename(attribute, names.resolve(name, XMLNS_NAMESPACE));
      } else if (name.involvesNamespace) {
        store.rename(attribute, resolveName(name, names, input, rows[attribute + START]));
        mayClash ||= name.local.localSeenInTag === serial;
        name.local.localSeenInTag = serial;
      }
    }
    if (mayClash) refuseClashes(store, first, input);
  }

  /** Ends the bindings made at this depth or deeper. */
  leave(depth: number): void {
    for (let last = this.bindings.at(-1); last && last.depth >= depth; last = this.bindings.at(-1)) {
      last.prefix.namespace = last.shadowed;
      this.bindings.pop();
    }
    this.innermostDepth = this.bindings.at(-1)?.depth ?? -1;
  }

  /** Makes the same bindings in another table. */
  moveTo(names: NameTable): void {
    const bindings = this.bindings;
    this.bindings = [];
    for (const { prefix, namespace, depth } of bindings) {
      this.#bind(names.prefix(prefix.text), names.namespace(namespace.uri ?? ''), depth);
    }
  }

  #bind(prefix: Prefix, namespace: Namespace, depth: number): void {
    this.bindings.push({ depth, prefix, namespace, shadowed: prefix.namespace });
    this.innermostDepth = depth;
    prefix.namespace = namespace;
  }
}

/** The name of an element or a prefixed attribute, in the namespace that its prefix now has. */
export function resolveName(name: Name, names: NameTable, input: Input, start: number): Name {
  const { prefix, resolved } = name;
  if (prefix.namespace === NO_NAMESPACE && prefix !== names.defaultPrefix) failUnbound(name, input, start);
  return resolved.namespace === prefix.namespace ? resolved : names.resolve(name, prefix.namespace);
}

function failUnbound({ prefix, text }: Name, input: Input, start: number): never {
  if (prefix === MALFORMED_PREFIX) input.fail('namespace', malformedName(text), start);
  if (prefix.text === 'xmlns') input.fail('namespace', 'an element cannot have the prefix xmlns', start);
  const reason = `the prefix of ${text} is not declared; add xmlns:${prefix.text}="URI", or pass \`namespaces: false\``;
  input.fail('namespace', reason, start);
}

/** https://www.w3.org/TR/xml-names/#uniqAttrs */
function refuseClashes(store: Store, first: number, input: Input): void {
  const seen = new Map<Namespace, Map<Name, Name>>();
  for (let attribute = first; attribute < store.size; attribute += ROW_LENGTH) {
    const name = store.name(attribute);
    if (name.declares !== null) continue;
    const byLocalName = seen.get(name.namespace) ?? new Map<Name, Name>();
    const earlier = byLocalName.get(name.local);
    if (earlier) {
      const reason = `${earlier.text} and ${name.text} are one attribute, as both prefixes mean ${name.namespace.uri}`;
      input.fail('duplicate-attribute', reason, store.rows[attribute + START]);
    }
    seen.set(name.namespace, byLocalName.set(name.local, name));
  }
}
