import type { Encoding } from '@x/buffer';
import { XmlDocument, type XmlNode } from '@x/xml-dom';
import { Expression } from '../query/expression.js';
import { piecesOf, textOf } from '../query/match.js';
import { Refusal } from '../report/failure.js';
import type { Handler, Reading, SetRequest } from './request.js';

export function setHandler({ reading, query, value, inPlace }: SetRequest): Handler {
  const expression = new Expression(query).requireNodes();
  const document = new XmlDocument();
  return async (input, output) => {
    if (inPlace && !input.isRegularFile) throw new Refusal('--in-place can replace only a regular file');
    const source = input.loadDocument(reading.limits);
    const encoding = await parseToEdit(document, source, reading);
    const nodes = expression.nodes(document.tree);
    nodes.forEach(checkSettable);
    const outdated = nodes.filter((node) => textOf(node) !== value);
    for (const node of outdated) assign(node, value);

    const edited = outdated.length > 0 ? document.toBytes({ encoding }) : source;
    if (!inPlace) {
      output.append(edited);
    } else if (edited !== source) {
      const { replaceFile } = await import('../io/replace-file.js');
      await replaceFile(input.name, edited, { gzip: input.isGzip });
    }
    return nodes.length > 0;
  };
}

/** Parses, and finds the encoding in which to write the document back. */
async function parseToEdit(
  document: XmlDocument,
  source: Uint8Array,
  reading: Reading,
): Promise<Encoding | string> {
  document.parse(source, reading);
  if (document.encoding.startsWith('utf-')) return document.encoding;
  const { getEncoding } = await import('@x/buffer/encodings');
  const { asSpelledIn } = await import('../io/spellings.js');
  const encoding = getEncoding(document.encoding);
  // The platform's decoder maps some bytes otherwise, so read again with the tables that will write.
  document.parse(source, { ...reading, encoding });
  return asSpelledIn(source, encoding);
}

function checkSettable(node: XmlNode): void {
  if (node.type === 'document')
    throw new Refusal('the document itself has no value to set; select an element or attribute');
  if (node.type === 'element' && node.query().child().count > 0) {
    throw new Refusal(`<${node.name}> has child elements; select one of them, or its text()`, node.position);
  }
}

function assign(node: XmlNode, value: string): void {
  const [, ...rest] = piecesOf(node);
  try {
    node.value = value;
  } catch (error) {
    if (error instanceof RangeError) throw new Refusal(error.message, node.position);
    throw error;
  }
  for (const piece of rest) piece.detach();
}
