/** IDs, and the values that refer to them or to entities. https://www.w3.org/TR/xmlschema-1/#cvc-id */
import type { SimpleType } from '../datatypes/simple-type.js';
import type { Scope } from '../datatypes/strings.js';
import { atomsOf } from '../datatypes/values.js';
import { quote } from '../wording.js';
import type { Place } from './place.js';
import type { Report } from './report.js';
import type { Rows } from './rows.js';

export class References {
  readonly #report: Report;
  readonly #ids = new Map<string, Place>();
  /** The references that came before their ID, if it comes at all. */
  readonly #waiting = new Map<string, Place[]>();
  readonly #rows: Rows;

  constructor(rows: Rows, report: Report) {
    this.#rows = rows;
    this.#report = report;
  }

  /** Takes a valid value of a type that has a role. */
  add(type: SimpleType, raw: string, scope: Scope, place: Place): void {
    const report = this.#report;
    for (const {
      type: { role },
      text,
    } of atomsOf(type, raw, scope)) {
      if (role === 'ID') {
        const first = this.#ids.get(text);
        if (first)
          report.add('duplicate', `the ID ${quote(text)} is already used, ${report.describe(first)}`, place);
        else this.#ids.set(report.keep(text), place);
        this.#waiting.delete(text);
      } else if (role === 'IDREF' && !this.#ids.has(text)) {
        const places = this.#waiting.get(text);
        if (places) places.push(place);
        else this.#waiting.set(report.keep(text), [place]);
      } else if (role === 'ENTITY' && !this.#rows.store.origin.entities.isUnparsed?.(text)) {
        report.add('reference', `the DOCTYPE declares no unparsed entity ${quote(text)}`, place);
      }
    }
  }

  /** Takes an ID that has been reported as invalid, so that the references to it are not reported too. */
  excuse(text: string, place: Place): void {
    this.#ids.set(this.#report.keep(text), place);
    this.#waiting.delete(text);
  }

  finish(): void {
    for (const [id, places] of this.#waiting) {
      for (const place of places) this.#report.add('reference', `no element has the ID ${quote(id)}`, place);
    }
  }
}
