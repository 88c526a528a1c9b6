import { checkLimit, optionsOrIndex } from '@x/internal';
import type { XmlNode, XPathOptions } from '../node.js';
import type { ParseOptions } from '../parse/options.js';
import { readSubject, type XmlSubject } from '../subject.js';
import { NONE } from '../tree/columns.js';
import { isCharacterData } from '../tree/links.js';
import { checkedOptions } from '../xpath/options.js';
import { bindRequired, checkField, type Field } from './field.js';
import { Misfit } from './misfit.js';
import { Run } from './run.js';

/** What the fields' expressions may use and, if `extract` is given input, how to parse it. */
export interface ExtractOptions
  extends Omit<ParseOptions, 'namespaces'>, Pick<XPathOptions, 'variables' | 'functions'> {
  /**
   * URIs by prefix; a prefix that is not here means what the document declares, and otherwise finds nothing.
   * Or `false`, to parse input without namespaces.
   */
  namespaces?: Readonly<Record<string, string>> | boolean | undefined;
  /** As for `evaluate`, but the default is `true`: a name without a prefix finds what is written without one. */
  defaultNamespace?: string | boolean | undefined;
  /** How deep `lazy` fields may nest. Default: 1,000. */
  maxRecursion?: number | undefined;
}

const DEFAULT_MAX_RECURSION = 1000;

/**
 * Reads the value that a field describes. Its paths start at the node given or, for a document or input, above the root.
 * @throws ExtractError if the XML does not fit the field; XmlError if input is not well-formed.
 * @example
 * ```ts
 * import { extract, list, number, record, string } from '@x/xml-dom/extract';
 *
 * const Items = list('shop/item', record({ id: string('@id'), price: number('price') }));
 * const [item] = extract('<shop><item id="a"><price>4.50</price></item></shop>', Items);
 * console.log(item.id, item.price); // => a 4.5
 * ```
 */
export function extract<Value>(subject: XmlSubject, field: Field<Value>, options?: ExtractOptions): Value {
  checkField('the second argument of extract', field);
  const given = optionsOrIndex(options);
  const { namespaces, defaultNamespace = true, variables, functions } = given;
  const maxRecursion = checkLimit('maxRecursion', given.maxRecursion ?? DEFAULT_MAX_RECURSION);
  const forPaths = checkedOptions({
    namespaces: typeof namespaces === 'boolean' ? undefined : namespaces,
    defaultNamespace,
    variables,
    functions,
  });
  return readSubject(subject, { ...given, namespaces: namespaces !== false }, (node) =>
    read(node, field, new Run(node.store, forPaths, maxRecursion)),
  );
}

function read<Value>(node: XmlNode, field: Field<Value>, run: Run): Value {
  const { store, row } = node;
  // Text that an edit has emptied still has a place to start from.
  const start = run.tree.nodeOfRow(row) || (isCharacterData(store.kind(row)) ? row : NONE);
  if (start === NONE)
    throw new TypeError(`extract cannot start from this ${node.type} node, as XPath cannot`);
  try {
    return bindRequired(field, run)(start);
  } catch (error) {
    throw error instanceof Misfit ? error.toError(store.live()) : error;
  }
}
