import { isArray, wrongType } from '@x/internal';
import type { Binding } from '../parse/scopes.js';
import { isName } from '../syntax/characters.js';
import { type ExpandedName, expandedName, isNamed } from '../syntax/expanded-name.js';
import { type Name, XML_URI } from '../syntax/names.js';

type Step = string | ExpandedName;

interface Route {
  /** Innermost first. */
  readonly steps: readonly Step[];
  readonly startsAtRoot: boolean;
}

/**
 * `item`, `channel/item` or `/rss/channel/*`: what an element and its nearest ancestors must be called.
 * Of several such paths, any will do.
 */
export class ElementPath {
  readonly #routes: readonly Route[];

  constructor(paths: string | readonly string[]) {
    this.#routes = isArray(paths) ? paths.map(routeOf) : [routeOf(paths)];
    if (this.#routes.length === 0) throw new RangeError('expected at least one path; got an empty array');
  }

  /** Whether an element of this name can be one, whatever its namespace and ancestors turn out to be. */
  mayEndWith(name: Name): boolean {
    return this.#routes.some(({ steps: [last] }) =>
      typeof last === 'string' ? isCalled(name, last) : last.local === null || last.local === name.local.text,
    );
  }

  /** Whether an element is one. Its ancestors are the first `depth` of `open`, whose prefixes are not resolved. */
  matches(name: Name, open: readonly Name[], depth: number, bindings: readonly Binding[]): boolean {
    for (const { steps, startsAtRoot } of this.#routes) {
      const [last] = steps;
      if (!(typeof last === 'string' ? isCalled(name, last) : isNamed(name, last))) continue;
      if (startsAtRoot ? depth !== steps.length - 1 : depth < steps.length - 1) continue;
      let up = 1;
      while (up < steps.length && ancestorMatches(steps[up], open[depth - up], depth - up, bindings)) up++;
      if (up === steps.length) return true;
    }
    return false;
  }
}

function routeOf(path: unknown): Route {
  if (typeof path !== 'string') throw wrongType('the path', 'a string or an array of strings', path);
  // A slash between braces belongs to a URI.
  const texts = path.replace(/^\/\/?/, '').split(/\/(?![^{}]*\})/);
  const steps = texts.reverse().map((text) => {
    const step = text === '*' || isName(text) ? text : expandedName(text);
    if (step !== undefined) return step;
    throw new RangeError(`expected an element name, or names joined by '/'; got ${JSON.stringify(path)}`);
  });
  return { steps, startsAtRoot: /^\/[^/]/.test(path) };
}

function isCalled(name: Name, step: string): boolean {
  return step === name.local.text || step === '*' || (name.local !== name && step === name.text);
}

function ancestorMatches(step: Step, name: Name, depth: number, bindings: readonly Binding[]): boolean {
  if (typeof step === 'string') return isCalled(name, step);
  if (step.local !== null && step.local !== name.local.text) return false;
  const prefix = name.prefix.text;
  if (prefix === 'xml') return step.uri === XML_URI;
  const binding = bindings.findLast((each) => each.depth <= depth && each.prefix.text === prefix);
  return step.uri === (binding?.namespace.uri ?? null);
}
