/** Which prefix means which namespace. https://www.w3.org/TR/xml-names/#scoping */
import type { NameTable } from '../syntax/name-table.js';
import type { Namespace, Prefix } from '../syntax/names.js';

/** One `xmlns` attribute that is in force. */
export interface Binding {
  /** How many elements are open around the one that declares it. */
  readonly depth: number;
  readonly prefix: Prefix;
  readonly namespace: Namespace;
  readonly shadowed: Namespace;
}

export class Scopes {
  /** Outermost first. */
  bindings: Binding[] = [];
  /** The depth of the last binding, or -1: an end tag compares this and is usually done. */
  innermostDepth = -1;

  /** Ends the bindings made at this depth or deeper. */
  leave(depth: number): void {
    for (let last = this.bindings.at(-1); last && last.depth >= depth; last = this.bindings.at(-1)) {
      last.prefix.namespace = last.shadowed;
      this.bindings.pop();
    }
    this.innermostDepth = this.bindings.at(-1)?.depth ?? -1;
  }

  /** Makes the same bindings in another table. */
  moveTo(names: NameTable): void {
    const bindings = this.bindings;
    this.bindings = [];
    for (const { prefix, namespace, depth } of bindings) {
      this.bind(names.prefix(prefix.text), names.namespace(namespace.uri ?? ''), depth);
    }
  }

  bind(prefix: Prefix, namespace: Namespace, depth: number): void {
    this.bindings.push({ depth, prefix, namespace, shadowed: prefix.namespace });
    this.innermostDepth = depth;
    prefix.namespace = namespace;
  }
}
