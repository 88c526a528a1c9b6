import { isName } from '../syntax/characters.js';
import type { Name } from '../syntax/names.js';

/** `item`, `channel/item` or `/rss/channel/*`: what an element and its nearest ancestors must be called. */
export class ElementPath {
  /** Innermost first. */
  readonly #steps: string[];
  readonly #startsAtRoot: boolean;

  constructor(path: string) {
    if (typeof path !== 'string') throw new TypeError(`the path must be a string; got ${typeof path}`);
    this.#startsAtRoot = /^\/[^/]/.test(path);
    this.#steps = path
      .replace(/^\/\/?/, '')
      .split('/')
      .reverse();
    if (!this.#steps.every((step) => step === '*' || isName(step))) {
      throw new RangeError(`expected an element name, or names joined by '/'; got ${JSON.stringify(path)}`);
    }
  }

  /** Whether an element is one. Its ancestors are the first `depth` of `open`. */
  matches(name: Name, open: readonly Name[], depth: number): boolean {
    const steps = this.#steps;
    if (!stepMatches(steps[0], name)) return false;
    if (this.#startsAtRoot ? depth !== steps.length - 1 : depth < steps.length - 1) return false;
    for (let up = 1; up < steps.length; up++) {
      if (!stepMatches(steps[up], open[depth - up])) return false;
    }
    return true;
  }
}

function stepMatches(step: string, name: Name): boolean {
  return step === name.local.text || step === '*' || (name.local !== name && step === name.text);
}
