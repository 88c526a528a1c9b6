/** The other parsers at their best settings, each with a way to count the elements it found. */
import { XMLParser } from 'fast-xml-parser';
import { ParseOption, XmlDocument as LibxmlDocument } from 'libxml2-wasm';
import { parse as txmlParse, type TNode } from 'txml/txml';
import { type Contender, contender } from '../../measure.js';
import type { Sample } from './samples.js';

export function isTxmlElement(node: TNode | string): node is TNode {
  return typeof node !== 'string' && !node.tagName.startsWith('?');
}

function countTxml(nodes: (TNode | string)[]): number {
  return nodes.filter(isTxmlElement).reduce((sum, node) => sum + 1 + countTxml(node.children), 0);
}

export function txml({ text }: Sample): Contender {
  return contender({ name: 'txml', run: () => txmlParse(text, { selfClosingTags: [] }), digest: countTxml });
}

export function libxmlParse(bytes: Uint8Array, option = ParseOption.XML_PARSE_DEFAULT): LibxmlDocument {
  return LibxmlDocument.fromBuffer(bytes, { option: option | ParseOption.XML_PARSE_COMPACT });
}

export function libxml({ bytes }: Sample): Contender {
  return contender({
    name: 'libxml2-wasm',
    run: () => libxmlParse(bytes),
    digest: (document) => document.eval('count(//*)'),
    dispose: (document) => document.dispose(),
  });
}

/** The elements in a plain-object form whose other keys start with `@`, `#` or `?`. */
export function countInObject(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  let count = 0;
  for (const [key, content] of Object.entries(value)) {
    if (/^[@#?]/.test(key)) continue;
    const elements: unknown[] = Array.isArray(content) ? content : [content];
    for (const element of elements) count += 1 + countInObject(element);
  }
  return count;
}

export function fastXmlParser({ text }: Sample): Contender {
  const parser = new XMLParser({ ignoreAttributes: false, parseTagValue: false, jPath: false });
  return contender({
    name: 'fast-xml-parser',
    run: (): unknown => parser.parse(text),
    digest: countInObject,
  });
}
