/** What to read and what to look for, as plain data that can be sent to a worker. */
import type { XPathOptions } from '@x/xml-dom';
import type { Reading } from '../io/input.js';

export interface Query {
  xpath: string;
  options: XPathOptions;
}

/** Where expressions start: at the document or, with `each`, at each record of a stream. */
export interface Scope {
  reading: Reading;
  each?: string | undefined;
}
