/** From text as written to the text it stands for. The scanner has already checked every reference. */
import { HASH, LOWER_X } from './ascii.js';
import { ATTRIBUTE, TEXT } from './kinds.js';

export interface EntityTexts {
  /** What `&name;` expands to, or `undefined` if only an external DTD or entity could say. */
  textOf(name: string, inAttribute: boolean): string | undefined;
  /** Whether the DOCTYPE declares this entity with NDATA. */
  isUnparsed?(name: string): boolean;
}

/** The character that one of the five predefined entities stands for. */
export function predefinedEntity(name: string): string | undefined {
  switch (name) {
    case 'amp':
      return '&';
    case 'lt':
      return '<';
    case 'gt':
      return '>';
    case 'quot':
      return '"';
    case 'apos':
      return "'";
    default:
      return undefined;
  }
}

/** Whether text as written refers to an entity that is not predefined. */
export function hasOwnEntity(written: string): boolean {
  return /&(?!#|(?:amp|lt|gt|quot|apos);)/.test(written);
}

/** https://www.w3.org/TR/xml/#sec-line-ends */
export function normalizeLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** The further normalisation of an attribute whose declared type is not CDATA. */
export function collapseSpaces(value: string): string {
  return value.replace(/ +/g, ' ').replace(/^ | $/g, '');
}

/** What the text between `&` and `;` stands for. */
export function referenceText(body: string, entities: EntityTexts, inAttribute: boolean): string {
  if (body.charCodeAt(0) !== HASH) {
    return predefinedEntity(body) ?? entities.textOf(body, inAttribute) ?? `&${body};`;
  }
  const isHexadecimal = body.charCodeAt(1) === LOWER_X;
  return String.fromCodePoint(isHexadecimal ? parseInt(body.slice(2), 16) : Number(body.slice(1)));
}

/** The value of a node of this kind, from text whose line ends are already normalised. */
export function decodeValue(written: string, kind: number, entities: EntityTexts): string {
  if (kind !== TEXT && kind !== ATTRIBUTE) return written;
  const text = kind === ATTRIBUTE ? written.replace(/[\t\n\r]/g, ' ') : written;
  let value = '';
  let done = 0;
  for (let start = text.indexOf('&'); start >= 0; start = text.indexOf('&', done)) {
    const end = text.indexOf(';', start);
    value +=
      text.slice(done, start) + referenceText(text.slice(start + 1, end), entities, kind === ATTRIBUTE);
    done = end + 1;
  }
  return value + text.slice(done);
}
