import type { Source } from '../../syntax/source.js';
import { NOT_IN_SOURCE } from '../../tree/columns.js';

/** An element or attribute that may be reported. Its line and column are counted only if it is, or a stream moves on. */
export class Place {
  /** The number of its element in document order. */
  readonly order: number;
  /** As the document writes it. */
  readonly name: string;
  readonly path: string;
  line = 0;
  column = 0;
  /** Its index in the source, until it has been located. */
  #start: number;

  constructor(order: number, name: string, path: string, start: number) {
    this.order = order;
    this.name = name;
    this.path = path;
    this.#start = start;
  }

  locate(source: Source): this {
    if (this.#start === NOT_IN_SOURCE) return this;
    ({ line: this.line, column: this.column } = source.locate(this.#start));
    this.#start = NOT_IN_SOURCE;
    return this;
  }
}
