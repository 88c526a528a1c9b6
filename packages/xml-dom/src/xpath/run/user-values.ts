/** Values on their way to and from the user: results, variables and functions. */
import { NONE } from '../../tree/columns.js';
import type { Wrap } from '../../tree/handles.js';
import type { Handle } from '../../tree/store.js';
import { sorted } from '../model/sort.js';
import type { Tree } from '../model/tree.js';
import { type FunctionOf, type InputOf, type OptionsFor, ownEntry, type ResultOf } from '../options.js';
import type { Reference } from '../syntax/ast.js';
import { XPathError } from '../xpath-error.js';
import type { Program } from './program.js';
import type { Value } from './values.js';

type Written = Pick<Program, 'text'>;

interface Setting<Node> {
  readonly program: Written;
  readonly options: OptionsFor<Node>;
  readonly tree: Tree;
  readonly context: number;
  readonly wrap: Wrap<Node>;
}

export function variableFor<Node>(
  { text }: Written,
  { name, at }: Reference,
  options: OptionsFor<Node>,
): InputOf<Node> {
  const value = ownEntry(options.variables, name);
  if (value === undefined)
    throw new XPathError('unknown-variable', `the variable $${name} has no value`, text, at, {
      remedy: { action: 'set', option: 'variables', text: 'give it one in the variables option' },
    });
  return value;
}

export function functionFor<Node>(
  { text }: Written,
  { name, at }: Reference,
  options: OptionsFor<Node>,
): FunctionOf<Node> {
  const found = ownEntry(options.functions, name);
  if (typeof found === 'function') return found;
  throw new XPathError('unknown-function', `XPath 1.0 has no function ${name}()`, text, at, {
    remedy: { action: 'set', option: 'functions', text: 'supply it in the functions option' },
  });
}

export function callUserFunction<Node>(setting: Setting<Node>, call: Reference, values: Value[]): Value {
  const { store } = setting.tree;
  const args = values.map((value) => toUserValue(setting, value));
  const version = store.edits.version;
  const result = functionFor(setting.program, call, setting.options)(...args);
  if (store.live().edits.version !== version)
    throw new TypeError(`the XPath function ${call.name}() must not edit the document`);
  return fromUserValue(setting, result, call);
}

export function toUserValue<Node>({ tree, wrap }: Setting<Node>, value: Value): ResultOf<Node> {
  return typeof value === 'object' ? value.map((node) => wrap(tree.store, tree.rowOfNode(node))) : value;
}

function isNode(value: unknown): value is Handle {
  return typeof value === 'object' && value !== null && 'store' in value && 'row' in value;
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

/** Nodes that XPath does not have, such as a DOCTYPE, are left out. */
export function fromUserValue<Node>(
  { program, tree, context }: Setting<Node>,
  value: unknown,
  { name, at }: Reference,
): Value {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return value;
  const refuse = (fault: string): XPathError =>
    new XPathError('type', `the value of ${name} ${fault}`, program.text, at);
  const nodes: number[] = [];
  for (const item of isIterable(value) ? value : [value]) {
    if (!isNode(item)) throw refuse('must be a string, a number, a boolean, a node or a list of nodes');
    if (item.store.live() !== tree.store) throw refuse('holds a node of another document');
    const node = tree.nodeOfRow(item.row);
    if (node === NONE) continue;
    nodes.push(node);
    if (!tree.store.ordering.isByRow && tree.climb(node) !== tree.root(context)) tree.hasSeveralRoots = true;
  }
  return sorted(tree, nodes);
}
