import { XML_URI } from '../../syntax/names.js';
import { NONE } from '../../tree/columns.js';
import type { Wrap } from '../../tree/handles.js';
import { isCharacterData } from '../../tree/links.js';
import type { Handle } from '../../tree/store.js';
import { AxisWalker } from '../model/axis-walker.js';
import { uriInScope, uriOfPrefix } from '../model/lookups.js';
import { Matcher, type NameContext } from '../model/matcher.js';
import { Tree } from '../model/tree.js';
import { type OptionsFor, ownEntry } from '../options.js';
import type { Reference } from '../syntax/ast.js';
import { XPathError } from '../xpath-error.js';
import type { Program, State } from './program.js';
import { callUserFunction, fromUserValue, functionFor, variableFor } from './user-values.js';
import type { Value } from './values.js';

/** Binds a program to a context node. All names are looked up at once, so that a wrong one fails whatever the data. */
export class Evaluation<Node> implements State, NameContext {
  readonly program: Program;
  readonly options: OptionsFor<Node>;
  readonly tree: Tree;
  readonly context: number;
  readonly wrap: Wrap<Node>;
  readonly defaultUri: string;
  readonly matchesAnyDefault: boolean;
  readonly walkers: AxisWalker[] = [];
  readonly variables: Value[] = [];
  memos: State['memos'] = null;
  summaries: State['summaries'] = null;

  readonly #undeclaredUri: string | undefined;

  /** `undeclaredUri` is what a prefix means if nothing declares it. Without one, that is an error. */
  constructor(
    program: Program,
    context: Handle,
    options: OptionsFor<Node>,
    wrap: Wrap<Node>,
    undeclaredUri?: string,
  ) {
    this.#undeclaredUri = undeclaredUri;
    const tree = new Tree(context.store.live());
    this.program = program;
    this.options = options;
    this.tree = tree;
    this.wrap = wrap;
    this.context = this.#contextNode(context);

    const { defaultNamespace } = options;
    this.matchesAnyDefault = defaultNamespace === true;
    this.defaultUri =
      (defaultNamespace === true ? uriInScope(tree, this.context, 'xmlns') : defaultNamespace) || '';

    for (const { axis, test, condition } of program.searches) {
      const bound = condition && ((node: number) => condition(this, node, 1, 1));
      this.walkers.push(new AxisWalker(tree, axis, new Matcher(tree, axis, test, this), bound));
    }
    for (const call of program.calls) functionFor(program, call, options);
    for (const variable of program.variables) {
      this.variables.push(fromUserValue(this, variableFor(program, variable, options), variable));
    }
  }

  call(call: Reference, values: Value[]): Value {
    return callUserFunction(this, call, values);
  }

  uriOf(prefix: string, at: number): string {
    if (prefix === 'xml') return XML_URI;
    const uri =
      ownEntry(this.options.namespaces, prefix) ??
      uriOfPrefix(this.tree, this.context, prefix) ??
      this.#undeclaredUri;
    if (uri !== undefined) return uri;
    const reason = `the prefix ${prefix} is declared neither in the document nor outside it`;
    const remedy = { action: 'set', option: 'namespaces', text: 'bind it in the namespaces option' } as const;
    throw new XPathError('unknown-prefix', reason, this.program.text, at, { remedy });
  }

  #contextNode({ store, row }: Handle): number {
    const node = this.tree.nodeOfRow(row);
    if (node !== NONE) return node;
    // Text that an edit has emptied still has a place to start from.
    if (isCharacterData(store.kind(row))) return row;
    const reason =
      'XPath cannot start from a DOCTYPE, an XML declaration or xmlns="", which are not nodes to it';
    throw new XPathError('type', reason, this.program.text, 0);
  }
}
