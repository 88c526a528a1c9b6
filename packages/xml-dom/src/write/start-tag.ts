/** Checks and writes the start tags of an XmlWriter. */
import { isIterable, isObject, wrongType } from '@x/internal';
import { EQUALS, LESS_THAN, QUOTE, SPACE } from '../syntax/ascii.js';
import { escapeAttribute } from '../syntax/escape.js';
import { ATTRIBUTE, ELEMENT } from '../syntax/kinds.js';
import { bindingFault, XML_URI } from '../syntax/names.js';
import { scalarText, type XmlScalar } from '../syntax/scalar.js';
import type { Bindings } from '../tree/namespaces.js';
import { checkName } from '../tree/spelling.js';
import { type Batch, IN_VALUE } from './batch.js';

/** Attributes by name, in the order to write them. One that is `undefined` or `null` is left out. */
export type XmlAttributes = Readonly<Record<string, XmlScalar | null | undefined>>;

/** What a start tag means for the content of its element. */
export interface StartTag {
  /** The declarations in force inside the element. */
  bindings: Bindings;
  /** The value of its `xml:space`. */
  space: string | undefined;
}

/** Writes the tag without its closing `>`. If it throws, the caller must take back what has been written. */
export function writeStartTag(
  batch: Batch,
  name: string,
  attributes: XmlAttributes | undefined,
  outer: Bindings,
): StartTag {
  batch.byte(LESS_THAN);
  const isPlain = batch.tryName(name);
  if (!isPlain) {
    checkName(ELEMENT, name, true);
    batch.markup(name);
  }
  const tag: StartTag = { bindings: outer, space: undefined };
  if (attributes !== undefined) writeAttributes(batch, tag, attributes);
  if (!isPlain && name.includes(':')) namespaceOf(name, tag.bindings);
  return tag;
}

function writeAttributes(batch: Batch, tag: StartTag, attributes: XmlAttributes): void {
  if (!isObject(attributes) || isIterable(attributes))
    throw wrongType('attributes', 'an object of names and values', attributes);
  const outer = tag.bindings;
  let prefixed: string[] | undefined;
  for (const name of Object.keys(attributes)) {
    const given = attributes[name];
    if (given === undefined || given === null) continue;
    const value = typeof given === 'string' ? given : scalarText(given, `the attribute ${name}`);
    batch.byte(SPACE);
    const isPlain = batch.tryName(name);
    if (!isPlain) {
      checkName(ATTRIBUTE, name, true);
      batch.markup(name);
    }
    batch.byte(EQUALS);
    batch.byte(QUOTE);
    if (!batch.tryPlain(value, IN_VALUE)) batch.markup(escapeAttribute(value));
    batch.byte(QUOTE);
    if (isPlain && name !== 'xmlns') continue;

    if (name === 'xmlns' || name.startsWith('xmlns:')) {
      const prefix = name === 'xmlns' ? null : name.slice('xmlns:'.length);
      const fault = bindingFault(prefix, value);
      if (fault !== undefined) throw new RangeError(fault);
      if (tag.bindings === outer) tag.bindings = new Map(outer);
      tag.bindings.set(prefix, value);
    } else if (name.includes(':')) {
      (prefixed ??= []).push(name);
      if (name === 'xml:space') tag.space = value;
    }
  }
  if (prefixed) checkPrefixed(prefixed, tag.bindings);
}

/** https://www.w3.org/TR/xml-names/#uniqAttrs */
function checkPrefixed(names: string[], bindings: Bindings): void {
  const seen = new Map<string, string>();
  for (const name of names) {
    const uri = namespaceOf(name, bindings);
    const key = `${name.slice(name.indexOf(':'))} ${uri}`;
    const earlier = seen.get(key);
    if (earlier !== undefined)
      throw new RangeError(`${earlier} and ${name} are one attribute, as both prefixes mean ${uri}`);
    seen.set(key, name);
  }
}

function namespaceOf(name: string, bindings: Bindings): string {
  const prefix = name.slice(0, name.indexOf(':'));
  const uri = prefix === 'xml' ? XML_URI : bindings.get(prefix);
  if (uri !== undefined) return uri;
  throw new RangeError(
    `the prefix of ${name} is not declared; give this element or one around it an xmlns:${prefix} attribute`,
  );
}
