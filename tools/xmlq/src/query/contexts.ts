import { streamElements, XmlDocument, type XmlNode } from '@x/xml-dom';
import type { Scope } from '../commands/request.js';
import type { Input } from '../io/input.js';
import { Mistake } from '../report/failure.js';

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
  // A stream knows names only as the document writes them, so one with a bound prefix goes by its local name.
  const steps = each.split('/').map((step) => resolve(step, reading.namespaces === false ? {} : namespaces));
  const path = steps.map(({ name }) => name).join('/');
  const { name, uri } = steps[steps.length - 1];
  if (uri === undefined) return (input) => streamElements(input, path, reading);
  return (input) =>
    inNamespace(streamElements(input, path, reading), uri, path === name || path === `//${name}`);
}

function resolve(step: string, namespaces: Namespaces): { name: string; uri?: string } {
  const [prefix, ...rest] = step.split(':');
  const isBound = rest.length === 1 && Object.hasOwn(namespaces, prefix);
  return isBound ? { name: rest[0], uri: namespaces[prefix] } : { name: step };
}

/** @param atAnyDepth whether a record may lie inside its namesake from another namespace. */
function* inNamespace(candidates: Iterable<XmlNode>, uri: string, atAnyDepth: boolean): Iterable<XmlNode> {
  const apart = new XmlDocument();
  for (const candidate of candidates) {
    if ((candidate.namespaceURI ?? '') === uri) {
      yield candidate;
    } else if (atAnyDepth) {
      const isRecord = '*[local-name() = $name and namespace-uri() = $uri]';
      const variables = { name: candidate.localName, uri };
      for (const inner of candidate.select(`.//${isRecord}[not(ancestor::${isRecord})]`, { variables })) {
        yield apart.reset().tree.copy(inner);
      }
    }
  }
}
