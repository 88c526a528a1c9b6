/** What `select` and `evaluate` do on a node. */
import type { Wrap } from '../tree/handles.js';
import type { Handle } from '../tree/store.js';
import { Expression } from './expression.js';
import {
  checkedOptions,
  type CompileOptions,
  maxDepthFrom,
  type OptionsFor,
  type ResultOf,
} from './options.js';
import { Evaluation } from './run/evaluation.js';
import type { Program } from './run/program.js';
import { toUserValue } from './run/user-values.js';
import { XPathError } from './xpath-error.js';

const NO_OPTIONS: CompileOptions = {};
const MOST_CACHED = 256;
const LONGEST_CACHED = 4096;

/** By text, oldest first. */
const programs = /* @__PURE__ */ new Map<string, Program>();

function programFor(xpath: string | Expression, options: CompileOptions): Program {
  if (xpath instanceof Expression) return xpath.program;
  const cached = programs.get(xpath);
  if (cached !== undefined && cached.depth <= maxDepthFrom(options)) return cached;
  const { program } = new Expression(xpath, options);
  if (xpath.length > LONGEST_CACHED) return program;
  if (programs.size === MOST_CACHED) {
    const [oldest] = programs.keys();
    programs.delete(oldest);
  }
  programs.set(xpath, program);
  return program;
}

export function evaluate<Node extends Handle>(
  context: Node,
  xpath: string | Expression,
  options: OptionsFor<Node> | undefined,
  wrap: Wrap<Node>,
): ResultOf<Node> {
  const checked = options === undefined ? NO_OPTIONS : checkedOptions(options);
  const program = programFor(xpath, checked);
  const evaluation = new Evaluation(program, context, checked, wrap);
  return toUserValue(evaluation, program.run(evaluation, evaluation.context, 1, 1));
}

export function select<Node extends Handle>(
  context: Node,
  xpath: string | Expression,
  options: OptionsFor<Node> | undefined,
  wrap: Wrap<Node>,
): Node[] {
  const value = evaluate(context, xpath, options, wrap);
  if (typeof value === 'object') return value;
  const reason = `select() needs nodes, but this gives a ${typeof value}; use evaluate()`;
  throw new XPathError('type', reason, String(xpath), 0);
}
