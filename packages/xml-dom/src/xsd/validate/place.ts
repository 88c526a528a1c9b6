import type { Source } from '../../syntax/source.js';
import { NOT_IN_SOURCE } from '../../tree/columns.js';

/** In place of an index, for an attribute. */
export const OF_ATTRIBUTE = 0;

/**
 * An element or attribute that may be reported. Each ID and key has one and few are reported, so the path, line and
 * column are worked out late.
 */
export class Place {
  /** The number of its element in document order. */
  readonly order: number;
  /** As the document writes it. */
  readonly name: string;
  line = 0;
  column = 0;
  readonly #parent: Place | null;
  /** Among the siblings of its name, from 1. */
  readonly #index: number;
  /** Where it is in the source, until it has been located. */
  #start: number;
  #path: string | null = null;

  constructor(parent: Place | null, name: string, index: number, order: number, start: number) {
    this.order = order;
    this.name = name;
    this.#parent = parent;
    this.#index = index;
    this.#start = start;
  }

  /** The paths above it are kept and shared, so many violations deep in a document take linear time. */
  get path(): string {
    const unknown: Place[] = [this];
    let known = this.#parent;
    for (; known !== null && known.#path === null; known = known.#parent) unknown.push(known);
    let path = known === null ? '' : (known.#path ?? '');
    for (const place of unknown.reverse()) {
      const index = place.#index;
      path =
        place.#path = `${path}/${index === OF_ATTRIBUTE ? '@' : ''}${place.name}${index > 1 ? `[${index}]` : ''}`;
    }
    return path;
  }

  /** Another point inside the same element. */
  at(order: number, start: number): Place {
    return new Place(this.#parent, this.name, this.#index, order, start);
  }

  locate(source: Source): this {
    if (this.#start === NOT_IN_SOURCE) return this;
    ({ line: this.line, column: this.column } = source.locate(this.#start));
    this.#start = NOT_IN_SOURCE;
    return this;
  }
}
