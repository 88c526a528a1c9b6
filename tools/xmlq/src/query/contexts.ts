import { streamElements, type XmlNode } from '@x/xml-dom';
import type { Scope } from '../commands/request.js';
import { DocumentStore } from '../io/document-store.js';
import type { Input } from '../io/input.js';
import { Mistake } from '../report/failure.js';

/**
 * Returns a function that gives the nodes to work on in an input: its document node, or its records.
 * Each node is stale once the next is asked for.
 */
export function contextReader({ reading, each }: Scope): (input: Input) => Iterable<XmlNode> {
  if (each === undefined) {
    const store = new DocumentStore();
    return (input) => [store.parse(input.loadDocument(reading.limits), reading).tree];
  }
  try {
    // This reads nothing, but checks the path.
    streamElements('', each);
  } catch (error) {
    throw error instanceof RangeError ? new Mistake(`--each: ${error.message}`) : error;
  }
  return (input) => streamElements(input, each, reading);
}
