/** What `select` and `evaluate` do on a node. */
import type { XmlNode } from '../node.js';
import type { Wrap } from '../tree/chain.js';
import { maxDepthFrom, type XPathOptions, type XPathValue } from './options.js';
import { Evaluation } from './run/evaluation.js';
import type { Program } from './run/program.js';
import { toUserValue } from './run/user-values.js';
import { XPathError } from './xpath-error.js';
import { XPath } from './xpath.js';

const NO_OPTIONS: XPathOptions = {};
const MOST_CACHED = 256;
const LONGEST_CACHED = 4096;

/** By text, oldest first. */
const programs = /* @__PURE__ */ new Map<string, Program>();

function programFor(xpath: string | XPath, options: XPathOptions): Program {
  if (xpath instanceof XPath) return xpath.program;
  const cached = programs.get(xpath);
  if (cached !== undefined && cached.depth <= maxDepthFrom(options)) return cached;
  const { program } = new XPath(xpath, options);
  if (xpath.length > LONGEST_CACHED) return program;
  if (programs.size === MOST_CACHED) {
    const [oldest] = programs.keys();
    programs.delete(oldest);
  }
  programs.set(xpath, program);
  return program;
}

export function evaluate(
  context: XmlNode,
  xpath: string | XPath,
  options: XPathOptions | undefined,
  wrap: Wrap,
): XPathValue {
  const program = programFor(xpath, options ?? NO_OPTIONS);
  const evaluation = new Evaluation(program, context, options ?? NO_OPTIONS, wrap);
  return toUserValue(evaluation, program.run(evaluation, evaluation.context, 1, 1));
}

export function select(
  context: XmlNode,
  xpath: string | XPath,
  options: XPathOptions | undefined,
  wrap: Wrap,
): XmlNode[] {
  const value = evaluate(context, xpath, options, wrap);
  if (typeof value === 'object') return value;
  const reason = `select() needs nodes, but this gives a ${typeof value}; use evaluate()`;
  throw new XPathError('type', reason, String(xpath), 0);
}
