/** Collects the violations of one document, and the places that they may need. */
import { NO_SOURCE, type Source } from '../../syntax/source.js';
import type { Violation, ViolationCode } from '../violation.js';
import type { Frame } from './frame.js';
import { OF_ATTRIBUTE, Place } from './place.js';

export class Report {
  /** The document; of a stream, the part that is held. */
  source: Source = NO_SOURCE;
  isFull = false;
  readonly #maxViolations: number;
  readonly #found: { code: ViolationCode; message: string; place: Place }[] = [];
  /** Of a stream, the places in the part that is held. */
  readonly #unlocated: Place[] | null;

  constructor(maxViolations: number, isStream: boolean) {
    this.#maxViolations = maxViolations;
    this.#unlocated = isStream ? [] : null;
  }

  /** In document order. */
  get violations(): Violation[] {
    return this.#found
      .sort((a, b) => a.place.order - b.place.order)
      .map(({ code, message, place: { line, column, path } }) => ({ code, message, line, column, path }));
  }

  add(code: ViolationCode, message: string, place: Place): void {
    if (this.isFull) return;
    this.#found.push({ code, message: this.keep(message), place: place.locate(this.source) });
    this.isFull = this.#found.length >= this.#maxViolations;
  }

  /** A text to hold on to. One that was cut from a stream would keep all that it was cut from, so it is copied. */
  keep(text: string): string {
    return this.#unlocated === null ? text : ` ${text}`.slice(1);
  }

  /** Of an open element, or of the one that has just ended. */
  placeOf(frame: Frame): Place {
    if (frame.place !== null) return frame.place;
    const { parent } = frame;
    if (parent?.place === null) {
      const unplaced: Frame[] = [];
      for (let outer = parent; outer.place === null && outer.parent !== null; outer = outer.parent)
        unplaced.push(outer);
      for (const outer of unplaced.reverse()) this.#place(outer);
    }
    return this.#place(frame);
  }

  placeOfAttribute(frame: Frame, name: string, start: number): Place {
    return this.#track(new Place(this.placeOf(frame), name, OF_ATTRIBUTE, frame.order, start));
  }

  /** `at 3:7`, or by its path if it is not in the source. */
  describe(place: Place): string {
    const { line, column } = place.locate(this.source);
    return line === 0 ? `at ${place.path}` : `at ${line}:${column}`;
  }

  /** Locates all places, before a stream drops the text that they lie in. */
  locateAll(): void {
    for (const place of this.#unlocated?.splice(0) ?? []) place.locate(this.source);
  }

  #place(frame: Frame): Place {
    const { parent, name, tag, order, start } = frame;
    const index = parent?.children.countOf(name) ?? 1;
    return (frame.place = this.#track(new Place(parent?.place ?? null, tag, index, order, start)));
  }

  #track(place: Place): Place {
    this.#unlocated?.push(place);
    return place;
  }
}
