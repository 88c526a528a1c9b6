/** The core function library. https://www.w3.org/TR/xpath-10/#corelib */
import { NONE } from '../../tree/columns.js';
import { elementById, inherited } from '../model/lookups.js';
import { sorted } from '../model/sort.js';
import type { Tree } from '../model/tree.js';
import type { Evaluator } from '../run/program.js';
import {
  isLanguage,
  normalizeSpace,
  stringLength,
  substring,
  substringAfter,
  substringBefore,
  translator,
  words,
} from '../run/strings.js';
import { type Nodes, parseNumber, toText, type Value } from '../run/values.js';
import type { Expression } from '../syntax/ast.js';
import type { Builder } from './builder.js';

export type ValueType = 'nodes' | 'string' | 'number' | 'boolean';

type Build<Result> = (builder: Builder, args: readonly Expression[]) => Evaluator<Result>;

export interface CoreFunction {
  readonly type: ValueType;
  /** The fewest and the most arguments. Where they are 0 and 1, `build` is given `.` in place of none. */
  readonly arity: readonly [number, number];
  /** What it reads of the context, beside its arguments. */
  readonly reads?: 'root' | 'node' | 'position';
  readonly build: Build<Value>;
}

function map<Tape, Result>(
  input: Evaluator<Tape>,
  apply: (value: Tape, tree: Tree) => Result,
): Evaluator<Result> {
  return (state, node, position, size) => apply(input(state, node, position, size), state.tree);
}

function ofTwoStrings(type: ValueType, apply: (first: string, second: string) => Value): CoreFunction {
  const build: Build<Value> = (builder, args) => {
    const [first, second] = args.map((arg) => builder.string(arg));
    return (state, node, position, size) =>
      apply(first(state, node, position, size), second(state, node, position, size));
  };
  return { type, arity: [2, 2], build };
}

function ofString(type: ValueType, apply: (text: string) => Value): CoreFunction {
  return { type, arity: [0, 1], build: (builder, [arg]) => map(builder.string(arg), apply) };
}

function ofNumber(apply: (value: number) => number): CoreFunction {
  return {
    type: 'number',
    arity: [1, 1],
    build: (builder, [arg]) => map(builder.number(arg), (value) => apply(value)),
  };
}

function ofFirstNode(apply: (tree: Tree, node: number) => string): CoreFunction {
  const build: Build<string> = (builder, [arg]) =>
    map(builder.nodes(arg, 'first'), (nodes, tree) => (nodes.length === 0 ? '' : apply(tree, nodes[0])));
  return { type: 'string', arity: [0, 1], build };
}

function sum(nodes: Nodes, tree: Tree): number {
  return nodes.reduce((total, node) => total + parseNumber(tree.stringValue(node)), 0);
}

const buildId: Build<Nodes> = (builder, [arg]) => {
  const wanted = builder.value(arg);
  return (state, node, position, size) => {
    const { tree } = state;
    const value = wanted(state, node, position, size);
    const lists =
      typeof value === 'object' ? value.map((each) => tree.stringValue(each)) : [toText(tree, value)];
    const elements = lists.flatMap(words).map((id) => elementById(tree, node, id));
    return sorted(
      tree,
      elements.filter((element) => element !== NONE),
    );
  };
};

const buildConcat: Build<string> = (builder, args) => {
  const parts = args.map((arg) => builder.string(arg));
  return (state, node, position, size) => {
    let text = '';
    for (const part of parts) text += part(state, node, position, size);
    return text;
  };
};

const buildSubstring: Build<string> = (builder, args) => {
  const text = builder.string(args[0]);
  const start = builder.number(args[1]);
  const length = args.length > 2 ? builder.number(args[2]) : undefined;
  return (state, node, position, size) =>
    substring(
      text(state, node, position, size),
      start(state, node, position, size),
      length?.(state, node, position, size),
    );
};

const buildTranslate: Build<string> = (builder, args) => {
  const [text, from, to] = args.map((arg) => builder.string(arg));
  const translate = translator();
  return (state, node, position, size) =>
    translate(
      text(state, node, position, size),
      from(state, node, position, size),
      to(state, node, position, size),
    );
};

const buildLang: Build<boolean> = (builder, [arg]) => {
  const wanted = builder.string(arg);
  return (state, node, position, size) =>
    isLanguage(inherited(state.tree, node, 'xml:lang'), wanted(state, node, position, size));
};

function createLibrary(): Record<string, CoreFunction> {
  return {
    last: {
      type: 'number',
      arity: [0, 0],
      reads: 'position',
      build: () => (_state, _node, _position, size) => size,
    },
    position: {
      type: 'number',
      arity: [0, 0],
      reads: 'position',
      build: () => (_state, _node, position) => position,
    },
    count: { type: 'number', arity: [1, 1], build: (builder, [arg]) => builder.count(arg) },
    id: { type: 'nodes', arity: [1, 1], reads: 'root', build: buildId },
    'local-name': ofFirstNode((tree, node) => tree.localName(node)),
    'namespace-uri': ofFirstNode((tree, node) => tree.namespaceUri(node)),
    name: ofFirstNode((tree, node) => tree.name(node)),

    string: { type: 'string', arity: [0, 1], build: (builder, [arg]) => builder.string(arg) },
    concat: { type: 'string', arity: [2, Infinity], build: buildConcat },
    'starts-with': ofTwoStrings('boolean', (text, start) => text.startsWith(start)),
    contains: ofTwoStrings('boolean', (text, part) => text.includes(part)),
    'substring-before': ofTwoStrings('string', substringBefore),
    'substring-after': ofTwoStrings('string', substringAfter),
    substring: { type: 'string', arity: [2, 3], build: buildSubstring },
    'string-length': ofString('number', stringLength),
    'normalize-space': ofString('string', normalizeSpace),
    translate: { type: 'string', arity: [3, 3], build: buildTranslate },

    boolean: { type: 'boolean', arity: [1, 1], build: (builder, [arg]) => builder.boolean(arg) },
    not: {
      type: 'boolean',
      arity: [1, 1],
      build: (builder, [arg]) => map(builder.boolean(arg), (value) => !value),
    },
    true: { type: 'boolean', arity: [0, 0], build: () => () => true },
    false: { type: 'boolean', arity: [0, 0], build: () => () => false },
    lang: { type: 'boolean', arity: [1, 1], reads: 'node', build: buildLang },

    number: { type: 'number', arity: [0, 1], build: (builder, [arg]) => builder.number(arg) },
    sum: { type: 'number', arity: [1, 1], build: (builder, [arg]) => map(builder.nodes(arg), sum) },
    floor: ofNumber(Math.floor),
    ceiling: ofNumber(Math.ceil),
    round: ofNumber(Math.round),
  };
}

let library: Map<string, CoreFunction> | undefined;

export function coreFunction(name: string): CoreFunction | undefined {
  return (library ??= new Map(Object.entries(createLibrary()))).get(name);
}

/** Whether a call with no argument means the context node. */
export function defaultsToContext({ arity }: CoreFunction): boolean {
  return arity[0] === 0 && arity[1] === 1;
}
