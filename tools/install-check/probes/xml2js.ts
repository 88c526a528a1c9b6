// node-only
import xml2js, { Builder, Parser } from '@x/xml2js';

let feed: unknown;
new Parser()
  .on('end', (result) => (feed = result))
  .parseString('\n<?xml version="1.0"?><a b="1">caf&eacute;</a>');
xml2js.parseString('<a b=1>x</a>', { strict: false }, (_, result) => (feed = [feed, result]));

export default new Builder({ headless: true, renderOpts: {} }).buildObject(feed);
export const expected = '<root><a b="1">café</a><A B="1">x</A></root>';
