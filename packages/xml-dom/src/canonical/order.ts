/** The order of names in canonical XML. https://www.w3.org/TR/xml-c14n/#DocumentOrder */
import type { Name } from '../syntax/names.js';

/** By code point. JavaScript's own order is by UTF-16 unit, which puts U+10000 before U+E000. */
export function compareText(first: string, second: string): number {
  const length = Math.min(first.length, second.length);
  for (let index = 0; index < length; index++) {
    if (first.charCodeAt(index) !== second.charCodeAt(index))
      return (first.codePointAt(index) ?? 0) - (second.codePointAt(index) ?? 0);
  }
  return first.length - second.length;
}

export function compareAttributeNames(first: Name, second: Name): number {
  return first.namespace === second.namespace
    ? compareText(first.local.text, second.local.text)
    : compareText(first.namespace.uri ?? '', second.namespace.uri ?? '');
}
