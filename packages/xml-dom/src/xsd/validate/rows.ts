/** Reads a document's rows in the schema's terms. */
import { CLOSER_LENGTHS } from '../../syntax/kinds.js';
import { EACH_BYTE, SPACE } from '../../syntax/ascii.js';
import { isSpace } from '../../syntax/characters.js';
import { END, INFO, KIND_MASK, NAME_SHIFT, OWNED, START, VALUE } from '../../tree/columns.js';
import type { Store } from '../../tree/store.js';
import type { ExpandedName } from '../components/names.js';
import { isBlank } from '../datatypes/white-space.js';
import type { Plans } from './plans.js';

const FOUR_SPACES = SPACE * EACH_BYTE;

export class Rows {
  store: Store;
  readonly #plans: Plans;
  /** By the id of a name in the store's table. */
  #names: (ExpandedName | undefined)[];

  constructor(plans: Plans, store: Store) {
    this.store = store;
    this.#plans = plans;
    this.#names = plans.namesFor(store.names);
  }

  /** A stream takes a new store now and then. */
  moveTo(store: Store): void {
    this.store = store;
    this.#names = this.#plans.namesFor(store.names);
  }

  name(row: number): ExpandedName {
    const id = this.store.rows[row + INFO] >>> NAME_SHIFT;
    return (id < this.#names.length ? this.#names[id] : undefined) ?? this.#learnName(id);
  }

  /** Whether text or CDATA is all white space. Indentation is most of a document's text, so it is not decoded. */
  isBlank(row: number): boolean {
    const { rows, source } = this.store;
    const info = rows[row + INFO];
    if ((info & OWNED) === 0) {
      const { bytes, view } = source;
      const end = rows[row + END] - CLOSER_LENGTHS[info & KIND_MASK];
      let index = rows[row + VALUE];
      while (index < end && isSpace(bytes[index])) {
        index++;
        while (index + 4 <= end && view.getInt32(index, true) === FOUR_SPACES) index += 4;
      }
      if (index === end) return true;
    }
    return isBlank(this.store.value(row));
  }

  /** Where text starts in the source, without the white space before it. */
  startOfText(row: number): number {
    const { rows, source } = this.store;
    let index = rows[row + START];
    while (index < rows[row + END] && isSpace(source.bytes[index])) index++;
    return index < rows[row + END] ? index : rows[row + START];
  }

  #learnName(id: number): ExpandedName {
    const { namespace, local } = this.store.names.byId[id];
    const names = this.#names;
    while (names.length < id) names.push(undefined);
    return (names[id] = this.#plans.components.names.find(namespace.uri ?? '', local.text));
  }
}
