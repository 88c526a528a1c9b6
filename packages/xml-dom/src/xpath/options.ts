/** What users give to an expression and get from it, for any type of node object. The root names them for XmlNode. */
import { isMap, isObject, optionsOrIndex, wrongType } from '@x/internal';

export type ResultOf<Node> = Node[] | string | number | boolean;
export type InputOf<Node> = Node | Iterable<Node> | string | number | boolean;
export type FunctionOf<Node> = (...args: ResultOf<Node>[]) => InputOf<Node>;

export interface CompileOptions {
  /** How deep parentheses, predicates and calls may nest; applies when the text is compiled. Default: 50. */
  maxDepth?: number | undefined;
}

export interface OptionsFor<Node> extends CompileOptions {
  /** URIs by prefix. A prefix that is not here means what the document declares it to mean. */
  namespaces?: Readonly<Record<string, string>> | undefined;
  /**
   * The namespace of element names that have no prefix in the expression: a URI, or `true` for whichever
   * default namespaces the document declares. Default: no namespace, as XPath 1.0 has it.
   */
  defaultNamespace?: string | boolean | undefined;
  /** By name as written, without the `$`. */
  variables?: Readonly<Record<string, InputOf<Node>>> | undefined;
  /** By name as written. They cannot replace XPath's own. */
  functions?: Readonly<Record<string, FunctionOf<Node>>> | undefined;
}

/** The worst mix of operators fills the call stack at about twice this. */
const DEFAULT_MAX_DEPTH = 50;

export function maxDepthFrom({ maxDepth = DEFAULT_MAX_DEPTH }: CompileOptions): number {
  if (maxDepth === Infinity || (Number.isInteger(maxDepth) && maxDepth >= 0)) return maxDepth;
  throw new RangeError(`maxDepth must be a whole number from 0 up, or Infinity; got ${String(maxDepth)}`);
}

/** @throws TypeError for what would otherwise be ignored, such as a URI where the options belong. */
export function checkedOptions<Node>(given: OptionsFor<Node>): OptionsFor<Node> {
  const options = optionsOrIndex(given);
  checkTable('namespaces', options.namespaces);
  checkTable('variables', options.variables);
  checkTable('functions', options.functions);
  return options;
}

/** The options of `parse` may be passed here too, and their `namespaces` is a boolean. */
function checkTable(name: string, table: unknown): void {
  if (isObject(table) ? isMap(table) : typeof table === 'string' || typeof table === 'function')
    throw wrongType(name, 'an object with a key for each name', table);
}

/** Looks past what every object inherits, so that `$constructor` is a name like any other. */
export function ownEntry<Entry>(
  record: Readonly<Record<string, Entry>> | undefined,
  name: string,
): Entry | undefined {
  return record !== undefined && Object.hasOwn(record, name) ? record[name] : undefined;
}
