/** For functions that read a node, a document, or input that is parsed for them alone. */
import { nodeOf, parse, XmlDocument } from './document.js';
import { XmlNode } from './node.js';
import type { ParseOptions } from './parse/options.js';

/** A node, a document, or whatever `parse` takes. */
export type XmlSubject = XmlNode | XmlDocument | Parameters<typeof parse>[0];

/** Calls `read` with the subject's node. The storage of input goes back to the pool afterwards. */
export function readSubject<Result>(
  subject: XmlSubject,
  options: ParseOptions,
  read: (node: XmlNode) => Result,
): Result {
  if (subject instanceof XmlNode || subject instanceof XmlDocument) return read(nodeOf(subject));
  const document = parse(subject, options);
  try {
    return read(document.tree);
  } finally {
    document.close();
  }
}
