/** Checks names and values that come from a program, so that what is printed parses back to them. */
import { APOSTROPHE } from '../syntax/ascii.js';
import { isName } from '../syntax/characters.js';
import { checkCharacters, escapeAttribute, escapeText } from '../syntax/escape.js';
import { ATTRIBUTE, CDATA, COMMENT, ELEMENT, NODE_TYPES, PI, TEXT } from '../syntax/kinds.js';
import { bindingFault, isQualifiedName, type Name } from '../syntax/names.js';
import { DEFAULTED, END, FROM_ENTITY, NOT_IN_SOURCE } from './columns.js';
import { withLineEnds } from './line-ends.js';
import { APOSTROPHES, marksOf } from './marks.js';
import type { OwnedValue, Store } from './store.js';

/** The name for an element, attribute or processing instruction, in no namespace yet. */
export function checkedName(store: Store, kind: number, text: string): Name {
  checkName(kind, text, store.names.namespaceAware);
  return store.names.intern(text);
}

/** Throws unless an element, attribute or processing instruction can have this name. */
export function checkName(kind: number, text: string, isNamespaceAware: boolean): void {
  if (typeof text !== 'string') throw new TypeError(`a name must be a string; got ${typeof text}`);
  const refuse = (why: string): never => {
    throw new RangeError(`${JSON.stringify(text)} ${why}`);
  };
  if (!isName(text)) refuse('is not an XML name');
  if (kind === PI && text.toLowerCase() === 'xml')
    refuse('is a reserved target; header() or the declaration option writes the declaration');
  if (!isNamespaceAware) return;
  if (kind === PI && text.includes(':')) refuse('cannot be a target, as it holds a colon');
  if (!isQualifiedName(text)) refuse('is neither a plain name nor prefix:name');
  if (kind === ELEMENT && text.startsWith('xmlns:'))
    refuse('cannot name an element: xmlns is a reserved prefix');
}

/** The quote that an attribute is written with. */
export function quoteOf(store: Store, attribute: number): '"' | "'" {
  const end = store.rows[attribute + END];
  if (end === NOT_IN_SOURCE) return (marksOf(store, attribute) & APOSTROPHES) === 0 ? '"' : "'";
  return !store.hasFlag(attribute, DEFAULTED | FROM_ENTITY) && store.source.bytes[end - 1] === APOSTROPHE
    ? "'"
    : '"';
}

/** Throws if an attribute of this name would be a namespace declaration that is not allowed. */
export function checkDeclaration({ declares }: Name, uri: string): void {
  const fault = declares && bindingFault(declares.text, uri);
  if (fault) throw new RangeError(fault);
}

/** A value with its spelling in a node of this kind. */
export function spelled(kind: number, value: string, quote: '"' | "'" = '"'): OwnedValue {
  if (kind === TEXT) return { value, rawValue: escapeText(value) };
  if (kind === ATTRIBUTE) return { value, rawValue: escapeAttribute(value, quote) };
  const role = kind === CDATA ? 'CDATA' : kind === COMMENT ? 'a comment' : 'a processing instruction';
  checkCharacters(value, role);
  // What a section cannot hold goes between two sections.
  if (kind === CDATA)
    return {
      value,
      rawValue: value.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', ']]>&#13;<![CDATA['),
    };

  if (value.includes('\r')) throw new RangeError(`${role} cannot hold a carriage return; use \\n`);
  if (kind === COMMENT && /--|-$/.test(value))
    throw new RangeError(`${role} cannot hold '--' or end with '-'`);
  if (kind === PI && /\?>|^[ \t\n]/.test(value))
    throw new RangeError(`${role} cannot hold '?>' or start with white space`);
  return { value, rawValue: value };
}

/** As `spelled`, with the line ends of a document. */
export function spelledFor(store: Store, kind: number, value: string, quote: '"' | "'" = '"'): OwnedValue {
  return { value, rawValue: withLineEnds(store, spelled(kind, value, quote).rawValue) };
}

/** `an element`, `a text node`, for messages. */
export function describeKind(kind: number): string {
  return kind === ELEMENT || kind === ATTRIBUTE ? `an ${NODE_TYPES[kind]}` : `a ${NODE_TYPES[kind]} node`;
}
