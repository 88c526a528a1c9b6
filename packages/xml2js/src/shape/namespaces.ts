import { Fault } from '../read/fault.js';
import type { AttributeList } from '../read/listener.js';

const RESERVED = new Map([
  ['xml', 'http://www.w3.org/XML/1998/namespace'],
  ['xmlns', 'http://www.w3.org/2000/xmlns/'],
]);

/** What the `xmlns` option adds to a start tag. */
export interface Resolved {
  readonly element: { uri: string; local: string };
  /** In place of the attributes' values. */
  readonly values: readonly unknown[];
}

function split(name: string): [prefix: string, local: string] {
  const [first, second] = name.split(':', 2);
  return second === undefined ? ['', first] : [first, second];
}

function splitAttribute(name: string): [prefix: string, local: string] {
  return name === 'xmlns' ? [name, ''] : split(name);
}

/** The prefixes in force, by xml2js's rules, which are looser than XML's. */
export class Namespaces {
  readonly #isStrict: boolean;
  readonly #uris = new Map(RESERVED);
  /** For each open element, the bindings that it has hidden. */
  readonly #hidden: [prefix: string, uri: string][][] = [];

  constructor(isStrict: boolean) {
    this.#isStrict = isStrict;
  }

  /** @throws Fault and is then as before */
  enter(name: string, attributes: AttributeList): Resolved {
    const names = attributes.names.slice(0, attributes.count);
    const hidden: [string, string][] = [];
    this.#hidden.push(hidden);
    try {
      names.forEach((each, index) => {
        const [prefix, local] = splitAttribute(each);
        const uri = attributes.values[index];
        if (prefix !== 'xmlns' || uri === undefined) return;
        const reserved = RESERVED.get(local) ?? uri;
        if (uri !== reserved)
          throw new Fault(`${local}: prefix must be bound to ${reserved}\nActual: ${uri}`);
        hidden.push([local, this.#uris.get(local) ?? '']);
        this.#uris.set(local, uri);
      });
      const [prefix, local] = split(name);
      return {
        element: { uri: this.#uriOf(prefix, name), local },
        values: names.map((each, index) => this.#describe(each, attributes.values[index])),
      };
    } catch (error) {
      this.leave();
      throw error;
    }
  }

  leave(): void {
    for (const [prefix, uri] of this.#hidden.pop()?.reverse() ?? []) this.#uris.set(prefix, uri);
  }

  #describe(name: string, value: string | undefined): object | undefined {
    if (value === undefined) return undefined;
    const [prefix, local] = splitAttribute(name);
    return { name, value, prefix, local, uri: prefix && this.#uriOf(prefix, prefix) };
  }

  #uriOf(prefix: string, shown: string): string {
    const uri = this.#uris.get(prefix) || prefix;
    if (this.#isStrict && prefix !== '' && !this.#uris.get(prefix)) {
      throw new Fault(`Unbound namespace prefix: ${JSON.stringify(shown)}`);
    }
    return uri;
  }
}
