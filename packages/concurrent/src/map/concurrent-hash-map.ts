import {
  asBytes,
  checkFunction,
  INSPECT,
  isPromise,
  liveSignalOf,
  optionsOrIndex,
  previewItems,
  previewText,
  shownAs,
  wrongType,
} from '@x/internal';
import type { Handle } from '../shared/handle.js';
import { Memory } from '../shared/memory.js';
import type { AbortOptions } from '../time/deadline.js';
import { Census } from './census.js';
import { checkPresent, checkSameCodec, type Format, formatOf } from '../values/codecs.js';
import type { MapKey } from './key.js';
import { createMemory, KIND, type MapOptions } from './options.js';
import { Reader } from './reader.js';
import { Scratch } from '../values/scratch.js';
import type { Segment } from './segment.js';
import { Writer } from './writer.js';

/** Stands for a map in `postMessage` and `workerData`. */
export interface MapHandle extends Handle<'ConcurrentHashMap'> {
  /** The name of the codec that the map's values are in. */
  readonly codec: string;
}

/**
 * A hash map in shared memory. Every operation is atomic. Reads never wait; a write waits for other
 * writes to its segment. Keys and values are copied in and out, and may not be null or undefined.
 *
 * A write throws ConcurrentError `full`, and changes nothing, if it does not fit in `maxBytes`.
 *
 * @example
 * ```ts
 * import { codecs, ConcurrentHashMap } from '@x/concurrent';
 *
 * const counts = new ConcurrentHashMap({ values: codecs.number });
 * // A worker would get the handle in its workerData.
 * const same = ConcurrentHashMap.from(counts.handle, { values: codecs.number });
 * same.merge('wren', 2, (a, b) => a + b);
 * console.log(counts.get('wren')); // => 2
 * ```
 */
export class ConcurrentHashMap<Key extends MapKey = MapKey, Value = string> implements Iterable<
  [Key, Value]
