export const XSD_URI = 'http://www.w3.org/2001/XMLSchema';
export const XSI_URI = 'http://www.w3.org/2001/XMLSchema-instance';

/** The name of an element or attribute. A schema has one such object for each name that it declares. */
export interface ExpandedName {
  /** `''` for none. */
  readonly namespace: string;
  readonly local: string;
  /** Whether some declaration has this name. Only then can names be compared with `===`. */
  readonly isDeclared: boolean;
}

export class NamePool {
  readonly #byNamespace = new Map<string, Map<string, ExpandedName>>();

  declare(namespace: string, local: string): ExpandedName {
    let names = this.#byNamespace.get(namespace);
    if (names === undefined) this.#byNamespace.set(namespace, (names = new Map<string, ExpandedName>()));
    let name = names.get(local);
    if (name === undefined) names.set(local, (name = { namespace, local, isDeclared: true }));
    return name;
  }

  hasNamespace(namespace: string): boolean {
    return this.#byNamespace.has(namespace);
  }

  /** For a name met in a document, which leaves the pool as it is. */
  find(namespace: string, local: string): ExpandedName {
    return this.#byNamespace.get(namespace)?.get(local) ?? { namespace, local, isDeclared: false };
  }
}
