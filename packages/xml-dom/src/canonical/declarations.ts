/**
 * Decides which namespaces each element declares in canonical form.
 * https://www.w3.org/TR/xml-c14n/#ProcessingModel and https://www.w3.org/TR/xml-exc-c14n/#sec-Specification
 */
import { ATTRIBUTE, ELEMENT } from '../syntax/kinds.js';
import { NONE } from '../tree/columns.js';
import { attributesOf } from '../tree/links.js';
import { type Bindings, bindingsInside, forEachDeclaration, needsBinding } from '../tree/namespaces.js';
import type { Store } from '../tree/store.js';
import { compareText } from './order.js';

/** For the exclusive form, the prefixes that are declared whether used or not; `null` for the inclusive form. */
export type Listed = ReadonlySet<string | null> | null;

const SCHEME = /^[A-Za-z][A-Za-z\d+.-]*:/;

export class Declarations {
  /** The innermost open element that has declared something, which must be given to `leave`. */
  innermost = NONE;

  readonly #store: Store;
  readonly #listed: Listed;
  /** What the output has declared around the present place. */
  readonly #written: Bindings = new Map();
  readonly #shadowed: { element: number; prefix: string | null; uri: string }[] = [];

  constructor(store: Store, listed: Listed) {
    this.#store = store;
    this.#listed = listed;
  }

  /** The declarations to write on an element, in order. `isTop` says that its ancestors are not in the output. */
  enter(element: number, isTop: boolean): [prefix: string | null, uri: string][] {
    const store = this.#store;
    const listed = this.#listed;
    const added: [string | null, string][] = [];
    const need = (prefix: string | null, uri: string): void => {
      const before = this.#written.get(prefix) ?? '';
      if (uri === before || prefix === 'xml') return;
      added.push([prefix, uri]);
      this.#written.set(prefix, uri);
      this.#shadowed.push({ element, prefix, uri: before });
      this.innermost = element;
    };
    const offer = (prefix: string | null, uri: string): void => {
      if (uri !== '' && !SCHEME.test(uri))
        throw new RangeError(
          `the namespace ${JSON.stringify(uri)} is a relative URI, for which XML has no canonical form`,
        );
      if (listed === null || listed.has(prefix)) need(prefix, uri);
    };

    if (isTop) for (const [prefix, uri] of bindingsInside(store, element)) offer(prefix, uri);
    else forEachDeclaration(store, element, (prefix, attribute) => offer(prefix, store.value(attribute)));
    for (const node of listed === null ? [] : [element, ...attributesOf(store, element)]) {
      const name = store.name(node);
      if (needsBinding(name, node === element ? ELEMENT : ATTRIBUTE))
        need(name.prefix.text, name.namespace.uri ?? '');
    }
    return added.toSorted(([first], [second]) => compareText(first ?? '', second ?? ''));
  }

  leave(element: number): void {
    const shadowed = this.#shadowed;
    for (let last = shadowed.at(-1); last?.element === element; last = shadowed.at(-1)) {
      this.#written.set(last.prefix, last.uri);
      shadowed.pop();
    }
    this.innermost = shadowed.at(-1)?.element ?? NONE;
  }
}