> {
  /** Send this to another thread, which calls `ConcurrentHashMap.from`. */
  readonly handle: MapHandle;
  readonly #format: Format<Value>;
  readonly #census: Census;
  readonly #reader: Reader;
  readonly #writer: Writer;
  /** The value being written, and the one that it replaces or is compared with. */
  readonly #incoming = new Scratch();
  readonly #existing = new Scratch();

  constructor(options?: MapOptions<Value>);
  /** @internal */
  constructor(options: MapOptions<Value>, memory: Memory);
  constructor(options: MapOptions<Value> = {}, memory = createMemory(options)) {
    this.#format = formatOf(options.values);
    this.handle = { kind: KIND, buffer: memory.buffer, codec: this.#format.name };
    this.#census = new Census(memory);
    this.#reader = new Reader(memory);
    this.#writer = new Writer(memory, this.#census);
  }

  /**
   * The same map, in this thread.
   * @throws TypeError unless `values` is the codec that the map was made with.
   */
  static from<Key extends MapKey = MapKey, Value = string>(
    handle: MapHandle,
    options: Pick<MapOptions<Value>, 'values'> = {},
  ): ConcurrentHashMap<Key, Value> {
    const map = new ConcurrentHashMap<Key, Value>(optionsOrIndex(options), Memory.open(KIND, handle));
    checkSameCodec('map', handle.codec, map.handle.codec);
    return map;
  }

  /** The number of entries at one instant during the call. */
  get size(): number {
    return this.#census.size();
  }

  /** The shared memory that the map has taken so far. It is reused, but never shrinks. */
  get byteLength(): number {
    return this.handle.buffer.byteLength;
  }

  get(key: Key): Value | undefined {
    return this.#reader.lookUp(key, true) ? this.#format.read(this.#reader.value) : undefined;
  }

  has(key: Key): boolean {
    return this.#reader.lookUp(key, false);
  }

  set(key: Key, value: Value): this {
    this.#prepare(value);
    this.#writer.update(key, this.#store);
    return this;
  }

  /** Returns whether there was an entry. */
  delete(key: Key): boolean {
    return this.#writer.update(key, (segment) => {
      const { found } = segment;
      if (found) segment.remove();
      return found;
    });
  }

  /** Removes all entries at one instant. */
  clear(): void {
    this.#writer.clear();
  }

  /** Like `set`, but returns the previous value. */
  put(key: Key, value: Value): Value | undefined {
    this.#prepare(value);
    return this.#writer.update(key, (segment) => {
      const previous = this.#valueIn(segment);
      this.#store(segment);
      return previous;
    });
  }

  /** Adds the entry if the key has none, and returns undefined. Otherwise returns the value that stays. */
  putIfAbsent(key: Key, value: Value): Value | undefined {
    this.#prepare(value);
    return this.#writer.update(key, (segment) => {
      if (segment.found) return this.#valueIn(segment);
      this.#store(segment);
      return undefined;
    });
  }

  /** Like `delete`, but returns the value removed. */
  remove(key: Key): Value | undefined;
  /** Removes the entry only if its value equals `expected`, and returns whether it did. */
  remove(key: Key, expected: Value): boolean;
  remove(key: Key, ...condition: [expected?: Value]): Value | boolean | undefined {
    return this.#changeExisting(key, condition, (segment) => segment.remove());
  }

  /** Sets the value only if the key has one, and returns that one. */
  replace(key: Key, value: Value): Value | undefined;
  /** Sets the value only if the present one equals `expected`, and returns whether it did. */
  replace(key: Key, value: Value, expected: Value): boolean;
  replace(key: Key, value: Value, ...condition: [expected?: Value]): Value | boolean | undefined {
    this.#prepare(value);
    return this.#changeExisting(key, condition, this.#store);
  }

  /**
   * Sets the value to what `update` makes of the present one, and returns it. A result of undefined
   * removes the entry. `update` is called once, with the segment locked: keep it short. It may read this
   * map but not write to it. If it throws, the entry stays as it was.
   */
  compute(key: Key, update: (value: Value | undefined, key: Key) => Value | undefined): Value | undefined {
    checkFunction('update', update);
    return this.#writer.update(key, (segment) => this.#apply(segment, update(this.#valueIn(segment), key)));
  }

  /**
   * Like `compute`, which can express any write, but waits for other writers without blocking the thread.
   * `update` itself is still synchronous, and other writers may wait for it whatever their segment.
   */
  async computeAsync(
    key: Key,
    update: (value: Value | undefined, key: Key) => Value | undefined,
    options: AbortOptions = {},
  ): Promise<Value | undefined> {
    checkFunction('update', update);
    const signal = liveSignalOf(options);
    const change = (segment: Segment): Value | undefined =>
      this.#apply(segment, update(this.#valueIn(segment), key));
    // The caller may reuse its bytes while this waits.
    const bytes = asBytes(key);
    return this.#writer.updateAsync(bytes ? new Uint8Array(bytes) : key, change, signal);
  }

  /** Sets `value` if the key has none, else the result of `combine`, under the rules of `compute`. */
  merge(
    key: Key,
    value: Value,
    combine: (present: Value, value: Value) => Value | undefined,
  ): Value | undefined {
    checkPresent('value', value);
    checkFunction('combine', combine);
    return this.#writer.update(key, (segment) =>
      this.#apply(segment, segment.found ? combine(this.#read(segment), value) : value),
    );
  }

  /**
   * Iterates in no particular order, and never waits. An entry that is present throughout is seen exactly
   * once; one that is added or removed meanwhile, once or not at all.
   */
  entries(): IterableIterator<[Key, Value]> {
    // Keys come back as the type that they went in as.
    return this.#reader.scan(true, (key) => [key as Key, this.#format.read(this.#reader.value)]);
  }

  keys(): IterableIterator<Key> {
    // Keys come back as the type that they went in as.
    return this.#reader.scan(false, (key) => key as Key);
  }

  values(): IterableIterator<Value> {
    return this.#reader.scan(true, () => this.#format.read(this.#reader.value));
  }

  [Symbol.iterator](): IterableIterator<[Key, Value]> {
    return this.entries();
  }

  /** No lock is held during `visit`, so it may write to the map. */
  forEach(visit: (value: Value, key: Key, map: this) => void, thisArg?: unknown): void {
    checkFunction('visit', visit);
    for (const [key, value] of this) visit.call(thisArg, value, key, this);
  }

  /** @internal */
  recover(thread: number): void {
    this.#writer.recover(thread);
  }

  /** @internal */
  [INSPECT](): object {
    const { size } = this;
    return shownAs(KIND, { size, entries: previewItems(previewEntries(this), size) });
  }

  readonly #store = (segment: Segment): void => this.#writer.store(segment, this.#incoming);

  /** Encodes a value before its segment is locked. */
  #prepare(value: Value): void {
    // A write under way may have its own value in `#incoming`.
    this.#writer.assertIdle();
    checkPresent('value', value);
    this.#format.write(value, this.#incoming);
  }

  #read(segment: Segment): Value {
    segment.copyValue(this.#existing);
    return this.#format.read(this.#existing);
  }

  #valueIn(segment: Segment): Value | undefined {
    return segment.found ? this.#read(segment) : undefined;
  }

  /** Makes a callback's result the key's value. */
  #apply(segment: Segment, value: Value | undefined): Value | undefined {
    if (value === undefined) {
      if (segment.found) segment.remove();
      return undefined;
    }
    if (value === null || isPromise(value)) {
      throw wrongType("the callback's result", 'a value, or undefined to remove the entry', value);
    }
    this.#format.write(value, this.#incoming);
    this.#store(segment);
    return value;
  }

  #changeExisting(
    key: Key,
    condition: [expected?: Value],
    change: (segment: Segment) => void,
  ): Value | boolean | undefined {
    if (condition.length === 0) {
      return this.#writer.update(key, (segment) => {
        const previous = this.#valueIn(segment);
        if (segment.found) change(segment);
        return previous;
      });
    }
    // An `expected` that is passed but undefined must not make the change unconditional.
    const [expected] = condition;
    checkPresent('expected', expected);
    return this.#writer.update(key, (segment) => {
      this.#format.write(expected, this.#existing);
      const matches = segment.found && segment.valueEquals(this.#existing);
      if (matches) change(segment);
      return matches;
    });
  }
}

function* previewEntries(entries: Iterable<unknown[]>): Generator<unknown[]> {
  for (const entry of entries)
    yield entry.map((part) => (typeof part === 'string' ? previewText(part) : part));
}
