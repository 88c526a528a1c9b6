/**
 * Makes objects whose keys are known only at run time, without generating code.
 *
 * An engine speeds up `object[key] = value` for the one key that it has seen at that place in the source. So each
 * key of a busy shape gets a place of its own in `setAt`, for as long as places last. That halves the cost.
 */

type Fields = Record<string, unknown>;

const PLACES = 64;
/** Any key can use this place, at the ordinary speed. */
const SHARED_PLACE = PLACES;
/** For a key such as `__proto__`, which assignment would not make a property. */
const DEFINING_PLACE = -1;
/** A shape gets its places once it has made this many objects. */
const BUSY = 500;

/** A literal is made faster than a constructor's object, but has room for only so many without growing twice. */
const FEW_KEYS = 7;

let placesTaken = 0;
const busyMakers = /* @__PURE__ */ new Map<string, RecordMaker>();

/** Makes plain objects with the same keys in the same order. */
export class RecordMaker {
  /** For `setAt`. The array of places is changed when the shape gets busy, but never replaced. */
  readonly keys: string[];
  readonly places: number[];
  readonly #Blank: new () => Fields;
  #made = 0;

  private constructor(keys: readonly string[]) {
    // A key that has been through an object is interned, and is then compared by its address.
    this.keys = keys.map((key) => Object.keys({ [key]: 0 })[0]);
    this.places = keys.map((key) => (key in Object.prototype ? DEFINING_PLACE : SHARED_PLACE));
    // Unlike `{}`, the objects of a constructor are allocated with room for their properties.
    function Blank(): void {}
    Blank.prototype = Object.prototype;
    // TypeScript does not know that a function can be constructed.
    this.#Blank = Blank as unknown as new () => Fields;
  }

  static for(keys: readonly string[]): RecordMaker {
    return busyMakers.get(JSON.stringify(keys)) ?? new RecordMaker(keys);
  }

  /** An object with no properties yet. */
  create(): Fields {
    if (this.#made < BUSY && ++this.#made === BUSY) this.#takePlaces();
    return this.keys.length <= FEW_KEYS ? {} : new this.#Blank();
  }

  /** Adds the property whose key is at `index`. */
  set(record: Fields, index: number, value: unknown): void {
    setAt(this.places[index], record, this.keys[index], value);
  }

  #takePlaces(): void {
    const places = this.places;
    if (places.length === 0 || placesTaken + places.length > PLACES) return;
    for (let i = 0; i < places.length; i++) if (places[i] === SHARED_PLACE) places[i] = placesTaken + i;
    placesTaken += places.length;
    busyMakers.set(JSON.stringify(this.keys), this);
  }
}

export function setAt(place: number, record: Fields, key: string, value: unknown): void {
  // prettier-ignore
  switch (place) {
    case 0: record[key] = value; return;
    case 1: record[key] = value; return;
    case 2: record[key] = value; return;
    case 3: record[key] = value; return;
    case 4: record[key] = value; return;
    case 5: record[key] = value; return;
    case 6: record[key] = value; return;
    case 7: record[key] = value; return;
    case 8: record[key] = value; return;
    case 9: record[key] = value; return;
    case 10: record[key] = value; return;
    case 11: record[key] = value; return;
    case 12: record[key] = value; return;
    case 13: record[key] = value; return;
    case 14: record[key] = value; return;
    case 15: record[key] = value; return;
    case 16: record[key] = value; return;
    case 17: record[key] = value; return;
    case 18: record[key] = value; return;
    case 19: record[key] = value; return;
    case 20: record[key] = value; return;
    case 21: record[key] = value; return;
    case 22: record[key] = value; return;
    case 23: record[key] = value; return;
    case 24: record[key] = value; return;
    case 25: record[key] = value; return;
    case 26: record[key] = value; return;
    case 27: record[key] = value; return;
    case 28: record[key] = value; return;
    case 29: record[key] = value; return;
    case 30: record[key] = value; return;
    case 31: record[key] = value; return;
    case 32: record[key] = value; return;
    case 33: record[key] = value; return;
    case 34: record[key] = value; return;
    case 35: record[key] = value; return;
    case 36: record[key] = value; return;
    case 37: record[key] = value; return;
    case 38: record[key] = value; return;
    case 39: record[key] = value; return;
    case 40: record[key] = value; return;
    case 41: record[key] = value; return;
    case 42: record[key] = value; return;
    case 43: record[key] = value; return;
    case 44: record[key] = value; return;
    case 45: record[key] = value; return;
    case 46: record[key] = value; return;
    case 47: record[key] = value; return;
    case 48: record[key] = value; return;
    case 49: record[key] = value; return;
    case 50: record[key] = value; return;
    case 51: record[key] = value; return;
    case 52: record[key] = value; return;
    case 53: record[key] = value; return;
    case 54: record[key] = value; return;
    case 55: record[key] = value; return;
    case 56: record[key] = value; return;
    case 57: record[key] = value; return;
    case 58: record[key] = value; return;
    case 59: record[key] = value; return;
    case 60: record[key] = value; return;
    case 61: record[key] = value; return;
    case 62: record[key] = value; return;
    case 63: record[key] = value; return;
    case SHARED_PLACE: record[key] = value; return;
    default: Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
  }
}
