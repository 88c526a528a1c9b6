import { streamElements, XmlDocument, type XmlNode } from '@x/xml-dom';
import type { Input } from '../io/input.js';
import { Mistake } from '../report/failure.js';
import type { Scope } from './scope.js';

type Namespaces = Readonly<Record<string, string>>;

/**
 * Returns a function that gives the nodes to work on in an input: its document node, or its records.
 * Each node is stale once the next is asked for.
 * @param namespaces the prefixes that the command line binds.
 */
export function contextReader(
  { reading, each }: Scope,
  namespaces: Namespaces = {},
): (input: Input) => Iterable<XmlNode> {
  if (each === undefined) {
    const document = new XmlDocument();
    return (input) => [input.parseInto(document, reading).tree];
  }
  try {
    // This reads nothing, but checks the path.
    streamElements('', each);
  } catch (error) {
    throw error instanceof RangeError ? new Mistake(`--each: ${error.message}`) : error;
  }
  const bound = reading.namespaces === false ? {} : namespaces;
  // A URI in braces may hold slashes and colons of its own.
  const path = each.replace(/\{[^}]*\}|([^/{}:]+):/g, (written, prefix: string | undefined) =>
    prefix !== undefined && Object.hasOwn(bound, prefix) ? `{${bound[prefix]}}` : written,
  );
  return (input) => streamElements(input, path, input.optionsFor(reading));
}
