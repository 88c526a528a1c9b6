/** The forms in which a schema's files can be given. */
import { asBytes, checkString, isUrl, wrongType } from '@x/internal';
import { XmlDocument } from '../../document.js';
import { isConduit, type XmlInput } from '../../parse/input.js';

/** A schema document: what `parse` takes, or what it returns. A conduit is read to its end and left open. */
export type SchemaInput = XmlInput | XmlDocument;

/** One document of a schema. */
export interface SchemaFile {
  readonly input: SchemaInput;
  /** Its path or URL: for messages, and the base of the locations that it names. */
  readonly location?: string | URL | undefined;
}

/**
 * Gives the file that an include, import or redefine names, or `undefined` if there is none. `location` has been
 * resolved against that of the file which names it. `namespace` is the one that the file should be for.
 */
export type Load = (location: string, namespace: string | undefined) => SchemaInput | undefined;

/** A file whose content is at hand. */
export interface HeldFile {
  readonly input: Uint8Array | string;
  readonly location: string | undefined;
}

export function contentOf(name: string, input: unknown): Uint8Array | string {
  if (typeof input === 'string') return input;
  if (input instanceof XmlDocument) return input.toString();
  const bytes = isConduit(input) ? input.load() : asBytes(input);
  if (bytes === undefined) throw wrongType(name, 'a string, bytes, a conduit or a document', input);
  return bytes;
}

export function schemaFileOf({ input, location }: SchemaFile): HeldFile {
  const text = isUrl(location) ? location.href : location;
  return {
    input: contentOf('a schema', input),
    location: text === undefined ? text : checkString('location', text),
  };
}
