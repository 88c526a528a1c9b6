/** Gives the names of a start tag their namespaces. https://www.w3.org/TR/xml-names/#ns-using */
import type { NameTable } from '../syntax/name-table.js';
import {
  bindingFault,
  MALFORMED_PREFIX,
  type Name,
  type Namespace,
  NO_NAMESPACE,
  XMLNS_NAMESPACE,
} from '../syntax/names.js';
import { DEFAULTED, ROW_LENGTH, START } from '../tree/columns.js';
import type { Builder } from './builder.js';
import { refuseMalformedName } from './dtd-cursor.js';
import { declarePrefix } from './remedies.js';
import { valueIn } from './row-values.js';
import type { ScanState } from './scan-state.js';
import type { Tape } from './tape.js';

/** Puts the declarations of the tag just scanned in force. */
export function bindDeclarations(state: ScanState, element: number): void {
  const { tape, builder, scopes, open } = state;
  const { store } = builder;
  const { names, rows } = store;
  for (let attribute = element + ROW_LENGTH; attribute < store.size; attribute += ROW_LENGTH) {
    const prefix = store.name(attribute).declares;
    if (prefix === null) continue;
    const { value: uri } = valueIn(state, tape, attribute);
    const fault = bindingFault(prefix.text, uri);
    if (fault !== undefined) tape.fail('namespace', fault, rows[attribute + START]);
    scopes.bind(prefix, names.namespace(uri), open.depth);
  }
}

/** Gives each attribute of the tag just scanned its namespace. */
export function resolveAttributes(tape: Tape, builder: Builder, element: number): void {
  const { store } = builder;
  const { names, rows } = store;
  const serial = ++names.tagSerial;
  let mayClash = false;
  for (let attribute = element + ROW_LENGTH; attribute < store.size; attribute += ROW_LENGTH) {
    const name = store.name(attribute).unresolved;
    if (name.declares !== null) {
      store.rename(attribute, names.resolve(name, XMLNS_NAMESPACE));
    } else if (name.involvesNamespace) {
      store.rename(attribute, resolveName(name, names, tape, rows[attribute + START]));
      mayClash ||= name.local.localSeenInTag === serial;
      name.local.localSeenInTag = serial;
    }
  }
  if (mayClash) refuseClashes(builder, element, tape);
}

/** Whether a name has a prefix that means nothing where the scanner now is. */
export function isUnbound({ prefix }: Name, names: NameTable): boolean {
  return prefix.namespace === NO_NAMESPACE && prefix !== names.defaultPrefix;
}

/** The name of an element or a prefixed attribute, in the namespace that its prefix now has. */
export function resolveName(name: Name, names: NameTable, tape: Tape, start: number): Name {
  if (isUnbound(name, names)) failUnbound(name, tape, start);
  return resolveBound(name, names);
}

/** The same, for a name that is known not to be unbound. */
export function resolveBound(name: Name, names: NameTable): Name {
  const { prefix, resolved } = name;
  return resolved.namespace === prefix.namespace ? resolved : names.resolve(name, prefix.namespace);
}

export function failUnbound({ prefix, text }: Name, tape: Tape, start: number): never {
  if (prefix === MALFORMED_PREFIX) refuseMalformedName(tape, text, start);
  if (prefix.text === 'xmlns') tape.fail('namespace', 'an element cannot have the prefix xmlns', start);
  tape.fail('namespace', `the prefix of ${text} is not declared`, start, {
    remedy: declarePrefix(prefix.text),
    tolerance: 'undeclared-prefix',
  });
}

/** https://www.w3.org/TR/xml-names/#uniqAttrs */
function refuseClashes(builder: Builder, element: number, tape: Tape): void {
  const { store } = builder;
  const seen = new Map<Namespace, Map<Name, Name>>();
  builder.keepAttributes(element, (attribute) => {
    const name = store.name(attribute);
    if (name.declares !== null) return true;
    const byLocalName = seen.get(name.namespace) ?? new Map<Name, Name>();
    const earlier = byLocalName.get(name.local);
    if (earlier === undefined) {
      seen.set(name.namespace, byLocalName.set(name.local, name));
      return true;
    }
    const reason = `${earlier.text} and ${name.text} are one attribute, as both prefixes mean ${name.namespace.uri}`;
    const start = store.rows[attribute + START];
    // The DTD would supply it again to whoever reads the printed document.
    if (store.hasFlag(attribute, DEFAULTED)) tape.fail('duplicate-attribute', reason, start);
    dropRepeated(tape, reason, start);
    return false;
  });
}

/** Fails, or warns that the attribute at `start` is left out. */
export function dropRepeated(tape: Tape, reason: string, start: number): void {
  const tolerance = 'repeated-attribute';
  if (!tape.allows(tolerance)) tape.fail('duplicate-attribute', reason, start, { tolerance });
  tape.repairs?.note(tolerance, `${reason}; the first value is kept`, start);
}
