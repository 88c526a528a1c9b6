import type { Encoding } from '@x/buffer';
import { XmlDocument, type XmlNode } from '@x/xml-dom';
import { Expression } from '../query/expression.js';
import { Refusal } from '../report/failure.js';
import type { Handler, SetRequest } from './request.js';

export function setHandler({ reading, query, value, inPlace }: SetRequest): Handler {
  const expression = new Expression(query).requireNodes();
  const document = new XmlDocument();
  return async (input, output) => {
    if (inPlace && !input.isRegularFile) throw new Refusal('--in-place can replace only a regular file');
    const source = input.loadDocument(reading.limits);
    document.parse(source, reading);
    const nodes = expression.nodes(document.tree);
    nodes.forEach(checkSettable);
    const outdated = nodes.filter((node) => node.wholeText !== value);
    for (const node of outdated) assign(node, value);

    const edited = outdated.length > 0 ? document.toBytes({ encoding: await encoderFor(document) }) : source;
    if (!inPlace) {
      output.append(edited);
    } else if (edited !== source) {
      const { replaceFile } = await import('../io/replace-file.js');
      await replaceFile(input.name, edited, { gzip: input.isGzip });
    }
    return nodes.length > 0;
  };
}

async function encoderFor({ encoding }: XmlDocument): Promise<Encoding | string> {
  return encoding.startsWith('utf-') ? encoding : (await import('@x/buffer/encodings')).getEncoding(encoding);
}

function checkSettable(node: XmlNode): void {
  if (node.type === 'document')
    throw new Refusal('the document itself has no value to set; select an element or attribute');
  if (node.type === 'element' && node.query().child().count > 0) {
    throw new Refusal(`<${node.name}> has child elements; select one of them, or its text()`, node.position);
  }
}

function assign(node: XmlNode, value: string): void {
  try {
    // An element keeps its comments.
    node[node.type === 'element' ? 'value' : 'wholeText'] = value;
  } catch (error) {
    if (error instanceof RangeError) throw new Refusal(error.message, node.position);
    throw error;
  }
}
