/** The prefixes in force in a document, for the values that hold qualified names. */
import { XML_URI } from '../syntax/names.js';
import { type Bindings, forEachDeclaration } from '../tree/namespaces.js';
import type { Store } from '../tree/store.js';
import type { Scope } from './datatypes/strings.js';

/** The declarations of one element, and those around it. */
export class Prefixes {
  readonly #own: Bindings;
  readonly #outer: Prefixes | null;

  constructor(own: Bindings, outer: Prefixes | null) {
    this.#own = own;
    this.#outer = outer;
  }

  readonly scope: Scope = (prefix) => {
    const key = prefix === '' ? null : prefix;
    let namespace = this.#own.get(key);
    for (let outer = this.#outer; namespace === undefined && outer !== null; outer = outer.#outer)
      namespace = outer.#own.get(key);
    if (namespace !== undefined) return namespace;
    return prefix === '' ? '' : prefix === 'xml' ? XML_URI : undefined;
  };

  /** Those in force inside an element that stands here. */
  inside(store: Store, element: number): Prefixes {
    let own: Bindings | undefined;
    forEachDeclaration(store, element, (prefix, attribute) => {
      (own ??= new Map()).set(prefix, store.value(attribute));
    });
    return own === undefined ? this : new Prefixes(own, this);
  }

  /** A prefix that stands for a namespace here; `''` if the default one does and may be used. */
  prefixFor(namespace: string, mayUseDefault: boolean): string | undefined {
    if (mayUseDefault ? this.scope('') === namespace : namespace === '') return '';
    for (const bindings of this.#outward()) {
      for (const [prefix, uri] of bindings) {
        if (prefix !== null && uri === namespace && this.scope(prefix) === namespace) return prefix;
      }
    }
    return namespace === XML_URI ? 'xml' : undefined;
  }

  *#outward(): Generator<Bindings> {
    yield this.#own;
    for (let outer = this.#outer; outer !== null; outer = outer.#outer) yield outer.#own;
  }
}

export const NO_DECLARATIONS: Prefixes = /* @__PURE__ */ new Prefixes(new Map(), null);
