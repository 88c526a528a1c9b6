/**
 * Reads documents in every way that has a WebAssembly scanner behind it. Its default export is what they gave,
 * and `scans` is the share of their bytes which that scanner read in each way.
 */
import { check, parse, PullParser, streamElements, XmlDocument } from '@x/xml-dom';
import { countScans } from './count-scans.js';

const ITEM = '<p:item id="a&amp;b" q=\'é\'>日本 &#x1F600;<![CDATA[<x>]]><!-- c --><?pi d?></p:item>\r\n';
const feed = (last) => `<!DOCTYPE feed>\n<feed xmlns:p="urn:p">\n${ITEM.repeat(2000)}${last}</feed>`;
const DOCUMENTS = [feed(''), feed('<a></b>'), feed('<a k="1" k="2"/>'), feed('<z:a/>'), feed('&nothing;')];

const outline = (document) => `${document.select('//*').length} ${document.root.text} ${document.toString()}`;

const WAYS = {
  parse: (text) => outline(parse(text)),
  reuse: (text) => outline(new XmlDocument().parse(new TextEncoder().encode(text))),
  check: (text) => String(check(text)),
  tokens(text) {
    const parser = new PullParser(text);
    const tokens = [];
    for (let type = parser.next(); type !== null; type = parser.next())
      tokens.push(type, parser.name, parser.value);
    return tokens.join();
  },
  records: (text) => Array.from(streamElements(text, 'p:item'), (item) => item.attr('id') + item.text).join(),
};

async function digestOf(text) {
  const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return [...new Uint8Array(hash)].join('.');
}

const counter = countScans();
const results = [];
export const scans = {};
for (const [name, read] of Object.entries(WAYS)) {
  const before = counter.byteCount;
  for (const text of DOCUMENTS) {
    results.push(`${name}: ${await Promise.resolve(text).then(read).then(digestOf, String)}`);
  }
  scans[name] = (counter.byteCount - before) / new TextEncoder().encode(DOCUMENTS.join('')).length;
}

export default results.join('\n');
