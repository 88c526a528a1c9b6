/** The datatypes that are text of some form: names, URIs and encoded bytes. */
import { isName } from '../../syntax/characters.js';

/** The namespace of a prefix where a value stands. `''` is both the default prefix and no namespace. */
export type Scope = (prefix: string) => string | undefined;

export const NO_PREFIXES: Scope = (prefix) => (prefix === '' ? '' : undefined);

export function isNcName(text: string): boolean {
  return isName(text) && !text.includes(':');
}

export function isNameToken(text: string): boolean {
  return text !== '' && isName(`_${text}`);
}

export function isLanguage(text: string): boolean {
  return text
    .split('-')
    .every((part, index) => (index === 0 ? /^[a-z]{1,8}$/i : /^[a-z\d]{1,8}$/i).test(part));
}

export function splitQName(text: string): [prefix: string, local: string] {
  const colon = text.indexOf(':');
  return colon < 0 ? ['', text] : [text.slice(0, colon), text.slice(colon + 1)];
}

export function isQName(text: string): boolean {
  const [prefix, local] = splitQName(text);
  return isNcName(local) && (local === text || isNcName(prefix));
}

/** `{namespace}local`, by which definitions are found. */
export function nameKey(namespace: string, local: string): string {
  return `{${namespace}}${local}`;
}

export function qNameKey(text: string, scope: Scope): string {
  const [prefix, local] = splitQName(text);
  return nameKey(scope(prefix) ?? '', local);
}

/**
 * Whether the text is a URI reference of RFC 2396 once spaces, non-ASCII characters and the like are escaped.
 * That leaves the scheme, `%` and `#` to get wrong. https://www.w3.org/TR/xmlschema-2/#anyURI
 */
export function isUri(text: string): boolean {
  if (/%(?![\da-f]{2})/i.test(text) || text.indexOf('#') !== text.lastIndexOf('#')) return false;
  return !/^[^/?#:]*:/.test(text) || /^[a-z][a-z\d+.-]*:[^#]/i.test(text);
}

export function isHex(text: string): boolean {
  return text.length % 2 === 0 && !/[^\da-f]/i.test(text);
}

export function withoutSpaces(text: string): string {
  return text.replaceAll(' ', '');
}

/** The bits that the last character does not use must be zero. */
export function isBase64(text: string): boolean {
  const packed = withoutSpaces(text);
  if (packed.length % 4 !== 0 || /[^A-Za-z\d+/]/.test(packed.slice(0, -4))) return false;
  return /^(?:[A-Za-z\d+/]*(?:[AEIMQUYcgkosw048]=|[AQgw]==)?)$/.test(packed.slice(-4));
}

export function base64ByteCount(text: string): number {
  return Math.floor((3 * text.replace(/[ =]/g, '').length) / 4);
}

export function characterCount(text: string): number {
  let count = text.length;
  for (let index = 0; index < text.length; index++) if ((text.charCodeAt(index) & 0xfc00) === 0xdc00) count--;
  return count;
}
