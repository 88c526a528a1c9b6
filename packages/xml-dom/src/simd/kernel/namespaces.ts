/**
 * Which prefix means which namespace during a run. The host is asked about a prefix that the run has not bound
 * itself, once. https://www.w3.org/TR/xml-names/#scoping
 */
import { NO_NAMESPACE_ID, XMLNS_NAMESPACE_ID, DEFAULT_PREFIX_ID } from '../../syntax/well-known-ids.js';
import { REFUSED } from '../contract.js';
import { leaveBound, namespaceAround, resolve } from './host.js';
import { ASKED_PREFIXES, BINDING_BYTES, BINDINGS, PREFIXES, WORD_BYTES } from './memory.js';
import { Entry, findNamespace } from './vocabulary.js';

const UNKNOWN = 0;
const NO_DEPTH = -1;

/** One `xmlns` attribute that is in force. */
@unmanaged
class Binding {
  declaration: Entry = changetype<Entry>(0);
  /** How many of the run's elements are open around the one that declares it. */
  depth: i32 = 0;
  namespace: i32 = 0;
  shadowed: i32 = 0;
}

let bindingsEnd = BINDINGS;
let askedEnd = ASKED_PREFIXES;
/** The depth of the last binding: an end tag compares this and is usually done. */
let innermostDepth = NO_DEPTH;

function namespaceOf(prefix: i32): i32 {
  return load<i32>(prefix * WORD_BYTES, PREFIXES);
}

function setNamespace(prefix: i32, namespace: i32): void {
  store<i32>(prefix * WORD_BYTES, namespace, PREFIXES);
}

/** Forgets what the last run knew. */
export function resetNamespaces(): void {
  endBindings(0);
  for (; askedEnd > ASKED_PREFIXES; askedEnd -= WORD_BYTES)
    setNamespace(load<i32>(askedEnd - WORD_BYTES), UNKNOWN);
}

/** Puts a declaration in force. Returns the id of the attribute's name, or REFUSED. */
export function bind(declaration: Entry, uriStart: i32, uriEnd: i32, depth: i32): i32 {
  const prefix = declaration.declaredPrefix;
  const namespace = findNamespace(uriStart, uriEnd);
  if (namespace === REFUSED || (namespace === NO_NAMESPACE_ID && prefix !== DEFAULT_PREFIX_ID))
    return REFUSED;
  const binding = changetype<Binding>(bindingsEnd);
  binding.declaration = declaration;
  binding.depth = innermostDepth = depth;
  binding.namespace = namespace;
  binding.shadowed = namespaceOf(prefix);
  bindingsEnd += BINDING_BYTES;
  setNamespace(prefix, namespace);
  if (declaration.asDeclaration === REFUSED)
    declaration.asDeclaration = resolve(declaration.id, XMLNS_NAMESPACE_ID);
  return declaration.asDeclaration;
}

/** Ends the bindings made at this depth or deeper. */
export function endBindings(depth: i32): void {
  while (innermostDepth >= depth) unbind();
}

function unbind(): void {
  bindingsEnd -= BINDING_BYTES;
  const binding = changetype<Binding>(bindingsEnd);
  setNamespace(binding.declaration.declaredPrefix, binding.shadowed);
  innermostDepth =
    bindingsEnd === BINDINGS ? NO_DEPTH : changetype<Binding>(bindingsEnd - BINDING_BYTES).depth;
}

/** Tells the host of the bindings that outlast the run. */
export function reportBindings(): void {
  for (let at = BINDINGS; at < bindingsEnd; at += BINDING_BYTES) {
    const binding = changetype<Binding>(at);
    leaveBound(binding.declaration.id, binding.namespace, binding.depth);
  }
}

/** The id of an element's or a prefixed attribute's name, in the namespace that its prefix now has; or REFUSED. */
export function resolveName(name: Entry): i32 {
  if (namespaceOf(name.prefix) !== name.namespace) resolveAfresh(name);
  return name.resolved;
}

function resolveAfresh(name: Entry): void {
  if (namespaceOf(name.prefix) === UNKNOWN) {
    setNamespace(name.prefix, namespaceAround(name.id));
    store<i32>(askedEnd, name.prefix);
    askedEnd += WORD_BYTES;
  }
  const namespace = namespaceOf(name.prefix);
  if (namespace === name.namespace) return;
  if (namespace !== NO_NAMESPACE_ID) name.resolved = resolve(name.id, namespace);
  else name.resolved = name.prefix === DEFAULT_PREFIX_ID ? name.id : REFUSED;
  name.namespace = namespace;
}
