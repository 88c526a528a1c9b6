/** Legacy encodings are read with the tables that edits write them with, which have characters that Node's lack. */
import { type ByteSource, type Encoding, getEncoding } from '@x/buffer';

const OPENING = '<?xml';
const LONGEST_DECLARATION = 256;
const DECLARED_ENCODING = /^<\?xml\s[^>]*?\sencoding\s*=\s*["']([^"']+)["']/;
/** These are read and written without a table. */
const BUILT_IN = /^(?:utf-|(?:us-)?ascii$|iso-8859-1$|latin1$|windows-1252$)/;

/** Reads the XML declaration, or enough to tell that there is none. It never waits for more than that. */
export function readHead(source: ByteSource): Uint8Array {
  const head = Buffer.alloc(LONGEST_DECLARATION);
  let length = 0;
  for (
    let text = '';
    length < head.length && OPENING.startsWith(text.slice(0, OPENING.length)) && !text.includes('>');
  ) {
    const count = source.read(head.subarray(length));
    if (count === null) break;
    text = head.toString('latin1', 0, (length += count));
  }
  return head.subarray(0, length);
}

export function declaredLabel(head: Uint8Array): string | undefined {
  return DECLARED_ENCODING.exec(String.fromCharCode(...head))?.[1];
}

/** `undefined` if the encoding needs no table, or is unknown, which the parser will report. */
export async function tableFor(label: string | undefined): Promise<Encoding | undefined> {
  try {
    if (label === undefined || BUILT_IN.test(getEncoding(label).name)) return undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  return (await import('@x/buffer/encodings')).getEncoding(label);
}
