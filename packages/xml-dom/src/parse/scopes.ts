/** Which prefix means which namespace. https://www.w3.org/TR/xml-names/#scoping */
import type { NameTable } from '../syntax/name-table.js';
import {
  bindingFault,
  MALFORMED_PREFIX,
  type Name,
  type Namespace,
  NO_NAMESPACE,
  type Prefix,
  XMLNS_NAMESPACE,
} from '../syntax/names.js';
import { ROW_LENGTH, START } from '../tree/columns.js';
import type { Store } from '../tree/store.js';
import type { Builder } from './builder.js';
import { malformedName } from './dtd-cursor.js';
import type { Entities } from './entities.js';
import { declarePrefix } from './remedies.js';
import type { Tape } from './tape.js';

/** One `xmlns` attribute that is in force. */
export interface Binding {
  /** How many elements are open around the one that declares it. */
  readonly depth: number;
  readonly prefix: Prefix;
  readonly namespace: Namespace;
  readonly shadowed: Namespace;
}

export class Scopes {
  /** Outermost first. */
  bindings: Binding[] = [];
  /** The depth of the last binding, or -1: an end tag compares this and is usually done. */
  innermostDepth = -1;

  /** Puts the declarations of the tag just scanned in force, and gives each of its attributes its namespace. */
  enter(tape: Tape, builder: Builder, entities: Entities, element: number, depth: number): void {
    const { store } = builder;
    const { names, rows } = store;
    const first = element + ROW_LENGTH;
    for (let attribute = first; attribute < store.size; attribute += ROW_LENGTH) {
      const prefix = store.name(attribute).declares;
      if (prefix === null) continue;
      const { value: uri } = builder.valueIn(tape, attribute, entities);
      const fault = bindingFault(prefix.text, uri);
      if (fault !== undefined) tape.fail('namespace', fault, rows[attribute + START]);
      this.bind(prefix, names.namespace(uri), depth);
    }

    const serial = ++names.tagSerial;
    let mayClash = false;
    for (let attribute = first; attribute < store.size; attribute += ROW_LENGTH) {
      const name = store.name(attribute).unresolved;
      if (name.declares !== null) {
        store.rename(attribute, names.resolve(name, XMLNS_NAMESPACE));
      } else if (name.involvesNamespace) {
        store.rename(attribute, resolveName(name, names, tape, rows[attribute + START]));
        mayClash ||= name.local.localSeenInTag === serial;
        name.local.localSeenInTag = serial;
      }
    }
    if (mayClash) refuseClashes(store, first, tape);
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
      this.bind(names.prefix(prefix.text), names.namespace(namespace.uri ?? ''), depth);
    }
  }

  bind(prefix: Prefix, namespace: Namespace, depth: number): void {
    this.bindings.push({ depth, prefix, namespace, shadowed: prefix.namespace });
    this.innermostDepth = depth;
    prefix.namespace = namespace;
  }
}

/** The name of an element or a prefixed attribute, in the namespace that its prefix now has. */
export function resolveName(name: Name, names: NameTable, tape: Tape, start: number): Name {
  const { prefix, resolved } = name;
  if (prefix.namespace === NO_NAMESPACE && prefix !== names.defaultPrefix) failUnbound(name, tape, start);
  return resolved.namespace === prefix.namespace ? resolved : names.resolve(name, prefix.namespace);
}

function failUnbound({ prefix, text }: Name, tape: Tape, start: number): never {
  if (prefix === MALFORMED_PREFIX) tape.fail('namespace', malformedName(text), start);
  if (prefix.text === 'xmlns') tape.fail('namespace', 'an element cannot have the prefix xmlns', start);
  tape.fail('namespace', `the prefix of ${text} is not declared`, start, {
    remedy: declarePrefix(prefix.text),
  });
}

/** https://www.w3.org/TR/xml-names/#uniqAttrs */
function refuseClashes(store: Store, first: number, tape: Tape): void {
  const seen = new Map<Namespace, Map<Name, Name>>();
  for (let attribute = first; attribute < store.size; attribute += ROW_LENGTH) {
    const name = store.name(attribute);
    if (name.declares !== null) continue;
    const byLocalName = seen.get(name.namespace) ?? new Map<Name, Name>();
    const earlier = byLocalName.get(name.local);
    if (earlier) {
      const reason = `${earlier.text} and ${name.text} are one attribute, as both prefixes mean ${name.namespace.uri}`;
      tape.fail('duplicate-attribute', reason, store.rows[attribute + START]);
    }
    seen.set(name.namespace, byLocalName.set(name.local, name));
  }
}
