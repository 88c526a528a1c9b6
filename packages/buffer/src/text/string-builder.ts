/** Well below any engine's limit on the number of arguments. */
const BATCH = 4096;

/** Collects UTF-16 code units into a string. */
export class StringBuilder {
  #text = '';
  // A plain array: engines spread one several times faster than a typed array.
  readonly #units: number[] = [];
  #count = 0;

  add(unit: number): void {
    this.#units[this.#count++] = unit;
    if (this.#count === BATCH) {
      this.#text += String.fromCharCode.apply(null, this.#units);
      this.#count = 0;
    }
  }

  addText(text: string): void {
    for (let i = 0; i < text.length; i++) this.add(text.charCodeAt(i));
  }

  finish(): string {
    this.#units.length = this.#count;
    return this.#text + String.fromCharCode.apply(null, this.#units);
  }
}
